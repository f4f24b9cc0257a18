//! The few facts that tell a match. Each is worked out from figures that the match has, or left out.

use super::Match;
use super::buildings::{BARRACKS, TOWERS};
use super::carry::Contribution;
use super::event::PlayerIndex;
use super::lead::Peak;
use crate::modes::TOO_SHORT;
use crate::side::Side;

/// A smaller lead is not worth telling as one that was lost.
const TELLING_LEAD: u32 = 1000;

/// An earlier fight did not decide the game, though it was the last.
const CLOSING_SECONDS: i32 = 240;

/// Leads are in gold earned.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum StoryFact {
    FirstBlood {
        time: i32,
    },
    Abandon(PlayerIndex),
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
    Carried(Side, Contribution),
    SharedLoad(Side),
    WonWithFewerKills(Side),
    Losses {
        side: Side,
        towers: u32,
        barracks: Option<u32>,
    },
}

impl Match {
    pub fn story(&self) -> Vec<StoryFact> {
        let opening = self.first_blood().map(|event| StoryFact::FirstBlood { time: event.time });
        let abandons = self.players.iter().enumerate().filter(|(_, player)| player.has_abandoned);
        let course = self.winner.into_iter().flat_map(|winner| {
            [
                self.lost_lead(winner).map(StoryFact::LostLead),
                self.final_lead(winner),
                self.last_fight(),
                self.carry(winner),
                self.scores(winner).filter(|(own, other)| own < other).map(|_| StoryFact::WonWithFewerKills(winner)),
                self.losses(winner.other()),
            ]
        });
        opening.into_iter().chain(abandons.map(|(who, _)| StoryFact::Abandon(who))).chain(course.flatten()).collect()
    }

    /// The side's own comes first.
    pub fn scores(&self, side: Side) -> Option<(u32, u32)> {
        self.side(side).score.zip(self.side(side.other()).score)
    }

    fn lost_lead(&self, winner: Side) -> Option<Peak> {
        self.peak(winner.other()).filter(|peak| peak.gold >= TELLING_LEAD)
    }

    fn final_lead(&self, winner: Side) -> Option<StoryFact> {
        let Some(minute) = self.leads_from(winner) else {
            let gold = self.gold_lead.last().filter(|lead| **lead != 0)?.unsigned_abs();
            return Some(StoryFact::WonFromBehind { side: winner, gold });
        };
        let peak = self.peak(winner)?;
        Some(if self.lost_lead(winner).is_some() {
            StoryFact::TookLead { minute, peak }
        } else {
            StoryFact::Led { minute, peak }
        })
    }

    fn last_fight(&self) -> Option<StoryFact> {
        let fight = self.fights.last().filter(|fight| fight.end >= self.end().saturating_sub(CLOSING_SECONDS))?;
        let (radiant, dire) = (fight.deaths(Side::Radiant), fight.deaths(Side::Dire));
        let loser = Side::ahead_by(radiant - dire);
        Some(StoryFact::LastFight { start: fight.start, loser, most: radiant.max(dire), fewest: radiant.min(dire) })
    }

    fn carry(&self, winner: Side) -> Option<StoryFact> {
        let contribution =
            self.top_contribution(winner).filter(|_| self.seconds.is_none_or(|seconds| seconds > TOO_SHORT))?;
        Some(if contribution.stands_out {
            StoryFact::Carried(winner, contribution)
        } else {
            StoryFact::SharedLoad(winner)
        })
    }

    fn losses(&self, side: Side) -> Option<StoryFact> {
        let summary = self.side(side);
        let barracks = summary.barracks_standing().map(|standing| BARRACKS - standing);
        Some(StoryFact::Losses { side, towers: TOWERS - summary.towers_standing()?, barracks })
    }
}
