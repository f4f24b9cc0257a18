use leptos::prelude::*;
use slice_store::Shared;

use super::calendar::Calendar;
use super::circumstances::Circumstances;
use super::selection::Selection;
use crate::components::fields::Choose;
use crate::components::graph::{Axis, Graph, Line, Look, Plot};
use crate::components::headings::Section;
use crate::dota::Choice;
use crate::dota::history::trends::{rolling, rolling_span};
use crate::dota::history::{Figure, Game, record_of};
use crate::format::{self, percent};

#[component]
pub fn Trends(selection: Selection) -> impl IntoView {
    let games = move || selection.games.get().filter(|games| !games.is_empty());
    let figure = RwSignal::new(None::<Figure>);
    view! {
        <Show when=move || games().is_some()>
            {move || games().map(|games| view! { <Calendar games /> })}
            <Section title="Form over time">
                <div class="filters">
                    <Choose
                        label="Figure"
                        any="Win rate"
                        value=move || figure.get()
                        on_change=move |chosen| figure.set(chosen)
                    />
                </div>
                {move || games().map(|games| view! { <Rolling games figure=figure.get() /> })}
            </Section>
            <Circumstances selection />
        </Show>
    }
}

/// Of the win rate, if no figure is chosen.
#[component]
fn Rolling(games: Shared<Vec<Game>>, figure: Option<Figure>) -> impl IntoView {
    let (span, label) = (rolling_span(&games), figure.map_or("Win rate", Choice::label));
    let point = |run: &[Game]| {
        let value = figure.map_or_else(|| record_of(run).rate(), |figure| figure.average(run))?;
        Some((run[0].started?, value))
    };
    let (times, values): (Vec<_>, Vec<_>) = rolling(&games).into_iter().filter_map(point).unzip();
    let none = (values.len() < 2).then(|| format!("This takes more than {span} games that have the figure."));
    let text =
        move |value| figure.map_or_else(|| percent(Some(value)), |figure| format::fixed(value, figure.decimals()));
    let lines = vec![Line { label: label.into(), look: Look::Nth(0), values }];
    let plot = match (Plot::new(Axis::dates(&times), lines, text), figure) {
        (plot, Some(_)) => plot,
        (plot, None) => plot.including(0.5).ticked(0.01, |rate| format!("{}%", format::fixed(rate * 100.0, 0))),
    };
    // Two standard errors of an even coin.
    let noise = figure.is_none().then(|| {
        format!("Swings of {:.0} points either way are common by chance.", 100.0 / az::cast::<_, f64>(span).sqrt())
    });
    view! {
        <Graph title=format!("{label} over the {span} games to each date") plot>
            <p class="note">{noise}</p>
        </Graph>
        <p class="empty">{none}</p>
    }
}
