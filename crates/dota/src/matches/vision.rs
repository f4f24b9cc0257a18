use serde::{Deserialize, Serialize};

use super::Match;
use crate::side::Side;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum WardKind {
    Observer,
    Sentry,
}

impl WardKind {
    /// In seconds, on today's patch.
    fn life(self) -> i32 {
        match self {
            Self::Observer => 360,
            Self::Sentry => 420,
        }
    }
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Ward {
    pub kind: WardKind,
    /// From Radiant's corner, with the centre near 128.
    pub x: f64,
    pub y: f64,
    pub placed: i32,
    /// Some wards have no entry for their end, and old parses have none at all.
    pub ended: Option<i32>,
    /// Unknown unless its end names an attacker.
    pub was_killed: Option<bool>,
}

impl Ward {
    /// One with no recorded end is taken to have run out.
    pub fn end(&self) -> i32 {
        self.ended.unwrap_or(self.placed.saturating_add(self.kind.life()))
    }

    pub fn is_up_at(&self, time: i32) -> bool {
        (self.placed..self.end()).contains(&time)
    }
}

impl Match {
    pub fn wards(&self, side: Side, kind: WardKind) -> impl Iterator<Item = &Ward> {
        self.players_of(side).flat_map(|player| &player.wards).filter(move |ward| ward.kind == kind)
    }

    /// How many of the other side's wards the side killed: by the wards' ends, or else by its players' own counts.
    pub fn wards_killed_by(&self, side: Side, kind: WardKind) -> Option<usize> {
        let wards = || self.wards(side.other(), kind);
        if wards().any(|ward| ward.was_killed.is_some()) {
            return Some(wards().filter(|ward| ward.was_killed == Some(true)).count());
        }
        let counts = self.players_of(side).map(|player| player.ward_kills[kind as usize]);
        counts.map(|count| count.map(usize::from)).sum()
    }

    /// The seconds from the horn to the end in which the side had at least one observer up.
    pub fn seconds_with_vision(&self, side: Side) -> i32 {
        let mut spans: Vec<_> =
            self.wards(side, WardKind::Observer).map(|ward| (ward.placed, ward.end().min(self.end()))).collect();
        spans.sort_unstable();
        let mut total = 0;
        let mut reached = 0;
        for (from, to) in spans {
            total += to.saturating_sub(from.max(reached)).max(0);
            reached = reached.max(to);
        }
        total
    }
}
