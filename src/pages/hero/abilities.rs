use leptos::prelude::*;

use super::Subject;
use crate::api::catalog;
use crate::api::opendota::heroes as api;
use crate::components::facts::{Fact, facts};
use crate::components::picture::Picture;
use crate::components::{group, note, notice, paragraph, section, stack};
use crate::dota::ability::{Ability, Kit, TALENT_LEVELS};
use crate::pages::hooks::use_remote;
use crate::store::heroes::Heroes;

pub fn tab(subject: Subject) -> AnyView {
    let kits = use_remote(|heroes: &Heroes| &heroes.kits, catalog::kits);
    let descriptions = use_remote(|heroes: &Heroes| &heroes.descriptions, api::descriptions);
    let content = subject.view(move |entry, _| {
        let (kits, descriptions) = (kits.data.get(), descriptions.data.get().unwrap_or_default());
        match kits.as_ref().map(|kits| kits.iter().find(|kit| kit.hero == entry.hero.key)) {
            None => ().into_any(),
            Some(None) => notice("This hero is newer than the bundled catalog, which has no abilities for it."),
            Some(Some(kit)) => {
                let describe = |ability: &Ability| {
                    descriptions.iter().find(|pair| pair.0 == ability.key).map_or("", |pair| &pair.1)
                };
                let cards: Vec<AnyView> =
                    kit.abilities.iter().map(|ability| card(ability, describe(ability))).collect();
                stack([group("cards", cards), talents(kit)])
            }
        }
    });
    section(
        "Abilities",
        [
            note("Figures are from the bundled catalog, patch 7.41. Descriptions are Valve’s, loaded from OpenDota."),
            group("quiet", [kits.around("the abilities", ().into_any())]),
            descriptions.around("the descriptions", content),
        ],
    )
}

fn card(ability: &Ability, description: &str) -> AnyView {
    let kind = if ability.is_innate {
        "Innate"
    } else if ability.is_granted {
        "From an upgrade or another ability"
    } else {
        ""
    };
    let traits = [kind, &ability.behaviour].into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" · ");
    let figures = ability.figures.iter().map(|(label, value)| Fact::new(label, value.clone(), String::new())).collect();
    let title = group("titles", [view! { <h3>{ability.name.clone()}</h3> }.into_any(), note(&traits)]);
    group(
        "card",
        [
            group("card-head", [Picture::new(&ability.name, ability.picture.as_ref()).view(), title]),
            paragraph("description", description),
            facts("lines pairs", figures),
        ],
    )
}

fn talents(kit: &Kit) -> AnyView {
    let mut tiers = Vec::new();
    for (tier, level) in TALENT_LEVELS {
        let choices: Vec<&str> =
            kit.talents.iter().filter(|talent| talent.0 == tier).map(|talent| talent.1.as_str()).collect();
        tiers.push(Fact::new(&format!("Level {level}"), choices.join("\nor "), String::new()));
    }
    let has_gaps = kit.talents.iter().any(|talent| talent.1.contains('?'));
    section(
        "Talents",
        [
            facts("lines talents", tiers),
            note(if has_gaps { "A question mark stands for an amount that the catalog does not give." } else { "" }),
        ],
    )
}
