use serde::{Deserialize, Serialize};

use super::ids::HeroId;
use crate::choice;

/// A line for each name that a language's game has of its own: the language, the hero's key and the name.
const TRANSLATIONS: &str = include_str!("../../../catalog/hero-names.txt");

choice!(Attribute {
    Strength = "str",
    Agility = "agi",
    Intelligence = "int",
    Universal = "all",
});

choice!(Attack {
    Melee = "melee",
    Ranged = "ranged",
});

choice!(Role {
    Carry = "carry",
    Support = "support",
    Nuker = "nuker",
    Disabler = "disabler",
    Durable = "durable",
    Escape = "escape",
    Pusher = "pusher",
    Initiator = "initiator",
});

/// An attribute at level 1, and what each further level adds.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Growth {
    pub base: f64,
    pub gain: f64,
}

/// What a hero has before attributes and levels.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Base {
    pub strength: Option<Growth>,
    pub agility: Option<Growth>,
    pub intelligence: Option<Growth>,
    pub health: Option<f64>,
    pub health_regen: Option<f64>,
    pub mana: Option<f64>,
    pub mana_regen: Option<f64>,
    pub mana_per_strength: Option<f64>,
    pub mana_regen_per_strength: Option<f64>,
    pub damage_min: Option<f64>,
    pub damage_max: Option<f64>,
    pub armor: Option<f64>,
    pub magic_resistance: Option<f64>,
    pub attack_speed: Option<f64>,
    pub attack_time: Option<f64>,
    pub range: Option<f64>,
    pub projectile_speed: Option<f64>,
    pub move_speed: Option<f64>,
    pub turn_rate: Option<f64>,
    pub day_vision: Option<f64>,
    pub night_vision: Option<f64>,
    pub legs: Option<f64>,
}

/// Fields have come and gone from the API over the years, so all but the id and names may be unknown.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Hero {
    pub id: HeroId,
    /// The internal name, less `npc_dota_hero_`.
    pub key: String,
    /// The English, for addresses and files.
    pub name: String,
    /// What links and lists may still call the hero.
    pub former_name: Option<String>,
    /// What the game's own search knows the hero by.
    pub aliases: Vec<String>,
    /// If not, the base figures are OpenDota's, which names no patch.
    pub is_in_catalog: bool,
    pub lacks_mana: bool,
    pub attribute: Option<Attribute>,
    pub attack: Option<Attack>,
    pub roles: Vec<Role>,
    pub in_captains_mode: Option<bool>,
    pub portrait: Option<String>,
    pub icon: Option<String>,
    pub base: Base,
}

impl Hero {
    /// The tag of each language whose game has its own name for the hero, and that name.
    pub fn translations(&self) -> impl Iterator<Item = (&'static str, &'static str)> {
        TRANSLATIONS.lines().filter_map(|line| {
            let (tag, rest) = line.split_once(',')?;
            Some((tag, rest.strip_prefix(&self.key)?.strip_prefix(',')?))
        })
    }

    /// The hero's name in URLs: `anti-mage`, `natures-prophet`.
    pub fn slug(&self) -> String {
        let slug = super::spelling::words(&self.name).join("-");
        if slug.is_empty() { self.id.to_string() } else { slug }
    }
}
