//! The top games in progress.

use serde::{Deserialize, Serialize};

use super::ids::{AccountId, HeroId, LeagueId, MatchId};
use super::series::TeamRef;

/// OpenDota asks Valve each minute, so five without news mean that a game is no longer followed.
const SILENCE_SECONDS: u32 = 300;
/// Leagues use 900.
const LONGEST_DELAY: u32 = 1800;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LiveGame {
    pub id: MatchId,
    pub league: Option<LeagueId>,
    pub average_rating: Option<u32>,
    /// On the game's clock.
    pub seconds: Option<i32>,
    /// The seconds by which all of this lags behind the game.
    pub delay: Option<u32>,
    pub spectators: Option<u32>,
    /// In gold, told from Radiant's side.
    pub lead: Option<i32>,
    /// These two are indexed by side.
    pub kills: [Option<u32>; 2],
    pub lineups: [Lineup; 2],
    /// Valve's measure of how much a game is worth watching.
    pub prominence: u32,
    pub has_ended: bool,
    /// Unix seconds. It lags by the delay too.
    pub updated: Option<u32>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lineup {
    pub team: TeamRef,
    pub players: Vec<LivePlayer>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LivePlayer {
    /// There is none during the draft.
    pub hero: Option<HeroId>,
    pub account: Option<AccountId>,
    /// Only a professional has one.
    pub name: Option<String>,
}

impl LiveGame {
    /// The list keeps a game for hours after its end, and does not always mark it. `now` is in Unix seconds.
    pub fn is_in_progress(&self, now: u64) -> bool {
        let patience = self.delay.unwrap_or(0).min(LONGEST_DELAY) + SILENCE_SECONDS;
        !self.has_ended && self.updated.is_some_and(|updated| now <= u64::from(updated) + u64::from(patience))
    }
}
