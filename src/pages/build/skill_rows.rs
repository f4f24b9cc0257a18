//! A build's rows of skills and talents.

use dota::ability::Skill;
use dota::builds::{SkillOrder, TalentChoice};
use dota::ids::SkillId;
use dota::matches::skills::Learned;
use leptos::prelude::*;

use super::row::{caption, fraction, most_common, row};
use crate::components::picture::{Image, Picture};
use crate::language::say;
use crate::words;

/// A talent's own name is for the row of talents.
fn point(id: SkillId, skills: &[Skill]) -> (String, Image) {
    let skill = Skill::find(skills, id);
    let name = match skill {
        Some(Skill { is_talent: true, .. }) => say!(talent).into(),
        Some(Skill { name: Some(name), .. }) => words::learned(Learned::Spell(name)),
        _ => words::learned(Learned::Unknown(id)),
    };
    let image = Image::new(&name, skill.and_then(|skill| skill.picture.as_ref()));
    (name, image)
}

pub fn skill_order(SkillOrder { order, games }: &SkillOrder, of: u32, skills: &[Skill]) -> AnyView {
    let points: Vec<_> = order.iter().map(|id| point(*id, skills)).collect();
    let mut numbers: Vec<(&str, Vec<String>)> = Vec::new();
    for ((name, _), number) in points.iter().zip(1_u32..) {
        match numbers.iter_mut().find(|(other, _)| other == name) {
            Some((_, own)) => own.push(number.to_string()),
            None => numbers.push((name, vec![number.to_string()])),
        }
    }
    let names: Vec<_> = numbers.iter().map(|(name, own)| format!("{name}\u{a0}{}", own.join(",\u{a0}"))).collect();
    let picture = |(name, image): (String, Image)| view! { <li><Picture image name /></li> };
    let pictures = view! { <ol class="skill-points">{points.into_iter().map(picture).collect_view()}</ol> };
    row(say!(skill_order), Some(most_common(*games, of)), (pictures, caption(&names)).into_any())
}

pub fn talents(choices: &[TalentChoice], skills: &[Skill]) -> Option<AnyView> {
    let line = |choice: &TalentChoice| {
        let name = Skill::find(skills, choice.talent).filter(|skill| skill.is_talent)?.name.clone()?;
        Some(view! {
            <li>
                <b title=say!(level_number, level = choice.level)>{choice.level}</b>
                " "
                <span>{name}</span>
                " "
                <small>{fraction(choice.games, choice.of)}</small>
            </li>
        })
    };
    let lines: Vec<_> = choices.iter().filter_map(line).collect();
    (!lines.is_empty()).then(|| row(say!(talents), None, view! { <ul class="build-talents">{lines}</ul> }.into_any()))
}
