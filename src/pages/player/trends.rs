use dota::Choice;
use dota::history::trends::{rolling, rolling_span};
use dota::history::{Game, GameStat, record_of};
use leptos::prelude::*;
use slice_store::{Shared, use_memo};

use super::calendar::Calendar;
use super::circumstances::Circumstances;
use super::selection::Selection;
use crate::components::fields::{Select, SelectOption};
use crate::components::graph::{Axis, Graph, Line, Look, Plot};
use crate::components::headings::Section;
use crate::format::{self, percent};
use crate::language::say;
use crate::words::Labelled;

#[component]
pub fn Trends(selection: Selection) -> impl IntoView {
    let games = move || selection.games.get().filter(|games| !games.is_empty());
    let chosen = RwSignal::new(None::<GameStat>);
    let has_rates = use_memo(move || selection.has_both_results());
    let figure = move || chosen.get().or((!has_rates.get()).then_some(GameStat::Kills));
    let options = Signal::derive(move || {
        has_rates
            .get()
            .then(|| SelectOption::none(say!(win_rate)))
            .into_iter()
            .chain(SelectOption::members::<GameStat>())
            .collect()
    });
    view! {
        <Show when=move || games().is_some()>
            {move || games().map(|games| view! { <Calendar games /> })}
            <Section title=say!(form_over_time)>
                <div class="filters">
                    <Select
                        label=say!(figure_choice)
                        options
                        value=move || figure().map(Choice::key).unwrap_or_default().to_owned()
                        on_change=move |key: String| chosen.set(GameStat::from_key(&key))
                    />
                </div>
                {move || games().map(|games| view! { <Rolling games figure=figure() /> })}
            </Section>
            <Show when=move || has_rates.get()>
                <Circumstances selection />
            </Show>
        </Show>
    }
}

/// Of the win rate, if no figure is chosen.
#[component]
fn Rolling(games: Shared<Vec<Game>>, figure: Option<GameStat>) -> impl IntoView {
    let span = rolling_span(&games);
    let label = figure.map_or(say!(win_rate), Labelled::label);
    let point = |run: &[Game]| {
        let value = figure.map_or_else(|| record_of(run).rate(), |figure| figure.average(run))?;
        Some((run[0].started?, value))
    };
    let (times, values): (Vec<_>, Vec<_>) = rolling(&games).into_iter().filter_map(point).unzip();
    let none = (values.len() < 2).then(|| say!(too_few_for_trend, span));
    let text =
        move |value| figure.map_or_else(|| percent(Some(value)), |figure| format::fixed(value, figure.decimals()));
    let lines = vec![Line { label: label.into(), look: Look::Nth(0), values }];
    let plot = match (Plot::new(Axis::dates(&times), lines, text), figure) {
        (plot, Some(_)) => plot,
        (plot, None) => plot.including(0.5).ticked(0.01, format::whole_percent),
    };
    // Two standard errors of an even coin.
    let noise = figure.is_none().then(|| {
        say!(trend_noise, points = az::saturating_cast::<_, u32>((100.0 / az::cast::<_, f64>(span).sqrt()).round()))
    });
    view! {
        <Graph title=say!(trend_title, label, span) plot>
            <p class="note">{noise}</p>
        </Graph>
        <p class="empty">{none}</p>
    }
}
