//! A plot's lines, ticks and marks.

use dota::Choice;
use dota::side::Side;
use leptos::prelude::*;
use slice_store::Shared;

use super::plot::{Line, Look, Plot, PlotShape};
use super::width_in_digits;
use crate::components::scale::Scale;

impl Look {
    pub(super) fn key(self) -> String {
        match self {
            Self::Nth(number) => number.to_string(),
            Self::Side(side) => side.key().into(),
        }
    }
}

/// In a box of 100 by 100, which is stretched to fit.
fn points(plot: &Plot, line: &Line, scale: Scale) -> String {
    let mut points = Vec::new();
    for (position, ((at, _), value)) in plot.axis.points.iter().zip(&line.values).enumerate() {
        let held =
            position.checked_sub(1).filter(|_| plot.shape == PlotShape::Stairs).map(|before| line.values[before]);
        for value in held.into_iter().chain([*value]) {
            points.push(format!("{},{}", plot.axis.scale.across(*at), scale.down(value)));
        }
    }
    points.join(" ")
}

#[component]
pub fn Drawing(plot: Shared<Plot>) -> impl IntoView {
    let (scale, step) = plot.scale();
    let levels: Vec<_> = scale.ticks(step).map(|value| (value, (plot.tick_text)(value))).collect();
    let level = |(value, label): &(f64, String)| {
        view! {
            <span class="level" style=format!("top:{}%", scale.down(*value))>
                {label.clone()}
            </span>
        }
    };
    let grid = |(value, _): &(f64, String)| {
        view! { <line class="grid" x2="100" y1=scale.down(*value) y2=scale.down(*value) /> }
    };
    let line = |line: &Line| view! { <polyline points=points(&plot, line, scale) data-look=line.look.key() /> };
    let ticks = plot.axis.ticks.iter().map(|(at, label)| {
        view! {
            <span class="tick" class:wide={width_in_digits(label) > 8} style=format!("left:{}%", plot.axis.scale.across(*at))>
                {label.clone()}
            </span>
        }
    });
    let marks = plot.marks.iter().map(|mark| {
        let left = format!("left:{}%", plot.axis.scale.across(mark.at));
        view! { <span class="mark" data-kind=mark.kind data-tint=mark.side.map(Choice::key) style=left /> }
    });
    view! {
        <div aria-hidden="true">
            {levels.iter().map(level).collect_view()}
            {shades(&plot, scale)}
            <svg viewBox="0 0 100 100" preserveAspectRatio="none">
                {levels.iter().map(grid).collect_view()}
                {plot.lines.iter().rev().map(line).collect_view()}
            </svg>
            {ticks.collect_view()}
            {marks.collect_view()}
        </div>
    }
}

/// Both sides get the whole area under the first line, and the style sheet cuts each at zero.
fn shades(plot: &Plot, scale: Scale) -> Option<impl IntoView + use<>> {
    let PlotShape::Leads(names) = &plot.shape else { return None };
    let zero = scale.down(0.0);
    let area = plot.lines.first().and_then(|line| {
        let (end, _) = plot.axis.points.get(line.values.len().checked_sub(1)?)?;
        Some(format!("0,{zero} {} {},{zero}", points(plot, line, scale), plot.axis.scale.across(*end)))
    });
    let shade = |side: Side| {
        view! {
            <div class="shade" data-tint=side.key() style=format!("--zero:{zero}%")>
                <svg viewBox="0 0 100 100" preserveAspectRatio="none">
                    <polygon points=area.clone() />
                </svg>
                <span>{names[side as usize].clone()}</span>
            </div>
        }
    };
    Some(Side::all().map(shade).collect_view())
}
