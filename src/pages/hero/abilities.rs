use leptos::prelude::*;

use super::Subject;
use crate::api::catalog;
use crate::components::facts::{Fact, facts};
use crate::components::picture::Picture;
use crate::components::{group, note, notice, paragraph, section, stack};
use crate::dota::ability::{Ability, Kit, TALENT_LEVELS};
use crate::dota::stats::PATCH;
use crate::pages::hooks::use_remote;
use crate::store::heroes::Heroes;

pub fn tab(subject: Subject) -> AnyView {
    let kits = use_remote(|heroes: &Heroes| &heroes.kits, catalog::kits);
    let content = subject.view(move |entry, _| {
        match kits.data.get().as_ref().map(|kits| kits.iter().find(|kit| kit.hero == entry.hero.key)) {
            None => ().into_any(),
            Some(None) => notice(&format!("This hero is newer than patch {PATCH}, whose abilities are shown here.")),
            Some(Some(kit)) => {
                stack([group("cards", kit.abilities.iter().map(card).collect::<Vec<_>>()), talents(kit)])
            }
        }
    });
    section(
        "Abilities",
        [
            note(&format!("Patch {PATCH}. The descriptions are Valve’s.")),
            group("quiet", [kits.around("the abilities", ().into_any())]),
            content,
        ],
    )
}

fn card(ability: &Ability) -> AnyView {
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
            paragraph("description", &ability.description),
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
    section("Talents", [facts("lines talents", tiers)])
}
