use leptos::prelude::*;

use crate::api::catalog::Kits;
use crate::components::fact::Fact;
use crate::components::headings::Section;
use crate::components::loading::Loading;
use crate::components::picture::{Image, Picture};
use crate::dota::ability::{Ability, Figure, TALENT_LEVELS, Talent};
use crate::dota::stats::PATCH;
use crate::format;
use crate::pages::hooks::use_api;

#[component]
pub fn Abilities(key: String) -> impl IntoView {
    let kits = use_api(|| Kits);
    let kit = move || {
        let Some(kit) = kits.data()?.iter().find(|kit| kit.hero == key).cloned() else {
            let notice = format!("This hero is newer than patch {PATCH}, whose abilities are shown here.");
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
        <Section title="Abilities" note=format!("Patch {PATCH}. The descriptions are Valve’s.")>
            <Loading subject="the abilities" request=kits>
                {kit}
            </Loading>
        </Section>
    }
}

#[component]
fn AbilityCard(ability: Ability) -> impl IntoView {
    let Ability { name, picture, description, is_innate, is_granted, behaviour, figures } = ability;
    let origin = match (is_innate, is_granted) {
        (true, _) => Some("Innate"),
        (_, true) => Some("From an upgrade or another ability"),
        _ => None,
    };
    let image = Image::new(&name, picture.as_ref());
    let figures = figures.into_iter().map(|Figure { label, value }| view! { <Fact label value /> });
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
        let choices: Vec<_> =
            talents.iter().filter(|talent| talent.tier == tier).map(|talent| talent.name.as_str()).collect();
        let value = choices.join("\nor ");
        view! { <Fact label=format!("Level {level}") value /> }
    });
    view! {
        <Section title="Talents">
            <dl class="lines talents">{tiers}</dl>
        </Section>
    }
}
