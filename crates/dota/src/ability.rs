use serde::{Deserialize, Serialize};

use super::ids::SkillId;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Ability {
    pub name: String,
    pub picture: Option<String>,
    /// Valve's words.
    pub description: Option<String>,
    pub is_innate: bool,
    /// Not on the bar from the start: granted by an upgrade or another ability.
    pub is_granted: bool,
    /// It goes through debuff immunity, and is not only for allies.
    pub pierces: bool,
    pub behaviour: String,
    /// Cooldown and cost first.
    pub figures: Vec<LabelledValue>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct LabelledValue {
    pub label: String,
    pub value: String,
}

/// One hero's abilities and talents.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct HeroAbilities {
    pub hero: String,
    pub abilities: Vec<Ability>,
    pub talents: Vec<Talent>,
    pub untranslated: Untranslated,
}

/// The texts of a hero or an item that are in English. An English file has no list, since all of them are.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Untranslated(Option<Vec<String>>);

impl Untranslated {
    pub fn contains(&self, text: &str) -> bool {
        self.0.as_ref().is_none_or(|texts| texts.iter().any(|own| own == text))
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Talent {
    /// From 1.
    pub tier: u32,
    pub name: String,
}

/// Pairs of a tier and its level.
pub const TALENT_LEVELS: [(u32, u32); 4] = [(4, 25), (3, 20), (2, 15), (1, 10)];

/// Anything that a skill point has ever bought, as it is today.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Skill {
    pub id: SkillId,
    /// The internal name, which logs use. A talent has none.
    pub key: Option<String>,
    pub name: Option<String>,
    pub picture: Option<String>,
    pub is_talent: bool,
}

impl Skill {
    /// `skills` are in order of id.
    pub fn find(skills: &[Self], id: SkillId) -> Option<&Self> {
        skills.get(skills.binary_search_by_key(&id, |skill| skill.id).ok()?)
    }
}
