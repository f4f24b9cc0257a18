//! A line chart of a few rates, each with its figure under it.

use az::Az;
use dota::record::Record;
use leptos::prelude::*;

use super::scale::Scale;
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
            games => format::short((f64::from(games) / 1000.0).round() * 1000.0),
        };
        Self { label: label.into(), rate: record.rate(), note, is_tentative: record.is_thin() }
    }
}

/// The list under the plot is both its axis and its text equivalent.
#[component]
pub fn Chart(
    title: &'static str,
    points: Vec<Point>,
    /// Keeps 50% on the scale.
    #[prop(optional)]
    marks_even: bool,
) -> impl IntoView {
    let scale =
        Scale::spanning(points.iter().filter_map(|point| point.rate).chain(marks_even.then_some(0.5))).at_least(0.04);
    let step = scale.round_step(0.01, 2.5);
    let scale = scale.rounded(step);
    let columns = Scale::spanning([-0.5, points.len().az::<f64>() - 0.5]);
    // In percent of an unscaled box: WebKit stretches the dots of a scaled one.
    let dot = |(column, point): (usize, &Point)| {
        Some((format!("{}%", columns.across(column.az())), format!("{}%", scale.down(point.rate?)), point.is_tentative))
    };
    let dots: Vec<_> = points.iter().enumerate().filter_map(dot).collect();
    let lines = dots.iter().cloned().zip(dots.iter().skip(1).cloned());
    let lines = lines
        .map(|((x1, y1, from), (x2, y2, to))| view! { <line x1=x1 y1=y1 x2=x2 y2=y2 class:tentative=from || to /> })
        .collect_view();
    let has_rates = !dots.is_empty();
    let ticks = scale.ticks(step).filter(|_| has_rates).map(|rate| {
        let y = format!("{}%", scale.down(rate));
        view! {
            <line class="grid" x2="100%" y1=y.clone() y2=y.clone() />
            <text x="-3" y=y.clone() dy="0.35em">
                {format::whole_percent(rate)}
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
            <svg aria-hidden="true">{ticks.collect_view()}{lines}{dots.collect_view()}</svg>
            <ol>{points.into_iter().map(column).collect_view()}</ol>
        </figure>
    }
}
