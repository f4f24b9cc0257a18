//! The lanes at 10:00. Who stood in which is the parser's guess.

use super::Match;
use super::participant::Participant;
use crate::dota::side::Side;
use crate::dota::{Choice, choice};

pub const LANING_MINUTES: usize = 10;
/// A smaller difference in gold earned is about one kill.
const EVEN_WITHIN: i64 = 500;

choice!(Lane {
    Top = "top" "Top",
    Middle = "middle" "Middle",
    Bottom = "bottom" "Bottom",
    Jungle = "jungle" "Jungle",
});

pub struct LaneOutcome<'a> {
    pub lane: Lane,
    pub players: Vec<&'a Participant>,
    /// Radiant's, in gold earned. There is none where a side had nobody, or in the jungle.
    pub lead: Option<i64>,
}

impl LaneOutcome<'_> {
    pub fn winner(&self) -> Option<Side> {
        Side::ahead_by(self.lead.filter(|lead| lead.abs() > EVEN_WITHIN)?)
    }
}

impl Match {
    pub fn lanes(&self) -> Vec<LaneOutcome<'_>> {
        let gold = |player: &Participant| player.progress.gold.get(LANING_MINUTES).copied().map(i64::from);
        let outcome = |lane| {
            let players: Vec<_> =
                self.players.iter().filter(|player| player.lane == Some(lane) && gold(player).is_some()).collect();
            let of = |side| {
                players
                    .iter()
                    .filter(|player| player.side == side)
                    .filter_map(|player| gold(player))
                    .reduce(|a, b| a + b)
            };
            let lead = of(Side::Radiant).zip(of(Side::Dire)).map(|(radiant, dire)| radiant - dire);
            (!players.is_empty()).then(|| LaneOutcome { lane, players, lead: lead.filter(|_| lane != Lane::Jungle) })
        };
        Lane::all().filter_map(outcome).collect()
    }
}
