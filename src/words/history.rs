//! Words for a player's history.

use dota::history::Field;
use dota::history::splits::{Case, Circumstance, Group, HOURS_IN_A_GROUP, LAST_OF_SITTING, LeftOut, Split};

use crate::format::percent;
use crate::language::say;
use crate::words::Labelled;

fn field(field: Field) -> &'static str {
    match field {
        Field::Hero => "hero",
        Field::Mode => "mode",
        Field::Lobby => "lobby",
        Field::Side => "side",
        Field::Result => "result",
        Field::Party => "party",
        Field::Date => "date",
        Field::Length => "length",
    }
}

pub fn left_out(reason: LeftOut, games: usize) -> String {
    match reason {
        LeftOut::Lacks(lacking) => say!(left_out_for_lack, games, field = field(lacking)),
        LeftOut::FirstOfSitting => say!(left_out_first, games),
        LeftOut::AfterUnknownResult => say!(left_out_after_unknown, games),
        LeftOut::InLobby => say!(left_out_in_lobby, games),
    }
}

pub fn circumstance(circumstance: Circumstance) -> &'static str {
    match circumstance {
        Circumstance::LastResult => say!(within_sitting),
        Circumstance::NumberInSitting => say!(game_of_sitting),
        Circumstance::Side => say!(side),
        Circumstance::Party => say!(party_size),
        Circumstance::Length => say!(game_length),
        Circumstance::TimeOfDay => say!(time_of_day),
    }
}

pub fn case(case: Case) -> String {
    match case {
        Case::AfterWin => say!(after_win).into(),
        Case::AfterLoss => say!(after_loss).into(),
        Case::NumberInSitting(number @ LAST_OF_SITTING) => say!(nth_or_later, number),
        Case::NumberInSitting(number) => say!(nth_game, number),
        Case::Side(side) => side.label().into(),
        Case::Party(1) => say!(solo).into(),
        Case::Party(size) => say!(party_of, size),
        Case::Minutes { from: Some(from), to: Some(to) } => say!(minutes_between, from, to),
        Case::Minutes { from: None, to: Some(to) } => say!(minutes_under, to),
        Case::Minutes { from, to: None } => say!(minutes_from, from = from.unwrap_or(0)),
        Case::FromHour(hour) => format!("{hour:02}:00–{:02}:00", hour + HOURS_IN_A_GROUP),
    }
}

/// A group beside the rest of its split.
pub fn finding(split: &Split, group: &Group) -> String {
    let name = case(group.case);
    let rate = percent(group.record.rate());
    let rest = percent(group.rest.rate());
    match &split.groups[..] {
        [_, other] => say!(finding_of_two, name, rate, other = case(other.case), rest),
        _ => say!(finding_of_many, name, rate, rest),
    }
}
