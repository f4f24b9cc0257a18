use dota::matches::Match;
use dota::matches::lanes::{Contest, LaneOutcome, Outnumbered};

use super::team;
use crate::language::say;
use crate::words::Labelled;

pub fn lane_verdict(game: &Match, outcome: &LaneOutcome) -> String {
    let lane = outcome.lane.label();
    match outcome.contest {
        Some(Contest { winner: Some(side), margin, .. }) => {
            say!(lane_won, lane, team = team(game, side), gold = margin)
        }
        Some(_) => say!(lane_even, lane),
        None => lane.into(),
    }
}

pub fn lane_odds(game: &Match, outcome: &LaneOutcome) -> Option<String> {
    let Outnumbered { side, heroes, against } = outcome.contest?.outnumbered?;
    let team = team(game, side);
    Some(match (heroes, against) {
        (1, 2) => say!(one_against_two, team),
        (1, _) => say!(one_against_many, team, against),
        _ => say!(few_against_many, team, heroes, against),
    })
}
