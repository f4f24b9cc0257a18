//! The time along a graph's foot.

use az::Az;
use time::Date;

use crate::components::clock::{local, local_date, local_midnight};
use crate::components::scale::Scale;
use crate::format;

const MOST_TICKS: usize = 6;

/// A place on the axis, and what it is called.
pub(super) type Stop = (f64, String);

pub struct Axis {
    /// One for each value of a line, in order.
    pub(super) points: Vec<Stop>,
    pub(super) ticks: Vec<Stop>,
    pub(super) scale: Scale,
}

impl Axis {
    pub fn minutes(count: usize) -> Self {
        let stop = |minute: f64| (minute, format!("{}:00", format::fixed(minute, 0)));
        let scale = Scale::spanning([0.0, count.saturating_sub(1).az()]);
        let ticks = scale.ticks(scale.round_step(1.0, (MOST_TICKS - 1).az::<f64>() + 0.99)).map(stop).collect();
        Self { points: (0..count).map(|minute| stop(minute.az())).collect(), ticks, scale }
    }

    /// Of Unix times, oldest first. Equal spans of time get equal room.
    pub fn dates(times: &[u32]) -> Self {
        let day = |time: &u32| local(*time).date();
        let ends = times.first().map(day).zip(times.last().map(day));
        let ticks = ends.map(|(first, last)| round_dates(first, last)).unwrap_or_default();
        Self {
            points: times.iter().map(|time| (f64::from(*time), local_date(*time))).collect(),
            ticks: ticks.into_iter().map(|(date, label)| (local_midnight(date).az(), label)).collect(),
            scale: Scale::spanning(times.iter().copied().map(f64::from)),
        }
    }

    /// The point nearest to a fraction of the width.
    pub(super) fn nearest(&self, fraction: f64) -> usize {
        let distance = |point: &usize| (self.scale.fraction(self.points[*point].0) - fraction).abs();
        (0..self.points.len()).min_by(|one, other| distance(one).total_cmp(&distance(other))).unwrap_or(0)
    }
}

/// The finest few of the days, Mondays, months or years that begin after `first`, up to `last`.
fn round_dates(first: Date, last: Date) -> Vec<(Date, String)> {
    let days = std::iter::successors(first.next_day(), |day| day.next_day()).take_while(|day| *day <= last);
    let few = |dates: Vec<Date>| Some(dates).filter(|dates| dates.len() <= MOST_TICKS);
    let by_days = [1, 2, 7, 14].into_iter().find_map(|step| {
        few(days.clone().filter(|day| day.to_julian_day() % step == 0).take(MOST_TICKS + 1).collect())
    });
    if let Some(dates) = by_days {
        return dates.into_iter().map(|date| (date, format::day_and_month(date))).collect();
    }
    let months: Vec<_> = days.filter(|day| day.day() == 1).collect();
    let number = |date: &Date| date.year() * 12 + i32::from(u8::from(date.month())) - 1;
    let by_months = [1, 3, 6, 12, 24, 60, 600].into_iter().find_map(|step| {
        Some((step, few(months.iter().copied().filter(|month| number(month) % step == 0).collect())?))
    });
    let (step, dates) = by_months.unwrap_or_default();
    let label = |date: Date| if step < 12 { format::month_and_year(date) } else { date.year().to_string() };
    dates.into_iter().map(|date| (date, label(date))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use dota::dates::DAY;

    fn labels(axis: Axis) -> String {
        axis.ticks.into_iter().map(|(_, label)| label).collect::<Vec<_>>().join(", ")
    }

    #[test]
    fn ticks_are_round_and_dates_are_even_in_time() {
        assert_eq!(labels(Axis::minutes(53)), "0:00, 10:00, 20:00, 30:00, 40:00, 50:00");
        let from_2024 =
            |days: &[u32]| Axis::dates(&days.iter().map(|day| 1_704_100_000 + day * DAY).collect::<Vec<_>>());
        assert_eq!(labels(from_2024(&[0, 22])), "8 Jan, 15 Jan, 22 Jan");
        assert_eq!(labels(from_2024(&[0, 300])), "Apr 2024, Jul 2024, Oct 2024");
        assert_eq!(labels(from_2024(&[0, 1500])), "2025, 2026, 2027, 2028");
        assert_eq!(from_2024(&[0, 1, 2, 100]).nearest(0.5), 2);
    }
}
