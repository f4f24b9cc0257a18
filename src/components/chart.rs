use leptos::prelude::*;

use crate::dota::record::Record;
use crate::format;

pub struct Point {
    pub label: String,
    pub rate: Option<f64>,
    pub note: String,
    /// Drawn hollow, at the end of a dashed line: a partial day, or few games.
    pub is_tentative: bool,
}

impl Point {
    pub fn win_rate(label: &str, record: Record) -> Self {
        Self { label: label.into(), rate: record.rate(), note: sample(record.games()), is_tentative: record.is_thin() }
    }
}

/// A number of games, short enough for a narrow column.
pub fn sample(games: u32) -> String {
    match games {
        0 => format::DASH.into(),
        1..10_000 => format::count(games),
        _ => format::fixed(f64::from(games) / 1000.0, 0) + "k",
    }
}

/// Places rates in a box of 100 by 100, each in the middle of its column.
pub struct Scale {
    low: f64,
    high: f64,
    columns: f64,
}

impl Scale {
    /// Spans the rates, but at least `least_span`, so that noise does not look like a swing.
    pub fn fitting(rates: &[Option<f64>], also: Option<f64>, least_span: f64) -> Self {
        let (low, high) = rates
            .iter()
            .flatten()
            .chain(&also)
            .fold((f64::MAX, 0.0_f64), |(low, high), rate| (low.min(*rate), high.max(*rate)));
        let margin = (least_span - (high - low)).max(0.0) / 2.0;
        Self { low: low - margin, high: high + margin, columns: format::float(rates.len() as u64) }
    }

    fn y(&self, rate: f64) -> u64 {
        format::whole(100.0 * (self.high - rate) / (self.high - self.low))
    }

    fn point(&self, column: usize, rate: f64) -> String {
        format!("{} {}", format::whole(100.0 * (format::float(column as u64) + 0.5) / self.columns), self.y(rate))
    }

    /// An SVG path through the rates that exist.
    pub fn line(&self, rates: &[Option<f64>]) -> String {
        let points: Vec<String> =
            rates.iter().enumerate().filter_map(|(column, rate)| Some(self.point(column, (*rate)?))).collect();
        if points.is_empty() { String::new() } else { ["M", &points.join(" ")].concat() }
    }
}

/// A line chart of rates. The list under it is both its axis and its text equivalent.
pub fn chart(title: &str, points: Vec<Point>, marks_even: bool) -> AnyView {
    let rates: Vec<Option<f64>> = points.iter().map(|point| point.rate).collect();
    let even = marks_even.then_some(0.5);
    let scale = Scale::fitting(&rates, even, 0.04);
    // Dots, firm dots, and the firm stretches of the line.
    let mut paths = [String::new(), String::new(), String::new()];
    let mut previous = None;
    for (column, point) in points.iter().enumerate() {
        let place = point.rate.map(|rate| scale.point(column, rate));
        if let Some(place) = &place {
            paths[0].extend(["M", place, "h0"]);
            if point.is_tentative {
                paths[1].extend(["M", place, "h0"]);
            } else {
                paths[2].extend([if previous.is_some() { "L" } else { "M" }, place]);
            }
        }
        previous = place.filter(|_| !point.is_tentative);
    }
    let [dots, hollows, firm] = paths;
    let even_height = even.filter(|_| !dots.is_empty()).map(|even| scale.y(even));
    let even_line = even_height.map(|y| format!("M0 {y}H100")).unwrap_or_default();
    let paths =
        [("even", even_line), ("tentative", scale.line(&rates)), ("line", firm), ("dots", dots), ("hollows", hollows)];
    let column = |Point { label, rate, note, .. }| {
        view! {
            <li><span>{label}" "</span><b>{format::percent(rate)}" "</b><small>{note}</small></li>
        }
    };
    view! {
        <figure class="chart">
            <figcaption>{title.to_owned()}</figcaption>
            <div class="plot" style=even_height.map(|y| format!("--even:{y}%"))>
                <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
                    {paths.into_iter().map(|(class, d)| view! { <path class=class d=d /> }).collect::<Vec<_>>()}
                </svg>
            </div>
            <ol>{points.into_iter().map(column).collect::<Vec<_>>()}</ol>
        </figure>
    }
    .into_any()
}
