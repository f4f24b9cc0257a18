//! A line graph of many points, with a read-out that follows the pointer and the arrow keys.

use az::{Az, SaturatingAs};
use leptos::ev::PointerEvent;
use leptos::prelude::*;
use slice_store::Shared;
use web_sys::Element;

use crate::browser::dom;
use crate::dota::Choice;
use crate::dota::side::Side;
use crate::format;

/// The plot is this many units wide and high, and is stretched to fit.
const SIZE: f64 = 1000.0;
const X_TICKS: usize = 4;

pub struct Line {
    pub label: String,
    /// Picks a colour and a dash in the style sheet.
    pub look: String,
    pub values: Vec<f64>,
}

/// Something that happened at a step, which may be fractional.
pub struct Mark {
    pub step: f64,
    /// Its shape.
    pub kind: &'static str,
    /// Its colour, and whether it goes above or below the plot.
    pub side: Option<Side>,
    pub text: String,
}

pub struct Plot {
    pub lines: Vec<Line>,
    /// A label for each step.
    pub steps: Vec<String>,
    pub marks: Vec<Mark>,
    /// A value that the scale includes and marks: no lead, or an even record.
    pub baseline: Option<f64>,
    pub value_text: Box<dyn Fn(f64) -> String + Send + Sync>,
}

impl Plot {
    pub fn new(
        steps: Vec<String>,
        lines: Vec<Line>,
        value_text: impl Fn(f64) -> String + Send + Sync + 'static,
    ) -> Self {
        Self { lines, steps, marks: Vec::new(), baseline: None, value_text: Box::new(value_text) }
    }

    fn last(&self) -> usize {
        self.steps.len().saturating_sub(1)
    }

    fn range(&self) -> (f64, f64) {
        let values = || self.lines.iter().flat_map(|line| &line.values).copied().chain(self.baseline);
        (values().reduce(f64::min).unwrap_or(0.0), values().reduce(f64::max).unwrap_or(0.0))
    }

    fn x(&self, step: f64) -> f64 {
        (step / self.last().max(1).az::<f64>()).clamp(0.0, 1.0)
    }

    fn value_at(&self, line: &Line, step: usize) -> String {
        format::or_dash(line.values.get(step).map(|value| (self.value_text)(*value)))
    }

    /// What is marked up to `step`, since the step before. The last also has what follows it.
    fn marks_at(&self, step: usize) -> String {
        let marks = self
            .marks
            .iter()
            .filter(|mark| mark.step.ceil().max(0.0).saturating_as::<usize>().min(self.last()) == step);
        marks.map(|mark| mark.text.as_str()).collect::<Vec<_>>().join(". ")
    }

    fn read_aloud(&self, step: usize) -> String {
        let values = self.lines.iter().map(|line| format!("{} {}", line.label, self.value_at(line, step)));
        format!("{}: {}. {}", self.steps[step], values.collect::<Vec<_>>().join(", "), self.marks_at(step))
    }
}

/// A plot of fewer than two steps shows nothing.
#[component]
pub fn Graph(#[prop(into)] title: String, plot: Plot, #[prop(optional)] children: Option<Children>) -> impl IntoView {
    add_graph_style();
    (plot.last() > 0).then(|| {
        let (step, last) = (RwSignal::new(plot.last()), plot.last());
        let plot = StoredValue::new(Shared::new(plot));
        let point = move |event: PointerEvent| {
            let area = event_target::<Element>(&event).get_bounding_client_rect();
            let fraction = (f64::from(event.client_x()) - area.left()) / area.width().max(1.0);
            step.set((fraction.max(0.0) * last.az::<f64>()).round().saturating_as::<usize>().min(last));
        };
        view! {
            <figure class="graph">
                <figcaption>{title.clone()}</figcaption>
                <div class="plot" style=move || format!("--at:{}", percent(plot.read_value().x(step.get().az())))>
                    <Drawing plot=plot.get_value() />
                    <input
                        type="range"
                        min="0"
                        max=last.to_string()
                        aria-label=title
                        aria-valuetext=move || plot.read_value().read_aloud(step.get())
                        prop:value=move || step.get().to_string()
                        on:input=move |event| step.set(event_target_value(&event).parse().unwrap_or(last).min(last))
                        on:pointermove=point
                    />
                </div>
                {move || view! { <ReadOut plot=plot.get_value() step=step.get() /> }}
                {children.map(|children| children())}
            </figure>
        }
    })
}

pub fn add_graph_style() {
    dom::add_style("graph", include_str!("../../style/graph.css"));
}

fn percent(fraction: f64) -> String {
    format!("{}%", format::fixed(fraction * 100.0, 1))
}

#[component]
fn Drawing(plot: Shared<Plot>) -> impl IntoView {
    let (low, high) = plot.range();
    let y = |value: f64| if high > low { (high - value) / (high - low) } else { 0.5 };
    let line = |line: &Line| {
        let point = |(step, value): (usize, &f64)| format!("{:.0},{:.0}", plot.x(step.az()) * SIZE, y(*value) * SIZE);
        let points = line.values.iter().enumerate().map(point).collect::<Vec<_>>().join(" ");
        view! { <polyline points=points data-look=line.look.clone() /> }
    };
    // A label gives way to the baseline's, if they would overlap.
    let ends =
        [low, high].into_iter().filter(|end| plot.baseline.is_none_or(|baseline| (y(baseline) - y(*end)).abs() > 0.12));
    let levels = ends.chain(plot.baseline).map(|value| {
        view! {
            <span class="level" style=format!("top:{}", percent(y(value)))>
                {(plot.value_text)(value)}
            </span>
        }
    });
    let mut ticks: Vec<_> = (0..=X_TICKS).map(|tick| tick * plot.last() / X_TICKS).collect();
    ticks.dedup();
    let ticks = ticks.into_iter().map(|step| {
        view! {
            <span class="tick" style=format!("--x:{}", percent(plot.x(step.az())))>
                {plot.steps[step].clone()}
            </span>
        }
    });
    let marks = plot.marks.iter().map(|mark| {
        view! {
            <span
                class="mark"
                data-kind=mark.kind
                data-tint=mark.side.map(Choice::key)
                style=format!("left:{}", percent(plot.x(mark.step)))
            />
        }
    });
    view! {
        <div aria-hidden="true">
            {levels.collect_view()}
            <svg viewBox=format!("0 0 {SIZE} {SIZE}") preserveAspectRatio="none">
                {plot.lines.iter().map(line).collect_view()}
            </svg>
            {ticks.collect_view()}
            {marks.collect_view()}
        </div>
    }
}

#[component]
fn ReadOut(plot: Shared<Plot>, step: usize) -> impl IntoView {
    let entry = |line: &Line| {
        view! {
            <li>
                <svg aria-hidden="true">
                    <line x2="100%" y1="50%" y2="50%" data-look=line.look.clone() />
                </svg>
                {line.label.clone()}
                " "
                <b>{plot.value_at(line, step)}</b>
            </li>
        }
    };
    view! {
        <ul class="read-out">
            <li>
                <b>{plot.steps[step].clone()}</b>
            </li>
            {plot.lines.iter().map(entry).collect_view()}
        </ul>
        <div class="note read-out-marks" hidden=plot.marks.is_empty()>
            {plot.marks_at(step)}
        </div>
    }
}
