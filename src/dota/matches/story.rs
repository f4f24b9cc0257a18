//! A match in a few sentences. Each is worked out from figures that the match has, or left out.

use super::Match;
use super::buildings::{BARRACKS, TOWERS};
use super::lead::Peak;
use crate::dota::roster::Roster;
use crate::dota::side::Side;
use crate::format::{clock, count, counted};

/// A smaller lead is not worth telling as one that was lost.
const REAL_LEAD: u32 = 1000;

impl Match {
    /// `Night Force won 38–13 in 24:57`
    pub fn headline(&self) -> String {
        let Some(winner) = self.winner else { return format!("Match {} has no recorded winner", self.id) };
        let score = self.scores(winner).map(|(own, other)| format!(" {own}–{other}")).unwrap_or_default();
        let length = self.seconds.map(|seconds| format!(" in {}", clock(seconds))).unwrap_or_default();
        format!("{} won{score}{length}", self.name_of(winner))
    }

    pub fn story(&self, roster: &Roster) -> Vec<String> {
        let opening = self.first_blood().map(|event| format!("First blood fell at {}.", clock(event.time)));
        let abandons = self.players.iter().filter(|player| player.has_abandoned);
        let abandons = abandons.map(|player| format!("{} abandoned.", roster.name_of(player.hero)));
        let course = self.winner.into_iter().flat_map(|winner| {
            [
                self.lost_lead(winner),
                self.final_lead(winner),
                self.last_fight(),
                self.fewer_kills(winner),
                self.losses(winner.other()),
            ]
        });
        opening.into_iter().chain(abandons).chain(course.flatten()).collect()
    }

    fn scores(&self, side: Side) -> Option<(u32, u32)> {
        self.camp(side).score.zip(self.camp(side.other()).score)
    }

    fn lost_lead(&self, winner: Side) -> Option<String> {
        let Peak { side, minute, gold } = self.peak(winner.other()).filter(|peak| peak.gold >= REAL_LEAD)?;
        Some(format!("{} led by as much as {} gold earned, at minute {minute}.", self.name_of(side), count(gold)))
    }

    fn final_lead(&self, winner: Side) -> Option<String> {
        let name = self.name_of(winner);
        let Some(from) = self.leads_from(winner) else {
            let behind = self.gold_lead.last().filter(|lead| **lead != 0)?.unsigned_abs();
            return Some(format!("{name} won from behind, {} gold earned down at the last minute.", count(behind)));
        };
        let Peak { minute, gold, .. } = self.peak(winner)?;
        let turn = match self.lost_lead(winner) {
            Some(_) => format!("{name} took the lead for good at minute {from}"),
            None => format!("{name} led in gold earned from minute {from} on"),
        };
        Some(format!("{turn}; their biggest lead was {} at minute {minute}.", count(gold)))
    }

    fn last_fight(&self) -> Option<String> {
        let fight = self.fights.last().filter(|fight| !fight.parts.is_empty())?;
        let worse = Side::winning(fight.deaths(Side::Radiant) > fight.deaths(Side::Dire));
        let (lost, killed) = (counted(fight.deaths(worse), "death", "deaths"), fight.deaths(worse.other()));
        Some(format!(
            "The last fight, at {}, cost {} {lost} against {killed}.",
            clock(fight.start),
            self.name_of(worse)
        ))
    }

    fn fewer_kills(&self, winner: Side) -> Option<String> {
        self.scores(winner)
            .filter(|(own, other)| own < other)
            .map(|_| format!("{} won with fewer kills.", self.name_of(winner)))
    }

    fn losses(&self, loser: Side) -> Option<String> {
        let camp = self.camp(loser);
        let (towers, barracks) = (TOWERS - camp.towers_standing()?, BARRACKS - camp.barracks_standing()?);
        Some(format!(
            "By the end {} had lost {towers} of {TOWERS} towers and {barracks} of {BARRACKS} barracks.",
            self.name_of(loser)
        ))
    }
}
