//! Who played which position.

use super::Match;
use super::participant::Participant;
use crate::Choice;
use crate::modes::ABILITY_DRAFT;
use crate::positions::laning::{self, Laning};
use crate::positions::{BroadPosition, Guess, Position, PositionTable, Seating, TEAM};
use crate::side::Side;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PlayedPosition {
    /// By OpenDota's rule, from the replay.
    Ruled(Position),
    /// From the line-up and its last hits.
    Estimated(Guess<BroadPosition>),
}

impl Match {
    /// In the order of [`players_of`](Self::players_of). Only a side of five has positions.
    pub fn positions(&self, side: Side, table: &PositionTable) -> Option<[PlayedPosition; TEAM]> {
        let team: [&Participant; TEAM] = self.players_of(side).collect::<Vec<_>>().try_into().ok()?;
        if let Some(seating) = as_given(team).or_else(|| by_rule(team)) {
            return Some(seating.map(PlayedPosition::Ruled));
        }
        // There a hero says nothing of its spells.
        if self.mode == Some(ABILITY_DRAFT) {
            return None;
        }
        let mut line_up = table.line_up(&of_each(team, |player| player.hero)?);
        if let Some(last_hits) = of_each(team, |player| player.score.last_hits) {
            line_up = line_up.given_last_hits(last_hits);
        }
        Some(std::array::from_fn(|seat| PlayedPosition::Estimated(line_up.position_of(seat))))
    }
}

fn as_given(team: [&Participant; TEAM]) -> Option<Seating> {
    of_each(team, |player| player.position).filter(|seating| Position::all().all(|own| seating.contains(&own)))
}

fn by_rule(team: [&Participant; TEAM]) -> Option<Seating> {
    let laning = |Participant { progress, purchases, lane_role, .. }: &Participant| {
        Laning::new(&progress.gold, &progress.last_hits, purchases, (*lane_role)?)
    };
    of_each(team, laning).map(laning::seating)
}

/// `None` unless all five have it.
fn of_each<T>(team: [&Participant; TEAM], get: impl Fn(&Participant) -> Option<T>) -> Option<[T; TEAM]> {
    team.into_iter().filter_map(get).collect::<Vec<_>>().try_into().ok()
}
