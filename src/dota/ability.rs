use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Ability {
    pub name: String,
    pub picture: Option<String>,
    /// Valve's words. Empty where the game has none.
    pub description: String,
    pub is_innate: bool,
    /// Not on the bar from the start: granted by an upgrade or another ability.
    pub is_granted: bool,
    pub behaviour: String,
    /// Labels and values, cooldown and cost first.
    pub figures: Vec<(String, String)>,
}

/// One hero's abilities and talents.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Kit {
    pub hero: String,
    pub abilities: Vec<Ability>,
    /// Pairs of a tier, from 1, and the talent's text.
    pub talents: Vec<(u32, String)>,
}

/// Pairs of a tier and its level.
pub const TALENT_LEVELS: [(u32, u32); 4] = [(4, 25), (3, 20), (2, 15), (1, 10)];
