//! The few facts that tell a match. Each is worked out from figures that the match has, or left out.

use super::Match;
use super::buildings::{BARRACKS, TOWERS};
use super::carry::Load;
use super::event::Who;
use super::lead::Peak;
use crate::modes::TOO_SHORT;
use crate::side::Side;

/// A smaller lead is not worth telling as one that was lost.
const TELLING_LEAD: u32 = 1000;

/// An earlier fight did not decide the game, though it was the last.
const CLOSING_SECONDS: i32 = 240;

/// Leads are in gold earned.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Beat {
    FirstBlood {
        time: i32,
    },
    Abandon(Who),
    LostLead(Peak),
    /// The winner led from `minute` to the end, and the loser never led by much.
    Led {
        minute: usize,
        peak: Peak,
    },
    /// The same, after a lost lead.
    TookLead {
        minute: usize,
        peak: Peak,
    },
    WonFromBehind {
        side: Side,
        gold: u32,
    },
    /// `loser` had `most` deaths. There is none if the sides had as many.
    LastFight {
        start: i32,
        loser: Option<Side>,
        most: i64,
        fewest: i64,
    },
    Carried(Side, Load),
    SharedLoad(Side),
    WonWithFewerKills(Side),
    Losses {
        side: Side,
        towers: u32,
        barracks: Option<u32>,
    },
}

impl Match {
    pub fn story(&self) -> Vec<Beat> {
        let opening = self.first_blood().map(|event| Beat::FirstBlood { time: event.time });
        let abandons = self.players.iter().enumerate().filter(|(_, player)| player.has_abandoned);
        let course = self.winner.into_iter().flat_map(|winner| {
            [
                self.lost_lead(winner).map(Beat::LostLead),
                self.final_lead(winner),
                self.last_fight(),
                self.carry(winner),
                self.scores(winner).filter(|(own, other)| own < other).map(|_| Beat::WonWithFewerKills(winner)),
                self.losses(winner.other()),
            ]
        });
        opening.into_iter().chain(abandons.map(|(who, _)| Beat::Abandon(who))).chain(course.flatten()).collect()
    }

    /// The side's own comes first.
    pub fn scores(&self, side: Side) -> Option<(u32, u32)> {
        self.camp(side).score.zip(self.camp(side.other()).score)
    }

    fn lost_lead(&self, winner: Side) -> Option<Peak> {
        self.peak(winner.other()).filter(|peak| peak.gold >= TELLING_LEAD)
    }

    fn final_lead(&self, winner: Side) -> Option<Beat> {
        let Some(minute) = self.leads_from(winner) else {
            let gold = self.gold_lead.last().filter(|lead| **lead != 0)?.unsigned_abs();
            return Some(Beat::WonFromBehind { side: winner, gold });
        };
        let peak = self.peak(winner)?;
        Some(if self.lost_lead(winner).is_some() {
            Beat::TookLead { minute, peak }
        } else {
            Beat::Led { minute, peak }
        })
    }

    fn last_fight(&self) -> Option<Beat> {
        let fight = self.fights.last().filter(|fight| fight.end >= self.end().saturating_sub(CLOSING_SECONDS))?;
        let (radiant, dire) = (fight.deaths(Side::Radiant), fight.deaths(Side::Dire));
        let loser = Side::ahead_by(radiant - dire);
        Some(Beat::LastFight { start: fight.start, loser, most: radiant.max(dire), fewest: radiant.min(dire) })
    }

    fn carry(&self, winner: Side) -> Option<Beat> {
        let load = self.heaviest_load(winner).filter(|_| self.seconds.is_none_or(|seconds| seconds > TOO_SHORT))?;
        Some(if load.stands_out { Beat::Carried(winner, load) } else { Beat::SharedLoad(winner) })
    }

    fn losses(&self, side: Side) -> Option<Beat> {
        let camp = self.camp(side);
        let barracks = camp.barracks_standing().map(|standing| BARRACKS - standing);
        Some(Beat::Losses { side, towers: TOWERS - camp.towers_standing()?, barracks })
    }
}
