//! A hero's figures at a level, by the rules of [`PATCH`]. docs/data.md lists the formulas' sources.

use super::hero::{Attack, Attribute, Growth, Hero};
use crate::choice;

pub const MAX_LEVEL: u8 = 30;
/// The patch of the catalog, and of the coefficients here.
pub const PATCH: &str = include_str!("../../../catalog/patch.txt").trim_ascii();
const DEFAULT_TURN_RATE: f64 = 0.6;

choice!(Stat {
    Strength = "str",
    Agility = "agi",
    Intelligence = "int",
    Health = "health",
    HealthRegen = "health-regen",
    Mana = "mana",
    ManaRegen = "mana-regen",
    Damage = "damage",
    Armor = "armor",
    MagicResistance = "magic-resistance",
    AttackSpeed = "attack-speed",
    AttackTime = "attack-time",
    Range = "range",
    ProjectileSpeed = "projectile-speed",
    MoveSpeed = "move-speed",
    TurnRate = "turn-rate",
    DayVision = "day-vision",
    NightVision = "night-vision",
    Legs = "legs",
});

/// A place among those that have a figure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placing {
    pub place: usize,
    pub among: usize,
    /// How many others have the same place.
    pub ties: usize,
}

impl Stat {
    pub fn attribute(self) -> Option<Attribute> {
        match self {
            Self::Strength => Some(Attribute::Strength),
            Self::Agility => Some(Attribute::Agility),
            Self::Intelligence => Some(Attribute::Intelligence),
            _ => None,
        }
    }

    pub fn growth(self, hero: &Hero) -> Option<Growth> {
        match self {
            Self::Strength => hero.base.strength,
            Self::Agility => hero.base.agility,
            Self::Intelligence => hero.base.intelligence,
            _ => None,
        }
    }

    /// Damage is the middle of its range.
    pub fn at(self, hero: &Hero, level: u8) -> Option<f64> {
        let base = &hero.base;
        let from = |attribute: Self, per_point: f64| Some(per_point * attribute.at(hero, level)?);
        let from_strength =
            |per_point: Option<f64>| per_point.and_then(|each| from(Self::Strength, each)).unwrap_or(0.0);
        Some(match self {
            Self::Strength | Self::Agility | Self::Intelligence => {
                let Growth { base, gain } = self.growth(hero)?;
                base + gain * f64::from(level.saturating_sub(1))
            }
            Self::Health => base.health? + from(Self::Strength, 20.0)?,
            Self::HealthRegen => base.health_regen? + from(Self::Strength, 0.1)?,
            Self::Mana | Self::ManaRegen if hero.lacks_mana => return None,
            Self::Mana => base.mana? + from(Self::Intelligence, 12.0)? + from_strength(base.mana_per_strength),
            Self::ManaRegen => {
                base.mana_regen? + from(Self::Intelligence, 0.05)? + from_strength(base.mana_regen_per_strength)
            }
            Self::Damage => damage(hero, level).map(|(least, most)| least.midpoint(most))?,
            Self::Armor => base.armor? + from(Self::Agility, 1.0 / 6.0)?,
            Self::MagicResistance => base.magic_resistance? + from(Self::Intelligence, 0.125)?,
            Self::AttackSpeed => base.attack_speed? + from(Self::Agility, 1.0)?,
            Self::AttackTime => base.attack_time?,
            Self::Range => base.range?,
            // The data gives melee heroes a projectile speed that means nothing.
            Self::ProjectileSpeed => {
                base.projectile_speed.filter(|speed| *speed > 0.0 && hero.attack == Some(Attack::Ranged))?
            }
            Self::MoveSpeed => base.move_speed?,
            Self::TurnRate => base.turn_rate.unwrap_or(DEFAULT_TURN_RATE),
            Self::DayVision => base.day_vision?,
            Self::NightVision => base.night_vision?,
            Self::Legs => base.legs?,
        })
    }

    /// Higher is better, and values that show alike tie. More legs are no better than fewer.
    pub fn merit(self, hero: &Hero, level: u8) -> Option<f64> {
        let value = (self.at(hero, level)? * f64::from(10_u32.pow(self.decimals().into()))).round();
        match self {
            Self::Legs => None,
            Self::AttackTime => Some(-value),
            _ => Some(value),
        }
    }

    pub fn standing<'a>(self, hero: &Hero, level: u8, everyone: impl Iterator<Item = &'a Hero>) -> Option<Placing> {
        let own = self.merit(hero, level)?;
        let others: Vec<f64> =
            everyone.filter(|other| other.id != hero.id).filter_map(|other| self.merit(other, level)).collect();
        let ahead = others.iter().filter(|merit| **merit > own).count();
        let level_or_ahead = others.iter().filter(|merit| **merit >= own).count();
        Some(Placing { place: ahead + 1, among: others.len() + 1, ties: level_or_ahead - ahead })
    }

    /// To how many the game shows it.
    pub fn decimals(self) -> u8 {
        match self {
            Self::ManaRegen | Self::HealthRegen => 2,
            Self::Strength
            | Self::Agility
            | Self::Intelligence
            | Self::Armor
            | Self::MagicResistance
            | Self::AttackTime
            | Self::TurnRate => 1,
            _ => 0,
        }
    }
}

/// The least and the most.
pub fn damage(hero: &Hero, level: u8) -> Option<(f64, f64)> {
    let at = |attribute: Stat| attribute.at(hero, level);
    let bonus = match hero.attribute? {
        Attribute::Strength => at(Stat::Strength)?,
        Attribute::Agility => at(Stat::Agility)?,
        Attribute::Intelligence => at(Stat::Intelligence)?,
        Attribute::Universal => 0.45 * (at(Stat::Strength)? + at(Stat::Agility)? + at(Stat::Intelligence)?),
    };
    Some((hero.base.damage_min? + bonus, hero.base.damage_max? + bonus))
}
