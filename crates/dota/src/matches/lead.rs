//! The course of the lead: in gold earned, unless it says otherwise.

use super::Match;
use super::participant::Progress;
use crate::side::Side;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Peak {
    pub side: Side,
    pub minute: usize,
    pub gold: u32,
}

impl Match {
    /// The side's biggest lead, if it ever led.
    pub fn peak(&self, side: Side) -> Option<Peak> {
        let leads = self.gold_lead.iter().enumerate().filter(|(_, lead)| Side::ahead_by((**lead).into()) == Some(side));
        let peaks = leads.map(|(minute, lead)| Peak { side, minute, gold: lead.unsigned_abs() });
        peaks.rev().max_by_key(|peak| peak.gold)
    }

    /// The minute from which the side led to the end.
    pub fn leads_from(&self, side: Side) -> Option<usize> {
        let last_without = self.gold_lead.iter().rposition(|lead| Side::ahead_by((*lead).into()) != Some(side));
        Some(last_without.map_or(0, |minute| minute + 1)).filter(|minute| *minute < self.gold_lead.len())
    }

    /// Radiant's, at each minute for which every player has a net worth.
    pub fn net_worth_lead(&self) -> Vec<i64> {
        let total = |side| self.total_by_minute(side, |progress| &progress.net_worth);
        total(Side::Radiant).into_iter().zip(total(Side::Dire)).map(|(radiant, dire)| radiant - dire).collect()
    }

    /// A side's running total, for as long as all its players have one.
    pub fn total_by_minute(&self, side: Side, figure: fn(&Progress) -> &[i32]) -> Vec<i64> {
        let minutes = self.players_of(side).map(|player| figure(&player.progress).len()).min().unwrap_or(0);
        (0..minutes)
            .map(|minute| self.players_of(side).map(|player| i64::from(figure(&player.progress)[minute])).sum())
            .collect()
    }
}
