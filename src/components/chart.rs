//! A line chart of a few rates, each with its figure under it.

use az::Az;
use leptos::prelude::*;

use crate::dota::record::Record;
use crate::format;

#[derive(Clone)]
pub struct Point {
    pub label: String,
    pub rate: Option<f64>,
    pub note: String,
    /// Drawn hollow, at the end of a dashed line: a partial day, or few games.
    pub is_tentative: bool,
}

impl Point {
    pub fn win_rate(label: &str, record: Record) -> Self {
        let note = match record.games() {
            0 => format::DASH.into(),
            games @ 1..10_000 => format::count(games),
            games => format!("{}k", format::fixed(f64::from(games) / 1000.0, 0)),
        };
        Self { label: label.into(), rate: record.rate(), note, is_tentative: record.is_thin() }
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
        let shown = || rates.iter().flatten().chain(&also).copied();
        let (low, high) = (shown().fold(1.0, f64::min), shown().fold(0.0, f64::max));
        let margin = (least_span - (high - low)).max(0.0) / 2.0;
        Self { low: low - margin, high: high + margin, columns: rates.len().az() }
    }

    fn x(&self, column: usize) -> String {
        format::fixed(100.0 * (column.az::<f64>() + 0.5) / self.columns, 1)
    }

    fn y(&self, rate: f64) -> String {
        format::fixed(100.0 * (self.high - rate) / (self.high - self.low), 0)
    }

    /// The `points` of an SVG polyline through the rates that exist.
    pub fn polyline(&self, rates: &[Option<f64>]) -> String {
        let point = |(column, rate): (usize, &Option<f64>)| Some(format!("{},{}", self.x(column), self.y((*rate)?)));
        rates.iter().enumerate().filter_map(point).collect::<Vec<_>>().join(" ")
    }
}

/// The list under the plot is both its axis and its text equivalent.
#[component]
pub fn Chart(
    title: &'static str,
    points: Vec<Point>,
    /// Draws a line at 50%.
    #[prop(optional)]
    marks_even: bool,
) -> impl IntoView {
    let even = marks_even.then_some(0.5);
    let scale = Scale::fitting(&points.iter().map(|point| point.rate).collect::<Vec<_>>(), even, 0.04);
    // In percent of an unscaled box: WebKit stretches the dots of a scaled one.
    let dot = |(column, point): (usize, &Point)| {
        Some((format!("{}%", scale.x(column)), format!("{}%", scale.y(point.rate?)), point.is_tentative))
    };
    let dots: Vec<_> = points.iter().enumerate().filter_map(dot).collect();
    let lines = dots.iter().cloned().zip(dots.iter().skip(1).cloned());
    let lines = lines
        .map(|((x1, y1, from), (x2, y2, to))| view! { <line x1=x1 y1=y1 x2=x2 y2=y2 class:tentative=from || to /> })
        .collect_view();
    let even = even.filter(|_| !dots.is_empty()).map(|even| format!("{}%", scale.y(even)));
    let even = even.map(|y| {
        view! {
            <line class="grid" x1="24" x2="100%" y1=y.clone() y2=y.clone() />
            <text y=y.clone() dy="0.35em">
                "50%"
            </text>
        }
    });
    let dots =
        dots.into_iter().map(|(x, y, is_tentative)| view! { <circle cx=x cy=y r="3" class:tentative=is_tentative /> });
    let column = |Point { label, rate, note, .. }| {
        view! {
            <li>
                <span>{label}" "</span>
                <b>{format::percent(rate)}" "</b>
                <small>{note}</small>
            </li>
        }
    };
    view! {
        <figure class="chart">
            <figcaption>{title}</figcaption>
            <svg aria-hidden="true">{even}{lines}{dots.collect_view()}</svg>
            <ol>{points.into_iter().map(column).collect_view()}</ol>
        </figure>
    }
}
