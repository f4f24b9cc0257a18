use dota::ability::{Ability, TALENT_LEVELS, Talent, Untranslated};
use dota::stats::PATCH;
use leptos::prelude::*;
use opendota::files::catalog::AllAbilities;

use crate::components::headings::Section;
use crate::components::loading::{Loading, subject};
use crate::components::picture::{Image, Picture};
use crate::components::sentence::{GAP, filled};
use crate::language::say;
use crate::pages::english::{self, marked};
use crate::pages::hooks::use_api;

#[component]
pub fn Abilities(key: String) -> impl IntoView {
    let kits = use_api(|| AllAbilities);
    let kit = move || {
        let Some(kit) = kits.data()?.iter().find(|kit| kit.hero == key).cloned() else {
            let notice = say!(newer_than_patch, patch = PATCH);
            return Some(view! { <p class="notice">{notice}</p> }.into_any());
        };
        let cards = kit.abilities.iter().map(|ability| card(ability, &kit.untranslated));
        Some(
            view! {
                <div class="cards">{cards.collect_view()}</div>
                {talents(&kit.talents, &kit.untranslated)}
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

fn card(ability: &Ability, untranslated: &Untranslated) -> impl IntoView + use<> {
    let Ability { name, picture, description, is_innate, is_granted, behaviour, figures, .. } = ability;
    let origin = match (is_innate, is_granted) {
        (true, _) => Some(say!(innate)),
        (_, true) => Some(say!(granted_ability)),
        _ => None,
    };
    let image = Image::new(name, picture.as_ref());
    let behaviour = (!behaviour.is_empty()).then(|| marked(behaviour, untranslated));
    let dot = (origin.is_some() && behaviour.is_some()).then_some(" · ");
    view! {
        <div class="card">
            <div class="card-head">
                <Picture image />
                <div>
                    <h3>{marked(name, untranslated)}</h3>
                    <p class="note">{origin}{dot}{behaviour}</p>
                </div>
            </div>
            <p class="description">{description.as_ref().map(|text| marked(text, untranslated))}</p>
            {english::figures(figures, untranslated)}
        </div>
    }
}

fn talents(talents: &[Talent], untranslated: &Untranslated) -> impl IntoView + use<> {
    let either = format!("{GAP}\n{}", say!(or_talent, talent = GAP));
    let tiers = TALENT_LEVELS.map(|(tier, level)| {
        let choices = talents.iter().filter(|talent| talent.tier == tier);
        let choices = choices.map(|talent| marked(&talent.name, untranslated).into_any());
        view! {
            <div>
                <dt>{say!(level_number, level)}</dt>
                <dd class="value">{filled(&either, choices.collect())}</dd>
            </div>
        }
    });
    view! {
        <Section title=say!(talents)>
            <dl class="lines talents">{tiers}</dl>
        </Section>
    }
}
