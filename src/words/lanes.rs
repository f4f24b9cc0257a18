use super::team;
use crate::dota::Choice;
use crate::dota::matches::Match;
use crate::dota::matches::lanes::{Contest, LaneOutcome, Outnumbered};
use crate::format::count;

pub fn lane_verdict(game: &Match, outcome: &LaneOutcome) -> String {
    let lane = outcome.lane.label();
    match outcome.contest {
        Some(Contest { winner: Some(side), margin, .. }) => {
            format!("{lane}: {} by {} gold", team(game, side), count(margin))
        }
        Some(_) => format!("{lane}: even"),
        None => lane.into(),
    }
}

pub fn lane_odds(game: &Match, outcome: &LaneOutcome) -> Option<String> {
    let Outnumbered { side, heroes, against } = outcome.contest?.outnumbered?;
    let team = team(game, side);
    Some(match (heroes, against) {
        (1, 2) => format!("{team} played one against two. Only the richer of the two is compared."),
        (1, _) => format!("{team} played one against {against}. Only the richest of those is compared."),
        _ => format!("{team} played {heroes} against {against}. Only the richest {heroes} of those are compared."),
    })
}
