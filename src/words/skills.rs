use crate::dota::matches::skills::Learned;
use crate::format::listed;

pub fn learned(learned: Learned) -> String {
    match learned {
        Learned::Spell(name) | Learned::Talent(name) => name.into(),
        Learned::UnnamedTalent => "Talents".into(),
        Learned::Unknown(id) => format!("Ability {id}"),
    }
}

/// In Ability Draft nothing but the skill points tells what was drafted.
pub fn drafted<'a>(skills: impl Iterator<Item = Learned<'a>>) -> Option<String> {
    let is_spell = |skill: &Learned| !skill.is_talent() && *skill != Learned::Spell("Attributes");
    let names: Vec<_> = skills.filter(is_spell).map(learned).collect();
    (!names.is_empty()).then(|| format!("Drafted {}.", listed(&names)))
}
