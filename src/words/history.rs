//! Words for a player's history.

use crate::dota::Choice;
use crate::dota::history::Field;
use crate::dota::history::splits::{Case, Circumstance, Group, HOURS_IN_A_GROUP, LAST_OF_SITTING, LeftOut, Split};
use crate::format::{counted, ordinal, percent};

fn field(field: Field) -> &'static str {
    match field {
        Field::Hero => "hero",
        Field::Mode => "mode",
        Field::Lobby => "lobby",
        Field::Side => "side",
        Field::Result => "result",
        Field::Party => "party size",
        Field::Date => "date",
        Field::Length => "length",
    }
}

pub fn left_out(reason: LeftOut, games: usize) -> String {
    let games = counted(games, "game", "games");
    match reason {
        LeftOut::Lacks(lacking) => format!("Left out: {games} with no recorded {}.", field(lacking)),
        LeftOut::FirstOfSitting => format!("Left out: {games} that began a sitting."),
        LeftOut::AfterUnknownResult => format!("Left out: {games} after one with no result."),
        LeftOut::InLobby => format!("Left out: {games} in a lobby, where all are one party."),
    }
}

pub fn circumstance(circumstance: Circumstance) -> &'static str {
    match circumstance {
        Circumstance::LastResult => "Within a sitting",
        Circumstance::NumberInSitting => "Game of the sitting",
        Circumstance::Side => "Side",
        Circumstance::Party => "Party size",
        Circumstance::Length => "Game length",
        Circumstance::TimeOfDay => "Time of day",
    }
}

pub fn case(case: Case) -> String {
    match case {
        Case::AfterWin => "After a win".into(),
        Case::AfterLoss => "After a loss".into(),
        Case::NumberInSitting(LAST_OF_SITTING) => format!("{} or later", ordinal(LAST_OF_SITTING as usize)),
        Case::NumberInSitting(number) => format!("{} game", ordinal(number as usize)),
        Case::Side(side) => side.label().into(),
        Case::Party(1) => "Solo".into(),
        Case::Party(size) => format!("Party of {size}"),
        Case::Minutes { from: Some(from), to: Some(to) } => format!("{from} to {to} min"),
        Case::Minutes { from: None, to: Some(to) } => format!("Under {to} min"),
        Case::Minutes { from, to: None } => format!("{} min or more", from.unwrap_or(0)),
        Case::FromHour(hour) => format!("{hour:02}:00–{:02}:00", hour + HOURS_IN_A_GROUP),
    }
}

/// A group beside the rest of its split.
pub fn finding(split: &Split, group: &Group) -> String {
    let (name, rate, rest) = (case(group.case), percent(group.record.rate()), percent(group.rest.rate()));
    match &split.groups[..] {
        [_, other] => format!("{name}: {rate}. {}: {rest}.", case(other.case)),
        _ => format!("{name}: {rate}. The rest: {rest}."),
    }
}
