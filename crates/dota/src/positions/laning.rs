//! OpenDota's rule for the positions of a parsed match: the three who farm most are the cores, and lanes do the rest.

use std::ops::RangeInclusive;

use super::{Position, Seating, TEAM};
use crate::Choice;
use crate::matches::participant::TimedPurchase;
use crate::scenarios::LaneRole;

const MINUTES: RangeInclusive<usize> = 10..=12;
const WARDS_BY: i32 = 12 * 60;
const CORES: usize = 3;

/// One player's first twelve minutes.
#[derive(Clone, Copy, Debug)]
pub struct Laning {
    gold: i64,
    last_hits: i64,
    wards: usize,
    lane: LaneRole,
}

impl Laning {
    /// `gold` and `last_hits` are running totals at each minute. A game that ended sooner gives `None`.
    pub fn new(gold: &[i32], last_hits: &[i32], purchases: &[TimedPurchase], lane: LaneRole) -> Option<Self> {
        let sum = |totals: &[i32]| Some(totals.get(MINUTES)?.iter().copied().map(i64::from).sum());
        let is_early_ward = |bought: &&TimedPurchase| {
            bought.time <= WARDS_BY && matches!(bought.key.as_str(), "ward_observer" | "ward_sentry")
        };
        let wards = purchases.iter().filter(is_early_ward).count();
        Some(Self { gold: sum(gold)?, last_hits: sum(last_hits)?, wards, lane })
    }
}

pub fn seating(team: [Laning; TEAM]) -> Seating {
    let rank = |own: Laning| -> usize {
        team.iter().map(|other| usize::from(other.gold > own.gold) + usize::from(other.last_hits > own.last_hits)).sum()
    };
    let mut by_farm: [usize; TEAM] = std::array::from_fn(|seat| seat);
    by_farm.sort_unstable_by_key(|seat| (rank(team[*seat]), team[*seat].wards, *seat));

    let mut seating = [Position::Carry; TEAM];
    let groups = [(&by_farm[..CORES], &Position::ALL[..CORES]), (&by_farm[CORES..], &Position::ALL[CORES..])];
    for (seats, positions) in groups {
        let mut free = positions.to_vec();
        let mut waiting = Vec::new();
        for seat in seats {
            match free.iter().position(|position| is_played_in(*position, team[*seat].lane)) {
                Some(index) => seating[*seat] = free.remove(index),
                None => waiting.push(*seat),
            }
        }
        for (seat, position) in waiting.into_iter().zip(free) {
            seating[seat] = position;
        }
    }
    seating
}

fn is_played_in(position: Position, lane: LaneRole) -> bool {
    match position {
        Position::Carry | Position::HardSupport => lane == LaneRole::Safe,
        Position::Mid => lane == LaneRole::Middle,
        Position::Offlane => lane == LaneRole::Off,
        Position::SoftSupport => matches!(lane, LaneRole::Middle | LaneRole::Off),
    }
}
