//! A line graph of many points, with a read-out that follows the pointer and the arrow keys.

mod axis;
mod drawing;
mod plot;

pub use axis::Axis;
use drawing::Drawing;
use leptos::ev::PointerEvent;
use leptos::prelude::*;
pub use plot::{Line, Look, Mark, Plot};
use slice_store::Shared;
use web_sys::Element;

use crate::bidi::isolated;
use crate::browser::dom;

/// A plot of fewer than two points shows nothing.
#[component]
pub fn Graph(#[prop(into)] title: String, plot: Plot, #[prop(optional)] children: Option<Children>) -> impl IntoView {
    add_graph_style();
    (plot.last() > 0).then(|| {
        let (scale, step) = plot.scale();
        let gutter = scale.ticks(step).map(|tick| width_in_digits(&(plot.tick_text)(tick))).max().unwrap_or(0);
        let chosen = RwSignal::new(plot.last());
        let last = plot.last();
        let longest_marks = plot.longest_marks();
        let plot = StoredValue::new(Shared::new(plot));
        let point = move |event: PointerEvent| {
            let area = event_target::<Element>(&event).get_bounding_client_rect();
            chosen.set(
                plot.read_value().axis.nearest((f64::from(event.client_x()) - area.left()) / area.width().max(1.0)),
            );
        };
        let layout = move || {
            let plot = plot.get_value();
            let Axis { scale, points, .. } = &plot.axis;
            format!("--gutter:{gutter}ch;--at:{}%", scale.across(points[chosen.get()].0))
        };
        view! {
            <figure class="graph">
                <figcaption>{title.clone()}</figcaption>
                <div class="plot" style=layout>
                    <Drawing plot=plot.get_value() />
                    <input
                        type="range"
                        min="0"
                        max=last.to_string()
                        aria-label=title
                        aria-valuetext=move || plot.read_value().read_aloud(chosen.get())
                        prop:value=move || chosen.get().to_string()
                        on:input=move |event| chosen.set(event_target_value(&event).parse().unwrap_or(last).min(last))
                        on:pointermove=point
                        on:pointerup=point
                    />
                </div>
                {move || view! { <ReadOut plot=plot.get_value() point=chosen.get() longest_marks=longest_marks.clone() /> }}
                {children.map(|children| children())}
            </figure>
        }
    })
}

/// A Chinese character is as wide as two.
fn width_in_digits(text: &str) -> usize {
    text.chars().map(|letter| if letter >= '\u{2E80}' { 2 } else { 1 }).sum()
}

pub fn add_graph_style() {
    dom::add_style("graph", include_str!("../../../style/graph.css"));
}

#[component]
fn ReadOut(plot: Shared<Plot>, point: usize, longest_marks: String) -> impl IntoView {
    let entry = |line: &Line| {
        view! {
            <li>
                <svg aria-hidden="true">
                    <line x2="100%" y1="50%" y2="50%" data-look=line.look.key() />
                </svg>
                {isolated(&line.label).into_owned()}
                " "
                <b>{plot.value_at(line, point)}</b>
            </li>
        }
    };
    view! {
        <ul class="read-out">
            <li>
                <b>{plot.axis.points[point].1.clone()}</b>
            </li>
            {plot.lines.iter().map(entry).collect_view()}
        </ul>
        <div class="note read-out-marks" hidden=plot.marks.is_empty() data-longest=longest_marks>
            <span>{plot.marks_at(point)}</span>
        </div>
    }
}
