use dota::matches::skills::Learned;

use crate::format::listed;
use crate::language::say;

pub fn learned(learned: Learned) -> String {
    match learned {
        Learned::Spell("Attributes") => say!(attribute_bonus).into(),
        Learned::Spell(name) | Learned::Talent(name) => name.into(),
        Learned::UnnamedTalent => say!(talents).into(),
        Learned::Unknown(id) => say!(ability_number, id),
    }
}

/// In Ability Draft nothing but the skill points tells what was drafted.
pub fn drafted<'a>(skills: impl Iterator<Item = Learned<'a>>) -> Option<String> {
    let is_spell = |skill: &Learned| !skill.is_talent() && *skill != Learned::Spell("Attributes");
    let names: Vec<_> = skills.filter(is_spell).map(learned).collect();
    (!names.is_empty()).then(|| say!(drafted, spells = listed(&names)))
}
