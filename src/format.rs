//! Numbers and times as text, by integer arithmetic: float formatting would add to the wasm.

pub const DASH: &str = "–";
pub const DAY: u64 = 86_400;

#[expect(clippy::cast_precision_loss, reason = "times, ids and counts stay far below 2^53")]
pub fn float(value: u64) -> f64 {
    value as f64
}

/// The nearest whole number, held within the range of the type.
#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "saturating is the purpose")]
pub fn whole(value: f64) -> u64 {
    (value + 0.5) as u64
}

pub fn count(value: impl Into<u64>) -> String {
    let digits = value.into().to_string();
    let mut grouped = String::with_capacity(digits.len() + 4);
    for (position, digit) in digits.chars().enumerate() {
        if position > 0 && (digits.len() - position).is_multiple_of(3) {
            grouped.push(',');
        }
        grouped.push(digit);
    }
    grouped
}

/// `1 game`, `1,200 games`.
pub fn counted(value: impl TryInto<u64>, singular: &str, plural: &str) -> String {
    let value = value.try_into().unwrap_or(u64::MAX);
    [count(value).as_str(), " ", if value == 1 { singular } else { plural }].concat()
}

pub fn games(value: u32) -> String {
    counted(value, "game", "games")
}

pub fn fixed(value: f64, decimals: u8) -> String {
    if !value.is_finite() {
        return DASH.into();
    }
    let scale = 10_u64.pow(decimals.into());
    let scaled = whole(value.abs() * float(scale));
    let mut text = count(scaled / scale);
    if value < 0.0 && scaled > 0 {
        text.insert(0, '−');
    }
    if decimals > 0 {
        text.push('.');
        text.push_str(&(scale + scaled % scale).to_string()[1..]);
    }
    text
}

pub fn percent(rate: Option<f64>) -> String {
    rate.map_or_else(|| DASH.into(), |rate| fixed(rate * 100.0, 1) + "%")
}

/// A difference of two rates, in percentage points.
pub fn points(change: f64) -> String {
    [if change >= 0.0005 { "+" } else { "" }, &fixed(change * 100.0, 1)].concat()
}

pub fn ordinal(place: usize) -> String {
    let suffix = match (place % 100, place % 10) {
        (11..=13, _) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        (_, 3) => "rd",
        _ => "th",
    };
    format!("{place}{suffix}")
}

/// Minutes and seconds, or hours and minutes: `42:05`.
pub fn sixtieths(value: u32) -> String {
    format!("{}:{:02}", value / 60, value % 60)
}

/// Both times are Unix seconds.
pub fn ago(then: u64, now: u64) -> String {
    let age = now.saturating_sub(then);
    let units = [
        (365 * DAY, "year", "years"),
        (31 * DAY, "month", "months"),
        (DAY, "day", "days"),
        (3600, "hour", "hours"),
        (60, "minute", "minutes"),
    ];
    match units.into_iter().find(|unit| age >= unit.0) {
        Some((length, singular, plural)) => counted(age / length, singular, plural) + " ago",
        None => "just now".into(),
    }
}

/// The UTC date of a Unix time: `23 Oct 2022`.
pub fn date(time: u64) -> String {
    format!("{} {}", day_and_month(time), year(time))
}

pub fn year(time: u64) -> u64 {
    calendar(time).0
}

pub fn day_and_month(time: u64) -> String {
    let (_, month, day) = calendar(time);
    format!("{day} {month}")
}

fn calendar(time: u64) -> (u64, &'static str, u64) {
    const FROM_MARCH: [&str; 12] = ["Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec", "Jan", "Feb"];
    const DAYS_IN_400_YEARS: u64 = 146_097;
    // Years are counted from 1 March, which puts each leap day at the end of one.
    let days = time / DAY + 719_468;
    let in_era = days % DAYS_IN_400_YEARS;
    let year = (in_era - in_era / 1460 + in_era / 36_524 - in_era / (DAYS_IN_400_YEARS - 1)) / 365;
    let in_year = in_era - (365 * year + year / 4 - year / 100);
    let month = (5 * in_year + 2) / 153;
    let name = FROM_MARCH[usize::try_from(month).unwrap_or_default()];
    (days / DAYS_IN_400_YEARS * 400 + year + u64::from(month >= 10), name, in_year - (153 * month + 2) / 5 + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_grouped_and_rounded() {
        let cases = [
            (1264.0, 0, "1,264"),
            (0.05, 2, "0.05"),
            (-1.25, 1, "−1.3"),
            (-0.04, 1, "0.0"),
            (999.96, 1, "1,000.0"),
            (f64::NAN, 1, DASH),
        ];
        for (value, decimals, text) in cases {
            assert_eq!(fixed(value, decimals), text);
        }
        assert_eq!(
            [percent(Some(0.5294)), percent(None), points(0.012), points(-0.012)],
            ["52.9%", DASH, "+1.2", "−1.2"]
        );
        assert_eq!([1, 2, 3, 11, 112, 121].map(ordinal), ["1st", "2nd", "3rd", "11th", "112th", "121st"]);
    }

    #[test]
    fn times_read_naturally() {
        assert_eq!(
            [0, 1_709_164_800, 1_666_516_003, 1_767_225_600].map(date),
            ["1 Jan 1970", "29 Feb 2024", "23 Oct 2022", "1 Jan 2026"]
        );
        assert_eq!(
            [59, 60, 7200, 364 * DAY, 800 * DAY].map(|now| ago(0, now)),
            ["just now", "1 minute ago", "2 hours ago", "11 months ago", "2 years ago"]
        );
        assert_eq!((ago(100, 0), sixtieths(2525)), ("just now".into(), "42:05".into()));
    }
}
