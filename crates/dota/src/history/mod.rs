//! All of a player's games, and what they add up to. Lists of games are newest first.

pub mod filter;
pub mod heroes;
pub mod records;
pub mod splits;
pub mod trends;

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::ids::{HeroId, MatchId};
use super::modes::{TOO_SHORT, is_balanced};
use super::record::Record;
use super::side::Side;
use crate::choice;

/// A game begun within this many seconds of the last one's end continues a sitting.
const SITTING_BREAK: u32 = 3600;

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Game {
    pub id: MatchId,
    pub side: Option<Side>,
    pub won: Option<bool>,
    pub hero: Option<HeroId>,
    pub started: Option<u32>,
    pub seconds: Option<u32>,
    pub mode: Option<u32>,
    pub lobby: Option<u32>,
    pub party: Option<u32>,
    pub kills: Option<u32>,
    pub deaths: Option<u32>,
    pub assists: Option<u32>,
    pub gold_per_minute: Option<u32>,
    pub experience_per_minute: Option<u32>,
    /// From 1. Like `after_win`, it is set by [`arrange`] and does not depend on any filter.
    pub number_in_sitting: Option<u32>,
    /// How the sitting's previous game ended.
    pub after_win: Option<bool>,
}

/// What a game can lack.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Field {
    Hero,
    Mode,
    Lobby,
    Side,
    Result,
    Party,
    Date,
    Length,
}

choice!(GameStat {
    Kills = "kills",
    Deaths = "deaths",
    Assists = "assists",
    GoldPerMinute = "gpm",
    ExperiencePerMinute = "xpm",
});

impl GameStat {
    pub fn of(self, game: &Game) -> Option<u32> {
        match self {
            Self::Kills => game.kills,
            Self::Deaths => game.deaths,
            Self::Assists => game.assists,
            Self::GoldPerMinute => game.gold_per_minute,
            Self::ExperiencePerMinute => game.experience_per_minute,
        }
    }

    /// Over the games that have the figure.
    pub fn average<'a>(self, games: impl IntoIterator<Item = &'a Game>) -> Option<f64> {
        let values = games.into_iter().filter_map(|game| self.of(game));
        let (sum, count) = values.fold((0.0, 0.0), |(sum, count), value| (sum + f64::from(value), count + 1.0));
        (count > 0.0).then(|| sum / count)
    }

    pub fn decimals(self) -> u8 {
        matches!(self, Self::Kills | Self::Deaths | Self::Assists).into()
    }
}

impl Game {
    /// OpenDota's own rule for what counts by default.
    pub fn is_standard(&self) -> bool {
        let is_balanced = self.mode.zip(self.lobby).is_some_and(|(mode, lobby)| is_balanced(mode, lobby));
        is_balanced && self.seconds > Some(TOO_SHORT) && self.won.is_some()
    }

    /// It is standard, or nothing that is known says otherwise.
    fn may_be_standard(&self) -> bool {
        is_balanced(self.mode.unwrap_or(0), self.lobby.unwrap_or(0))
            && self.seconds.is_none_or(|seconds| seconds > TOO_SHORT)
    }

    fn continues(&self, previous: &Self) -> bool {
        let ended = previous.started.zip(previous.seconds).map(|(started, seconds)| started.saturating_add(seconds));
        self.started.zip(ended).is_some_and(|(started, ended)| started.saturating_sub(ended) <= SITTING_BREAK)
    }
}

pub fn record_of<'a>(games: impl IntoIterator<Item = &'a Game>) -> Record {
    games.into_iter().map(|game| Record::of_result(game.won)).sum()
}

/// Puts a whole history newest first, and gives each game its place in its sitting.
pub fn arrange(games: &mut [Game]) {
    games.sort_by_key(|game| Reverse((game.started, game.id)));
    let mut previous: Option<Game> = None;
    for game in games.iter_mut().rev().filter(|game| game.started.is_some()) {
        let before = previous.filter(|previous| game.continues(previous));
        game.number_in_sitting = Some(before.and_then(|before| before.number_in_sitting).unwrap_or(0) + 1);
        game.after_win = before.and_then(|before| before.won);
        previous = Some(*game);
    }
}
