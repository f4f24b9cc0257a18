//! A history over time.

use std::collections::BTreeMap;

use time::{Date, Duration};

use super::Game;
use crate::record::Record;

const MOST_POINTS: usize = 200;
const CALENDAR_WEEKS: i64 = 52;

/// How many games a rolling figure spans.
pub fn rolling_span(games: &[Game]) -> usize {
    if games.len() >= 1000 { 100 } else { 20 }
}

/// Evenly spaced runs of games, oldest first and ending with the newest game.
pub fn rolling(games: &[Game]) -> Vec<&[Game]> {
    let runs = games.windows(rolling_span(games));
    let step = runs.len().div_ceil(MOST_POINTS).max(1);
    runs.step_by(step).rev().collect()
}

/// Each day of the year up to the newest game, from a Monday. `date_of` gives the reader's date at a Unix time.
pub fn calendar(games: &[Game], date_of: impl Fn(u32) -> Date) -> Vec<(Date, Record)> {
    let dated = games.iter().filter_map(|game| Some((date_of(game.started?), game.won)));
    let Some((last, _)) = dated.clone().next() else { return Vec::new() };
    let first =
        last - Duration::weeks(CALENDAR_WEEKS) - Duration::days(last.weekday().number_days_from_monday().into());
    let days = std::iter::successors(Some(first), |day| day.next_day()).take_while(|day| *day <= last);
    let mut records: BTreeMap<_, _> = days.map(|day| (day, Record::default())).collect();
    for (day, won) in dated.take_while(|(day, _)| *day >= first) {
        *records.entry(day).or_default() += Record::of_result(won);
    }
    records.into_iter().collect()
}
