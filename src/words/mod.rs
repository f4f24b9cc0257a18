//! Words for the facts that `dota` gives. It picks the message for each, and fills it in.

mod buildings;
mod combat;
mod events;
mod failures;
mod fights;
mod heroes;
pub mod history;
mod labels;
mod lanes;
pub mod modes;
mod positions;
mod skills;
mod story;
#[cfg(test)]
mod tests;
mod titles;

pub use buildings::{left_standing, still_up};
pub use combat::{LogNames, NamedAmount, dealt_mismatch};
use dota::matches::Match;
use dota::matches::event::PlayerIndex;
use dota::roster::Roster;
use dota::side::Side;
use dota::stats::Placing;
pub use events::{death_cause, untold_kills};
pub use failures::failure_message;
pub use fights::fight_figures;
pub use heroes::{coverage, metric_name, role_list, stat_text, stats_basis, traits_of};
pub use labels::Labelled;
pub(crate) use labels::{labelled_choice, labels};
pub use lanes::{lane_odds, lane_verdict};
pub use positions::{guessed, played_as, positions_basis};
pub use skills::{drafted, learned};
pub use story::headline;
pub use titles::{
    HeroNames, Titled, medal_name, medal_of, opponent_title, player_title, team_title, title_or_anonymous,
};

use crate::language::say;

/// The team's name, or else the side's.
pub fn team(game: &Match, side: Side) -> &str {
    game.side(side).name.as_deref().unwrap_or(side.label())
}

/// Radiant's name, then Dire's.
pub fn teams(game: &Match) -> [String; 2] {
    [Side::Radiant, Side::Dire].map(|side| team(game, side).into())
}

/// The ending of an English possessive.
pub fn apostrophe(name: &str) -> &'static str {
    if name.ends_with('s') { "’" } else { "’s" }
}

pub fn standing(Placing { place, among, ties }: Placing) -> String {
    match ties {
        0 => say!(place_among, place, among),
        _ => say!(place_tied, place, among, ties),
    }
}

/// Tells the facts of one match.
#[derive(Clone, Copy)]
pub struct MatchWords<'a> {
    pub game: &'a Match,
    pub roster: &'a Roster,
}

impl<'a> MatchWords<'a> {
    pub fn new(game: &'a Match, roster: &'a Roster) -> Self {
        Self { game, roster }
    }

    pub fn hero(self, who: PlayerIndex) -> String {
        self.roster.name_of(self.game.players.get(who).and_then(|player| player.hero))
    }

    fn team(self, side: Side) -> &'a str {
        team(self.game, side)
    }
}
