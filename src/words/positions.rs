//! Words for where heroes are played.

use std::fmt::Display;

use dota::dates::parse_date;
use dota::positions::{BroadPosition, Guess, PositionTable, Shares};

use super::Labelled;
use crate::format::{self, commas, paragraph, whole_percent};
use crate::language::say;

/// `Mid 58%, Carry 39%`
pub fn played_as(shares: Option<Shares>) -> String {
    let Some(shares) = shares else { return say!(position_unknown).into() };
    let words = |(position, share): (BroadPosition, f64)| {
        say!(share_of_position, position = position.label(), share = whole_percent(share))
    };
    commas(&shares.played().into_iter().map(words).collect::<Vec<_>>())
}

/// `Mid`, `Mid or Carry`, `Perhaps Mid`
pub fn guessed(guess: Guess<impl Display + Copy>) -> String {
    match guess.map(|name| name.to_string()) {
        Guess::Likely(name) => name,
        Guess::Either(most, last) => say!(list_or, most, last),
        Guess::Perhaps(name) => say!(perhaps, name),
        Guess::Unknown => say!(unclear).into(),
    }
}

/// How positions are known, and from which games.
pub fn positions_basis(PositionTable { games, last_day, credit, .. }: &PositionTable) -> String {
    let sentences = [
        Some(say!(positions_method).into()),
        Some(say!(positions_of_games, games = *games)),
        last_day.as_deref().and_then(parse_date).map(|day| say!(last_game_on, date = format::date(day))),
        credit.as_ref().map(|credit| say!(games_credit, credit)),
    ];
    paragraph(sentences.into_iter().flatten())
}
