use serde::{Deserialize, Serialize};

use super::Match;
use super::event::{Event, Who};
use crate::dota::side::Side;

/// How long after a fight an objective still counts as its prize.
const AFTERMATH: i32 = 120;

/// Three or more deaths, each within 15 seconds of the last.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Fight {
    pub start: i32,
    pub end: i32,
    pub parts: Vec<Part>,
}

/// One player's part in a fight.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Part {
    pub who: Who,
    pub side: Side,
    pub deaths: u32,
    pub damage: u32,
    pub gold: i32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TurningPoint {
    LeadChanged,
    BiggestSwing,
}

impl Fight {
    fn sum(&self, side: Side, figure: fn(&Part) -> i64) -> i64 {
        self.parts.iter().filter(|part| part.side == side).map(figure).sum()
    }

    pub fn deaths(&self, side: Side) -> i64 {
        self.sum(side, |part| part.deaths.into())
    }

    pub fn damage(&self, side: Side) -> i64 {
        self.sum(side, |part| part.damage.into())
    }

    pub fn gold(&self, side: Side) -> i64 {
        self.sum(side, |part| part.gold.into())
    }

    /// How much more gold Radiant came out with.
    pub fn swing(&self) -> i64 {
        self.gold(Side::Radiant) - self.gold(Side::Dire)
    }

    pub fn dead(&self, side: Side) -> impl Iterator<Item = Who> {
        self.parts.iter().filter(move |part| part.side == side && part.deaths > 0).map(|part| part.who)
    }
}

impl Match {
    /// The objectives taken from the fight's start until two minutes after its end, or until the next fight.
    pub fn prizes(&self, fight: &Fight) -> impl Iterator<Item = &Event> {
        let next = self.fights.iter().map(|other| other.start).find(|start| *start > fight.start);
        let times = fight.start..fight.end.saturating_add(AFTERMATH + 1).min(next.unwrap_or(i32::MAX));
        self.events.iter().filter(move |event| event.what.is_prize() && times.contains(&event.time))
    }

    /// A fight changed the lead if its winner was behind before it and ahead after it.
    pub fn turning_point(&self, fight: &Fight) -> Option<TurningPoint> {
        let leader_at = |time: i32| {
            let minute = usize::try_from(time / 60).unwrap_or(0).min(self.gold_lead.len().checked_sub(1)?);
            Side::ahead_by(self.gold_lead[minute].into())
        };
        let winner = Side::ahead_by(fight.swing())?;
        if leader_at(fight.start) == Some(winner.other()) && leader_at(fight.end.saturating_add(59)) == Some(winner) {
            return Some(TurningPoint::LeadChanged);
        }
        let biggest = self.fights.iter().max_by_key(|other| other.swing().abs())?;
        (biggest.start == fight.start && self.fights.len() > 1).then_some(TurningPoint::BiggestSwing)
    }
}
