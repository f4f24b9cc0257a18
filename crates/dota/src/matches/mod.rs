//! One match, and what its figures mean. Times are seconds from the horn, and can be negative.

pub mod buildings;
pub mod carry;
pub mod combat;
pub mod deaths;
pub mod event;
pub mod fight;
mod kills;
pub mod lanes;
pub mod lead;
pub mod participant;
pub mod positions;
pub mod score;
pub mod skills;
pub mod story;
pub mod turns;
pub mod vision;

use deaths::UntimedDeaths;
use event::{Event, EventKind, PlayerIndex};
use fight::Fight;
use participant::Participant;
use serde::{Deserialize, Serialize};

use super::ids::{HeroId, MatchId, TeamId};
use super::modes::CAPTAINS_MODE;
use super::series::{League, SeriesKind};
use super::side::Side;
use crate::dates::DAY;

/// Valve drops the replays of public games after 10 to 14 days.
const REPLAY_KEPT: u32 = 10 * DAY;
/// By OpenDota's index.
const PATCHES: &str = include_str!("../../../../catalog/patches.txt");

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Match {
    pub id: MatchId,
    pub winner: Option<Side>,
    pub seconds: Option<u32>,
    pub started: Option<u32>,
    pub mode: Option<u32>,
    pub lobby: Option<u32>,
    pub patch: Option<u32>,
    pub league: Option<League>,
    pub series: Option<SeriesKind>,
    /// On Valve's servers, which have no https.
    pub replay_url: Option<String>,
    /// Radiant, then Dire.
    pub sides: [SideSummary; 2],
    pub players: Vec<Participant>,
    pub draft: Vec<DraftStep>,
    /// Even so, any of what follows can be empty.
    pub is_parsed: bool,
    /// Radiant's lead in gold earned, at each minute.
    pub gold_lead: Vec<i32>,
    pub experience_lead: Vec<i32>,
    pub fights: Vec<Fight>,
    /// In order of time.
    pub events: Vec<Event>,
    pub untimed_deaths: Vec<UntimedDeaths>,
}

/// One side of a match.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct SideSummary {
    pub team: Option<TeamId>,
    pub name: Option<String>,
    pub logo: Option<String>,
    /// As the game counts it, which is often not the sum of the players' kills.
    pub score: Option<u32>,
    /// A bit for each that stood at the end.
    pub towers: Option<u32>,
    pub barracks: Option<u32>,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct DraftStep {
    pub hero: HeroId,
    pub side: Side,
    pub is_pick: bool,
}

impl Match {
    /// Makes one account of logs that can contradict the scoreboard and one another.
    pub fn settled(mut self) -> Self {
        self.events.sort_by_key(Event::order);
        self.settle_kills();
        self.settle_deaths();
        self.settle_fights();
        self.settle_buildings();
        self
    }

    pub fn side(&self, side: Side) -> &SideSummary {
        &self.sides[side as usize]
    }

    pub fn side_of(&self, who: PlayerIndex) -> Option<Side> {
        self.players.get(who).map(|player| player.side)
    }

    pub fn players_of(&self, side: Side) -> impl Iterator<Item = &Participant> {
        self.players.iter().filter(move |player| player.side == side)
    }

    pub fn places_of(&self, side: Side) -> impl Iterator<Item = PlayerIndex> {
        (0..self.players.len()).filter(move |who| self.players[*who].side == side)
    }

    pub fn patch_name(&self) -> Option<&'static str> {
        PATCHES.lines().nth(self.patch? as usize)
    }

    /// Elsewhere the list has the bans after the picks, and picks that were never played.
    pub fn is_draft_in_order(&self) -> bool {
        self.mode == Some(CAPTAINS_MODE) && !self.draft.is_empty()
    }

    /// In All Pick a hero can be nominated for a ban, and be played all the same.
    pub fn bans(&self) -> Vec<HeroId> {
        let mut bans = Vec::new();
        for &DraftStep { hero, is_pick, .. } in &self.draft {
            if !is_pick && !bans.contains(&hero) && self.players.iter().all(|player| player.hero != Some(hero)) {
                bans.push(hero);
            }
        }
        bans
    }

    /// The parse went through, yet gave next to nothing.
    pub fn is_hollow(&self) -> bool {
        self.is_parsed && self.gold_lead.is_empty()
    }

    /// `now` is in Unix seconds. Leagues' replays are kept longer.
    pub fn has_replay_likely_expired(&self, now: u64) -> bool {
        self.league.is_none() && self.started.is_some_and(|started| now > u64::from(started) + u64::from(REPLAY_KEPT))
    }

    /// When the game ended, or else its last event.
    pub fn end(&self) -> i32 {
        let last_event = self.events.last().map_or(0, |event| event.time);
        self.seconds.and_then(|seconds| seconds.try_into().ok()).unwrap_or(last_event)
    }

    pub fn first_blood(&self) -> Option<&Event> {
        self.events.iter().find(|event| matches!(event.what, EventKind::FirstBlood { .. }))
    }
}
