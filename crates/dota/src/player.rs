use serde::{Deserialize, Serialize};

use super::ids::AccountId;
use super::record::Record;
use super::scope::Scope;

/// A medal and its stars, as the API's `rank_tier`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rank(u32);

impl Rank {
    pub fn from_tier(tier: u32) -> Option<Self> {
        (10..90).contains(&tier).then_some(Self(tier))
    }

    /// OpenDota counts Immortal games as Divine.
    pub fn bracket(self) -> Scope {
        Scope::BRACKETS[(self.0 as usize / 10).clamp(1, 7) - 1]
    }

    /// Its place on the ladder: five to a medal, from 0 for Herald 1 to 35 for Immortal.
    pub fn step(self) -> u32 {
        (self.0 / 10).saturating_sub(1) * 5 + if self.is_immortal() { 0 } else { (self.0 % 10).clamp(1, 5) - 1 }
    }

    pub fn at_step(step: u32) -> Self {
        Self(if step >= 35 { 80 } else { 11 + step / 5 * 10 + step % 5 })
    }

    /// Immortal has none.
    pub fn stars(self) -> u32 {
        self.0 % 10
    }

    pub fn is_immortal(self) -> bool {
        self.0 >= 80
    }
}

/// Who somebody is, in a profile, a search result or a ranking.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Player {
    pub account: AccountId,
    pub steam_name: Option<String>,
    pub pro_name: Option<String>,
    pub avatar: Option<String>,
    pub rank: Option<Rank>,
    pub leaderboard_place: Option<u32>,
    pub is_private: bool,
    pub last_match: Option<u32>,
}

impl Player {
    pub fn name(&self) -> Option<&String> {
        self.pro_name.as_ref().or(self.steam_name.as_ref())
    }
}

/// A medal that a player came to have.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct MedalChange {
    pub time: u32,
    pub rank: Rank,
}

/// How many accounts have each medal, active or not.
#[derive(Debug, Serialize, Deserialize)]
pub struct Distribution(pub Vec<(Rank, u32)>);

impl Distribution {
    pub fn accounts(&self) -> f64 {
        self.0.iter().map(|(_, count)| f64::from(*count)).sum()
    }

    pub fn share_below(&self, rank: Rank) -> Option<f64> {
        let below = self.0.iter().filter(|(other, _)| other.step() < rank.step());
        (self.accounts() > 0.0).then(|| below.fold(0.0, |sum, (_, count)| sum + f64::from(*count)) / self.accounts())
    }
}

/// Somebody whom a player has met often. Both records are the player's own.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Peer {
    pub player: Player,
    pub with: Record,
    pub against: Record,
    pub last_met: Option<u32>,
}
