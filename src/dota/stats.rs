//! A hero's figures at a level, by the rules of [`PATCH`]. docs/data.md lists the formulas' sources.

use super::hero::{Attack, Attribute, Base, Hero};
use super::{Choice, choice};
use crate::format::{self, DASH};

pub const MAX_LEVEL: u8 = 30;
/// The patch of the catalog, and of the coefficients here.
pub const PATCH: &str = include_str!("../../catalog/patch.txt").trim_ascii();
const DEFAULT_TURN_RATE: f64 = 0.6;

choice!(Stat {
    Strength = "str" "Strength",
    Agility = "agi" "Agility",
    Intelligence = "int" "Intelligence",
    Health = "health" "Health",
    HealthRegen = "health-regen" "Health regen",
    Mana = "mana" "Mana",
    ManaRegen = "mana-regen" "Mana regen",
    Damage = "damage" "Damage",
    Armor = "armor" "Armor",
    MagicResistance = "magic-resistance" "Magic resistance",
    AttackSpeed = "attack-speed" "Attack speed",
    AttackTime = "attack-time" "Base attack time",
    Range = "range" "Attack range",
    ProjectileSpeed = "projectile-speed" "Projectile speed",
    MoveSpeed = "move-speed" "Move speed",
    TurnRate = "turn-rate" "Turn rate",
    DayVision = "day-vision" "Day vision",
    NightVision = "night-vision" "Night vision",
    Legs = "legs" "Legs",
});

/// A hero's place among those who have a stat.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Standing {
    pub place: usize,
    pub among: usize,
    /// How many others have the same place.
    pub ties: usize,
}

/// What the stats of `heroes` stand for, as a sentence or two.
pub fn basis<'a>(heroes: impl IntoIterator<Item = &'a Hero>) -> String {
    let newcomers: Vec<&str> =
        heroes.into_iter().filter(|hero| !hero.is_in_catalog).map(|hero| hero.name.as_str()).collect();
    let basis = format!("Patch {PATCH}, before items, talents, attribute bonuses and most innate abilities.");
    if newcomers.is_empty() {
        return basis;
    }
    format!("{basis} The base figures of {} are OpenDota’s, from a patch that it does not name.", newcomers.join(", "))
}

impl Stat {
    pub fn all() -> impl Iterator<Item = Self> {
        Self::ALL.iter().map(|entry| entry.0)
    }

    /// The base figure and the gain, for the three attributes.
    pub fn growth(self) -> Option<(Attribute, Base, Base)> {
        match self {
            Self::Strength => Some((Attribute::Strength, Base::Strength, Base::StrengthGain)),
            Self::Agility => Some((Attribute::Agility, Base::Agility, Base::AgilityGain)),
            Self::Intelligence => Some((Attribute::Intelligence, Base::Intelligence, Base::IntelligenceGain)),
            _ => None,
        }
    }

    /// Damage is the middle of its range.
    pub fn at(self, hero: &Hero, level: u8) -> Option<f64> {
        let raised =
            |base, attribute: Self, per_point: f64| Some(hero.base(base)? + per_point * attribute.at(hero, level)?);
        let by_strength = |per_point| {
            hero.base(per_point).and_then(|per_point| Some(per_point * Self::Strength.at(hero, level)?)).unwrap_or(0.0)
        };
        match self {
            Self::Strength | Self::Agility | Self::Intelligence => {
                let (_, base, gain) = self.growth()?;
                Some(hero.base(base)? + hero.base(gain)? * f64::from(level.saturating_sub(1)))
            }
            Self::Health => raised(Base::Health, Self::Strength, 20.0),
            Self::HealthRegen => raised(Base::HealthRegen, Self::Strength, 0.1),
            Self::Mana | Self::ManaRegen if hero.lacks_mana => None,
            Self::Mana => Some(raised(Base::Mana, Self::Intelligence, 12.0)? + by_strength(Base::ManaPerStrength)),
            Self::ManaRegen => {
                Some(raised(Base::ManaRegen, Self::Intelligence, 0.05)? + by_strength(Base::ManaRegenPerStrength))
            }
            Self::Damage => damage(hero, level).map(|(least, most)| least.midpoint(most)),
            Self::Armor => raised(Base::Armor, Self::Agility, 1.0 / 6.0),
            Self::MagicResistance => raised(Base::MagicResistance, Self::Intelligence, 0.125),
            Self::AttackSpeed => raised(Base::AttackSpeed, Self::Agility, 1.0),
            Self::AttackTime => hero.base(Base::AttackTime),
            Self::Range => hero.base(Base::Range),
            // The data gives melee heroes a projectile speed that means nothing.
            Self::ProjectileSpeed => {
                hero.base(Base::ProjectileSpeed).filter(|speed| *speed > 0.0 && hero.attack == Some(Attack::Ranged))
            }
            Self::MoveSpeed => hero.base(Base::MoveSpeed),
            Self::TurnRate => hero.base(Base::TurnRate).or(Some(DEFAULT_TURN_RATE)),
            Self::DayVision => hero.base(Base::DayVision),
            Self::NightVision => hero.base(Base::NightVision),
            Self::Legs => hero.base(Base::Legs),
        }
    }

    pub fn text(self, hero: &Hero, level: u8) -> String {
        let shown = |value| format::fixed(value, self.decimals());
        let text = match self {
            Self::Damage => damage(hero, level).map(|(least, most)| [shown(least), shown(most)].join("–")),
            Self::MagicResistance => self.at(hero, level).map(|value| shown(value) + "%"),
            Self::AttackTime => self.at(hero, level).map(|value| shown(value) + " s"),
            _ => self.at(hero, level).map(shown),
        };
        text.unwrap_or_else(|| DASH.into())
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

    pub fn standing<'a>(self, hero: &Hero, level: u8, everyone: impl Iterator<Item = &'a Hero>) -> Option<Standing> {
        let own = self.merit(hero, level)?;
        let others: Vec<f64> =
            everyone.filter(|other| other.id != hero.id).filter_map(|other| self.merit(other, level)).collect();
        let ahead = others.iter().filter(|merit| **merit > own).count();
        let level_or_ahead = others.iter().filter(|merit| **merit >= own).count();
        Some(Standing { place: ahead + 1, among: others.len() + 1, ties: level_or_ahead - ahead })
    }

    fn decimals(self) -> u8 {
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

fn damage(hero: &Hero, level: u8) -> Option<(f64, f64)> {
    let at = |attribute: Stat| attribute.at(hero, level);
    let bonus = match hero.attribute? {
        Attribute::Strength => at(Stat::Strength)?,
        Attribute::Agility => at(Stat::Agility)?,
        Attribute::Intelligence => at(Stat::Intelligence)?,
        Attribute::Universal => 0.45 * (at(Stat::Strength)? + at(Stat::Agility)? + at(Stat::Intelligence)?),
    };
    Some((hero.base(Base::DamageMin)? + bonus, hero.base(Base::DamageMax)? + bonus))
}
