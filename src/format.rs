//! Numbers and times as text.

use std::borrow::Borrow;

use az::{Az, CheckedAs};
use dota::dates;
use time::{Date, UtcDateTime};

use crate::bidi::isolated;
use crate::language::say;

pub const DASH: &str = "–";

pub fn or_dash(text: Option<String>) -> String {
    text.unwrap_or_else(|| DASH.into())
}

/// The parts that there are, with dots between.
pub fn dotted<'a>(parts: impl IntoIterator<Item = Option<&'a str>>) -> Option<String> {
    let parts: Vec<_> = parts.into_iter().flatten().map(isolated).collect();
    (!parts.is_empty()).then(|| parts.join(" · "))
}

/// `a, b, c`
pub fn commas(names: &[impl Borrow<str>]) -> String {
    names.iter().map(|name| isolated(name.borrow())).collect::<Vec<_>>().join(say!(list_comma))
}

/// `a, b and c`
pub fn listed(names: &[String]) -> String {
    match names {
        [most @ .., last] if !most.is_empty() => say!(list_and, most = commas(most), last),
        _ => names.concat(),
    }
}

/// Sentences, one after another.
pub fn paragraph(sentences: impl IntoIterator<Item = String>) -> String {
    sentences.into_iter().collect::<Vec<_>>().join(say!(sentence_gap))
}

fn grouped(value: u64) -> String {
    match value {
        ..1000 => value.to_string(),
        _ => format!("{}{}{:03}", grouped(value / 1000), say!(number_group), value % 1000),
    }
}

pub fn count(value: impl TryInto<u64>) -> String {
    grouped(value.try_into().unwrap_or_default())
}

pub fn fixed(value: f64, decimals: u8) -> String {
    let scale = 10_u64.pow(decimals.into());
    // Halves go up, as in the game. `format!` would take them to the even digit.
    let Some(units) = (value.abs() * scale.az::<f64>()).round().checked_as::<u64>() else { return DASH.into() };
    let sign = if value < 0.0 && units > 0 { "−" } else { "" };
    let whole = grouped(units / scale);
    match usize::from(decimals) {
        0 => format!("{sign}{whole}"),
        width => format!("{sign}{whole}{}{:0width$}", say!(number_decimal), units % scale),
    }
}

/// For a round number on an axis: `500`, `20k`. Chinese counts in tens of thousands, and has `1.5万`.
pub fn short(value: f64) -> String {
    let unit = f64::from(say!(large_unit).parse().unwrap_or(1000_u32));
    if value.abs() >= unit && value % 1000.0 == 0.0 {
        say!(in_large_units, number = fixed(value / unit, (value % unit != 0.0).into()))
    } else {
        fixed(value, 0)
    }
}

/// With a plus for what is above zero.
pub fn signed(value: f64, decimals: u8) -> String {
    let text = fixed(value, decimals);
    if value > 0.0 && text != fixed(0.0, decimals) { format!("+{text}") } else { text }
}

pub fn percent(rate: Option<f64>) -> String {
    or_dash(rate.map(|rate| say!(percent, number = fixed(rate * 100.0, 1))))
}

pub fn whole_percent(rate: f64) -> String {
    say!(percent, number = fixed(rate * 100.0, 0))
}

/// A difference of two rates, in percentage points.
pub fn points(change: f64) -> String {
    signed(change * 100.0, 1)
}

pub fn megabytes(bytes: u64) -> String {
    say!(megabytes, number = fixed(bytes.az::<f64>() / 1e6, 1))
}

/// Seconds as a game's clock shows them: `42:05`, or `−0:38` before the horn.
pub fn clock(seconds: impl Into<i64>) -> String {
    let seconds: i64 = seconds.into();
    format!("{}{}:{:02}", if seconds < 0 { "−" } else { "" }, seconds.abs() / 60, seconds.abs() % 60)
}

/// Seconds as minutes: `12`, or `7.5`.
pub fn minutes(seconds: u32) -> String {
    fixed(f64::from(seconds) / 60.0, (!seconds.is_multiple_of(60)).into())
}

/// `0:33:13`. A spreadsheet would take `33:13` for hours.
pub fn hours_clock(seconds: u32) -> String {
    format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
}

/// `2025-07-15 19:59`, which spreadsheets read in any language.
pub fn sortable_time(time: UtcDateTime) -> String {
    format!("{}-{:02}-{:02} {}", time.year(), u8::from(time.month()), time.day(), time_of_day(time))
}

/// Both times are Unix seconds.
pub fn ago(then: u64, now: u64) -> String {
    const DAY: u64 = dates::DAY as u64;
    match now.saturating_sub(then) {
        ..60 => say!(just_now).into(),
        age @ ..3600 => say!(minutes_ago, count = age / 60),
        age @ ..DAY => say!(hours_ago, count = age / 3600),
        age if age < 31 * DAY => say!(days_ago, count = age / DAY),
        age if age < 365 * DAY => say!(months_ago, count = age / (31 * DAY)),
        age => say!(years_ago, count = age / (365 * DAY)),
    }
}

/// A Unix time on the calendar. To read it in a zone, add the zone's offset first.
pub fn calendar(seconds: impl TryInto<i64>) -> UtcDateTime {
    let time = seconds.try_into().ok().and_then(|seconds| UtcDateTime::from_unix_timestamp(seconds).ok());
    time.unwrap_or(UtcDateTime::UNIX_EPOCH)
}

/// `23 Oct 2022`
pub fn date(date: Date) -> String {
    say!(whole_date, day = date.day(), month = month_of(date), year = date.year())
}

pub fn day_and_month(date: Date) -> String {
    say!(day_and_month, day = date.day(), month = month_of(date))
}

fn month_of(date: Date) -> String {
    say!(month_of_date, month = u8::from(date.month()))
}

pub fn month_and_year(date: Date) -> String {
    say!(month_and_year, month = say!(month_alone, month = u8::from(date.month())), year = date.year())
}

pub fn time_of_day(time: UtcDateTime) -> String {
    format!("{:02}:{:02}", time.hour(), time.minute())
}

/// `23 Oct 2022, 09:06`
pub fn date_and_time(time: UtcDateTime) -> String {
    say!(date_and_time, date = date(time.date()), time = time_of_day(time))
}

#[cfg(test)]
mod tests {
    use super::*;
    use dota::dates::DAY;

    #[test]
    fn numbers_are_grouped_and_rounded() {
        let cases = [
            (1264.0, 0, "1,264"),
            (0.05, 2, "0.05"),
            (-1.25, 1, "−1.3"),
            (-0.04, 1, "0.0"),
            (999.96, 1, "1,000.0"),
            (1_002_003.004, 2, "1,002,003.00"),
            (f64::NAN, 1, DASH),
            (f64::INFINITY, 0, DASH),
        ];
        for (value, decimals, text) in cases {
            assert_eq!(fixed(value, decimals), text);
        }
        assert_eq!(
            [percent(Some(0.5294)), percent(None), points(0.012), points(-0.012), points(0.0001)],
            ["52.9%", DASH, "+1.2", "−1.2", "0.0"]
        );
    }

    #[test]
    #[cfg(not(target_arch = "wasm32"))]
    fn an_axis_shortens_large_numbers_as_each_language_does() {
        let axis = || [0.0, 500.0, 5000.0, 15_000.0, 20_000.0].map(short).join(" ").replace('\u{a0}', " ");
        assert_eq!(axis(), "0 500 5k 15k 20k");
        for (language, ticks) in [("ru", "0 500 5 тыс. 15 тыс. 20 тыс."), ("zh-CN", "0 500 5,000 1.5万 2万")]
        {
            crate::language::choose(language).unwrap();
            assert_eq!(axis(), ticks);
        }
    }

    #[test]
    fn times_read_naturally() {
        assert_eq!(
            [0, 1_709_164_800, 1_666_516_003, 1_767_225_600].map(|time: u32| date(calendar(time).date())),
            ["1 Jan 1970", "29 Feb 2024", "23 Oct 2022", "1 Jan 2026"]
        );
        assert_eq!(
            [59, 60, 7200, 364 * DAY, 800 * DAY].map(|now| ago(0, now.into())),
            ["just now", "1 minute ago", "2 hours ago", "11 months ago", "2 years ago"]
        );
        assert_eq!([ago(100, 0), clock(2525), clock(-38)], ["just now", "42:05", "−0:38"]);
    }
}
