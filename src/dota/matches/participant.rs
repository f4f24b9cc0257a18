use serde::{Deserialize, Serialize};

use super::combat::Combat;
use super::lanes::Lane;
use super::vision::Ward;
use crate::dota::ids::{AccountId, HeroId, ItemId, SkillId};
use crate::dota::player::{Rank, title_or_anonymous};
use crate::dota::side::Side;

/// One player in one match. The name and rank are today's.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Participant {
    pub side: Side,
    pub hero: Option<HeroId>,
    pub account: Option<AccountId>,
    pub name: Option<String>,
    pub rank: Option<Rank>,
    /// Counted from 1, for those who queued with others.
    pub party: Option<u32>,
    pub has_abandoned: bool,
    pub score: Score,
    pub inventory: Inventory,
    /// What Lone Druid's bear holds.
    pub bear: Vec<ItemId>,
    /// In the order taken. A place in it is not a hero level.
    pub skills: Vec<SkillId>,
    pub percentiles: Vec<Percentile>,
    pub lane: Option<Lane>,
    pub progress: Progress,
    pub combat: Combat,
    pub purchases: Vec<TimedPurchase>,
    pub wards: Vec<Ward>,
    /// Observers, then sentries.
    pub ward_kills: [Option<u16>; 2],
}

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Score {
    pub level: Option<u32>,
    pub kills: Option<u32>,
    pub deaths: Option<u32>,
    pub assists: Option<u32>,
    pub last_hits: Option<u32>,
    pub denies: Option<u32>,
    pub net_worth: Option<u32>,
    pub gold_per_minute: Option<u32>,
    pub experience_per_minute: Option<u32>,
    pub hero_damage: Option<u32>,
    pub tower_damage: Option<u32>,
    pub healing: Option<u32>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Inventory {
    pub main: Vec<ItemId>,
    pub backpack: Vec<ItemId>,
    pub neutral: Vec<ItemId>,
    /// Upgrades that take no slot.
    pub consumed: Vec<ItemId>,
}

/// Running totals, at each minute.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Progress {
    /// Only new parses have it.
    pub net_worth: Vec<i32>,
    pub gold: Vec<i32>,
    pub experience: Vec<i32>,
    pub last_hits: Vec<i32>,
}

/// The share of recent games on the hero that this one beats or ties.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Percentile {
    pub metric: String,
    pub share: f64,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct TimedPurchase {
    pub time: i32,
    /// The item's internal name.
    pub key: String,
}

impl Participant {
    pub fn title(&self) -> String {
        title_or_anonymous(self.name.as_ref(), self.account)
    }
}

impl Score {
    /// A figure that any player lacks has no total. Levels have none either.
    pub fn total(scores: &[Self]) -> Self {
        let sum = |figure: fn(&Self) -> Option<u32>| {
            scores.iter().try_fold(0_u32, |sum, score| sum.checked_add(figure(score)?))
        };
        Self {
            level: None,
            kills: sum(|score| score.kills),
            deaths: sum(|score| score.deaths),
            assists: sum(|score| score.assists),
            last_hits: sum(|score| score.last_hits),
            denies: sum(|score| score.denies),
            net_worth: sum(|score| score.net_worth),
            gold_per_minute: sum(|score| score.gold_per_minute),
            experience_per_minute: sum(|score| score.experience_per_minute),
            hero_damage: sum(|score| score.hero_damage),
            tower_damage: sum(|score| score.tower_damage),
            healing: sum(|score| score.healing),
        }
    }
}
