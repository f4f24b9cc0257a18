use serde::{Deserialize, Serialize};

use super::{Choice, choice};

pub type HeroId = u32;

choice!(Attribute {
    Strength = "str" "Strength",
    Agility = "agi" "Agility",
    Intelligence = "int" "Intelligence",
    Universal = "all" "Universal",
});

choice!(Attack {
    Melee = "melee" "Melee",
    Ranged = "ranged" "Ranged",
});

choice!(Role {
    Carry = "carry" "Carry",
    Support = "support" "Support",
    Nuker = "nuker" "Nuker",
    Disabler = "disabler" "Disabler",
    Durable = "durable" "Durable",
    Escape = "escape" "Escape",
    Pusher = "pusher" "Pusher",
    Initiator = "initiator" "Initiator",
});

/// A figure that a hero has before attributes and levels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Base {
    Strength,
    Agility,
    Intelligence,
    StrengthGain,
    AgilityGain,
    IntelligenceGain,
    Health,
    HealthRegen,
    Mana,
    ManaRegen,
    ManaPerStrength,
    ManaRegenPerStrength,
    DamageMin,
    DamageMax,
    Armor,
    MagicResistance,
    AttackSpeed,
    AttackTime,
    Range,
    ProjectileSpeed,
    MoveSpeed,
    TurnRate,
    DayVision,
    NightVision,
    Legs,
}

/// Fields have come and gone from the API over the years, so all but the id and names may be unknown.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Hero {
    pub id: HeroId,
    /// The internal name, less `npc_dota_hero_`.
    pub key: String,
    pub name: String,
    /// What links and lists may still call the hero.
    pub former_name: Option<String>,
    /// If not, the base figures are OpenDota's, which names no patch.
    pub is_in_catalog: bool,
    pub lacks_mana: bool,
    pub attribute: Option<Attribute>,
    pub attack: Option<Attack>,
    pub roles: Vec<Role>,
    pub in_captains_mode: Option<bool>,
    pub portrait: Option<String>,
    pub icon: Option<String>,
    /// Indexed by [`Base`].
    pub figures: [Option<f64>; Base::Legs as usize + 1],
}

impl Hero {
    pub fn base(&self, figure: Base) -> Option<f64> {
        self.figures[figure as usize]
    }

    /// The hero's name in URLs: `anti-mage`, `natures-prophet`.
    pub fn slug(&self) -> String {
        let slug = super::names::words(&self.name).join("-");
        if slug.is_empty() { self.id.to_string() } else { slug }
    }

    pub fn role_list(&self) -> String {
        self.roles.iter().map(|role| role.label()).collect::<Vec<_>>().join(", ")
    }
}
