use serde::{Deserialize, Serialize};

use super::Match;
use super::event::{Event, EventKind, PlayerIndex};
use crate::side::Side;

/// How long after a fight an objective still counts as its prize.
const AFTERMATH: i32 = 120;
/// The parser's rule: this many deaths, each less than `LULL` seconds after the last.
const LEAST_DEATHS: usize = 3;
const LULL: u32 = 15;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Fight {
    pub start: i32,
    pub end: i32,
    pub parts: Vec<FightPart>,
}

/// One player's part in a fight. Of a fight that only the kill logs have, only the deaths are known.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct FightPart {
    pub who: PlayerIndex,
    pub side: Side,
    pub deaths: u32,
    pub damage: Option<u32>,
    pub healing: Option<u32>,
    pub gold: Option<i32>,
    pub experience: Option<i32>,
    /// The keys of spells and then of items, each with how often.
    pub uses: Vec<(String, u32)>,
}

impl FightPart {
    pub fn new(who: PlayerIndex, side: Side, deaths: u32) -> Self {
        Self { who, side, deaths, damage: None, healing: None, gold: None, experience: None, uses: Vec::new() }
    }
}

impl Fight {
    fn parts_of(&self, side: Side) -> impl Iterator<Item = &FightPart> {
        self.parts.iter().filter(move |part| part.side == side)
    }

    pub fn deaths(&self, side: Side) -> i64 {
        self.parts_of(side).map(|part| i64::from(part.deaths)).sum()
    }

    pub fn damage(&self, side: Side) -> Option<i64> {
        self.parts_of(side).map(|part| part.damage.map(i64::from)).sum()
    }

    pub fn gold(&self, side: Side) -> Option<i64> {
        self.parts_of(side).map(|part| part.gold.map(i64::from)).sum()
    }

    /// How much more gold Radiant came out with.
    pub fn swing(&self) -> Option<i64> {
        Some(self.gold(Side::Radiant)? - self.gold(Side::Dire)?)
    }

    /// On gold, or on deaths if the gold is unknown.
    pub fn winner(&self) -> Option<Side> {
        Side::ahead_by(self.swing().unwrap_or_else(|| self.deaths(Side::Dire) - self.deaths(Side::Radiant)))
    }

    pub fn dead(&self, side: Side) -> impl Iterator<Item = &FightPart> {
        self.parts_of(side).filter(|part| part.deaths > 0)
    }

    fn spans(&self, time: i32) -> bool {
        (self.start..=self.end).contains(&time)
    }
}

impl Match {
    /// The objectives taken from the fight's start until two minutes after its end, or until the next fight.
    pub fn prizes(&self, fight: &Fight) -> impl Iterator<Item = &Event> {
        let next = self.fights.iter().map(|other| other.start).find(|start| *start > fight.start);
        let times = fight.start..fight.end.saturating_add(AFTERMATH + 1).min(next.unwrap_or(i32::MAX));
        self.events.iter().filter(move |event| event.what.is_prize() && times.contains(&event.time))
    }

    pub(super) fn settle_fights(&mut self) {
        self.forget_second_lives();
        self.fights.extend(self.fights_only_in_logs());
        self.fights.sort_by_key(|fight| fight.start);
        let mut left: Vec<_> = self.players.iter().map(|player| player.score.deaths.unwrap_or(u32::MAX)).collect();
        for part in self.fights.iter_mut().flat_map(|fight| &mut fight.parts) {
            part.deaths = part.deaths.min(left[part.who]);
            left[part.who] -= part.deaths;
        }
        self.fights.retain(|fight| fight.parts.iter().any(|part| part.deaths > 0));
    }

    fn forget_second_lives(&mut self) {
        for event in &self.events {
            if let EventKind::SecondLife { victim, .. } = event.what
                && let Some(fight) = self.fights.iter_mut().rfind(|fight| fight.spans(event.time))
                && let Some(part) = fight.parts.iter_mut().find(|part| part.who == victim)
            {
                part.deaths = part.deaths.saturating_sub(1);
            }
        }
    }

    /// The parser drops a fight that is still open when the replay ends.
    fn fights_only_in_logs(&self) -> Vec<Fight> {
        let outside = self.events.iter().filter(|event| !self.fights.iter().any(|fight| fight.spans(event.time)));
        let deaths: Vec<_> = outside.filter_map(|event| Some((event.time, event.what.victim()?))).collect();
        let fight = |run: &[(i32, PlayerIndex)]| {
            let mut parts: Vec<_> =
                self.players.iter().enumerate().map(|(who, player)| FightPart::new(who, player.side, 0)).collect();
            for (_, victim) in run {
                parts[*victim].deaths += 1;
            }
            Fight { start: run[0].0, end: run[run.len() - 1].0, parts }
        };
        let runs = deaths.chunk_by(|(earlier, _), (later, _)| later.abs_diff(*earlier) < LULL);
        runs.filter(|run| run.len() >= LEAST_DEATHS).map(fight).collect()
    }
}
