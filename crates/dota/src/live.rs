//! The top games in progress.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::dates::DAY;
use super::ids::{AccountId, HeroId, LeagueId, MatchId};
use super::series::TeamRef;

/// Each minute OpenDota asks Valve for one of two lists, at random. So a game can go ten minutes without news.
const SILENCE_SECONDS: u32 = 600;
/// A list whose newest time is further behind the reader's clock is an old one, unless it is seen to keep pace.
const WRONG_CLOCK_SECONDS: u64 = 45 * 60;
/// How long a game that is over stays in the list.
const FAREWELL_SECONDS: u64 = 20 * 60;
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
    /// Unix seconds.
    pub ended: Option<u32>,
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
    /// The list keeps a game for hours after its end, and does not always mark it. `now` is the server's Unix time.
    fn is_in_progress(&self, now: u64) -> bool {
        let patience = self.delay.unwrap_or(0).min(LONGEST_DELAY) + SILENCE_SECONDS;
        self.ended.is_none() && self.updated.is_some_and(|updated| now <= u64::from(updated) + u64::from(patience))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct FollowedGame {
    pub game: LiveGame,
    /// When it was found to be over, by the reader's clock.
    pub over_since: Option<u64>,
}

/// The live games over one visit. It tells the time by the replies, since the reader's clock can be wrong.
///
/// Its methods take the reader's Unix time in seconds.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Following {
    games: Vec<FollowedGame>,
    /// The newest time in any reply, and the reader's when it arrived.
    newest: Option<(u64, u64)>,
    /// The replies' times have advanced as the reader's has.
    keeps_pace: bool,
}

impl Following {
    pub fn hear(&mut self, reply: &[LiveGame], now: u64) {
        self.set_clock(reply, now);
        let time = self.server_time(now);
        let followed = |game: &LiveGame| FollowedGame { game: game.clone(), over_since: None };
        let mut games: Vec<_> = reply.iter().filter(|game| game.is_in_progress(time)).map(followed).collect();
        for FollowedGame { game, over_since } in std::mem::take(&mut self.games) {
            let over_since = over_since.unwrap_or(now);
            if games.iter().all(|other| other.game.id != game.id) && over_since.abs_diff(now) < FAREWELL_SECONDS {
                let game = reply.iter().find(|last| last.id == game.id).map_or(game, LiveGame::clone);
                games.push(FollowedGame { game, over_since: Some(over_since) });
            }
        }
        games.sort_by_key(|followed| Reverse(followed.game.prominence));
        self.games = games;
    }

    /// The most prominent first. While no reply comes, those in progress go as their figures grow old.
    pub fn games(&self, now: u64) -> impl Iterator<Item = &FollowedGame> {
        let time = self.server_time(now);
        self.games.iter().filter(move |followed| followed.over_since.is_some() || followed.game.is_in_progress(time))
    }

    fn set_clock(&mut self, reply: &[LiveGame], now: u64) {
        let times = reply.iter().flat_map(|game| [game.updated, game.ended]).flatten().map(u64::from);
        // One time from the far future must not make all the others old.
        let Some(time) = times.max_by_key(|time| (*time <= now + u64::from(DAY), *time)) else { return };
        if self.newest.is_none_or(|(before, _)| before != time) {
            self.keeps_pace = self.newest.is_some_and(|(before, heard)| {
                before < time && (time + heard).abs_diff(before + now) <= SILENCE_SECONDS.into()
            });
            self.newest = Some((time, now));
        }
    }

    fn server_time(&self, now: u64) -> u64 {
        let trusted = self.newest.filter(|(time, _)| self.keeps_pace || now <= time + WRONG_CLOCK_SECONDS);
        trusted.map_or(now, |(time, heard)| time + now.saturating_sub(heard))
    }
}
