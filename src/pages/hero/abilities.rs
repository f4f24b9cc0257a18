use dota::ability::{Ability, LabelledValue, TALENT_LEVELS, Talent};
use dota::stats::PATCH;
use leptos::prelude::*;
use opendota::files::catalog::AllAbilities;

use crate::components::fact::Fact;
use crate::components::headings::Section;
use crate::components::loading::{Loading, subject};
use crate::components::picture::{Image, Picture};
use crate::format;
use crate::language::say;
use crate::pages::hooks::use_api;

#[component]
pub fn Abilities(key: String) -> impl IntoView {
    let kits = use_api(|| AllAbilities);
    let kit = move || {
        let Some(kit) = kits.data()?.iter().find(|kit| kit.hero == key).cloned() else {
            let notice = say!(newer_than_patch, patch = PATCH);
            return Some(view! { <p class="notice">{notice}</p> }.into_any());
        };
        let cards = kit.abilities.into_iter().map(|ability| view! { <AbilityCard ability /> });
        Some(
            view! {
                <div class="cards">{cards.collect_view()}</div>
                <Talents talents=kit.talents />
            }
            .into_any(),
        )
    };
    view! {
        <Section title=say!(abilities) is_tab=true note=say!(abilities_credit, patch = PATCH)>
            <Loading subject=subject!(load_abilities) request=kits>
                {kit}
            </Loading>
        </Section>
    }
}

#[component]
fn AbilityCard(ability: Ability) -> impl IntoView {
    let Ability { name, picture, description, is_innate, is_granted, behaviour, figures } = ability;
    let origin = match (is_innate, is_granted) {
        (true, _) => Some(say!(innate)),
        (_, true) => Some(say!(granted_ability)),
        _ => None,
    };
    let image = Image::new(&name, picture.as_ref());
    let figures = figures.into_iter().map(|LabelledValue { label, value }| view! { <Fact label value /> });
    view! {
        <div class="card">
            <div class="card-head">
                <Picture image />
                <div>
                    <h3>{name}</h3>
                    <p class="note">{format::dotted([origin, Some(behaviour.as_str()).filter(|text| !text.is_empty())])}</p>
                </div>
            </div>
            <p class="description">{description}</p>
            <dl class="lines pairs">{figures.collect_view()}</dl>
        </div>
    }
}

#[component]
fn Talents(talents: Vec<Talent>) -> impl IntoView {
    let tiers = TALENT_LEVELS.map(|(tier, level)| {
        let choices = talents.iter().filter(|talent| talent.tier == tier).map(|talent| talent.name.clone());
        let value = choices.reduce(|first, talent| first + "\n" + &say!(or_talent, talent)).unwrap_or_default();
        view! { <Fact label=say!(level_number, level) value /> }
    });
    view! {
        <Section title=say!(talents)>
            <dl class="lines talents">{tiers}</dl>
        </Section>
    }
}
