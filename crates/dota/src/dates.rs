use time::Date;

/// In seconds.
pub const DAY: u32 = 86_400;

/// Reads `2024-12-31`.
pub fn parse_date(text: &str) -> Option<Date> {
    let mut parts = text.trim().splitn(3, '-');
    let (year, month) = (parts.next()?.parse().ok()?, parts.next()?.parse::<u8>().ok()?);
    Date::from_calendar_date(year, month.try_into().ok()?, parts.next()?.parse().ok()?).ok()
}
