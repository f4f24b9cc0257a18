use serde::{Deserialize, Serialize};

use super::Choice;
use super::hero::HeroId;
use super::record::Record;
use super::scope::Scope;
use super::steam::AccountId;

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

    pub fn is_immortal(self) -> bool {
        self.0 >= 80
    }

    pub fn label(self) -> String {
        let medal = match self.bracket() {
            _ if self.is_immortal() => return "Immortal".into(),
            Scope::Divine => "Divine",
            bracket => bracket.label(),
        };
        match self.0 % 10 {
            0 => medal.into(),
            stars => format!("{medal} {stars}"),
        }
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
}

impl Player {
    pub fn title(&self) -> String {
        player_title(self.pro_name.as_ref().or(self.steam_name.as_ref()), self.account)
    }

    pub fn medal(&self) -> String {
        match (self.rank, self.leaderboard_place) {
            // The place is never cleared, so it is stale for anyone who has left Immortal.
            (Some(rank), Some(place)) if rank.is_immortal() => format!("Immortal, rank {place}"),
            (Some(rank), _) => rank.label(),
            (None, _) => "Unranked".into(),
        }
    }
}

pub fn player_title(name: Option<&String>, account: AccountId) -> String {
    name.cloned().unwrap_or_else(|| format!("Player {account}"))
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct PlayerMatch {
    pub id: u64,
    pub hero: Option<HeroId>,
    pub won: Option<bool>,
    pub started: Option<u32>,
    pub seconds: Option<u32>,
    pub kills_deaths_assists: [Option<u32>; 3],
    pub mode: Option<u32>,
}

/// Somebody whom a player has met often. Both records are the player's own.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Peer {
    pub player: Player,
    pub with: Record,
    pub against: Record,
    pub last_met: Option<u32>,
}
