use leptos::prelude::*;
use slice_store::Shared;

use super::calendar::Calendar;
use super::selection::Selection;
use crate::components::clock::local;
use crate::components::fields::Choose;
use crate::components::graph::{Axis, Graph, Line, Look, Plot};
use crate::components::headings::{Method, Section};
use crate::components::table::{Cell, Column, Rows, Table};
use crate::dota::Choice;
use crate::dota::history::splits::{Group, Split, splits};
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

#[component]
fn Circumstances(selection: Selection) -> impl IntoView {
    let all =
        Memo::new(move |_| Shared::new(splits(&selection.games.get().unwrap_or_default(), |time| local(time).hour())));
    let table = move |(position, split): (usize, &Split)| {
        let sheet = Memo::new(move |_| {
            let Split { title, groups } = &all.read()[position];
            Rows::of(Shared::new(groups.clone()))
                .column(Column::text(*title), |group| {
                    Cell::text(Some(group.label.into())).with_note(group.beats_chance.then_some("Beyond chance"))
                })
                .record(|group| group.record)
                .column(Column::number("95% interval").width(10), |group| Cell::interval(group.record, None))
                .sheet()
        });
        view! { <Table label=split.title sheet /> }
    };
    let tables = all.get_untracked().iter().enumerate().map(table).collect_view();
    view! {
        <Section title="Sittings and circumstances">
            {move || findings(&all.read())}
            <Method>
                "A game begun within an hour of the last one’s end continues a sitting, whatever the filters. "
                "Each group is tested against the rest of its table, and pointed out only if the difference beats "
                "chance at 5% shared among all the tests. That shows no cause: who one plays with, for one, goes with "
                "many of these. Times are yours."
            </Method>
            <div class="columns even">{tables}</div>
        </Section>
    }
}

fn findings(splits: &[Split]) -> impl IntoView + use<> {
    let finding = |split: &Split, group: &Group| {
        let rest = if let [_, other] = &split.groups[..] { other.label } else { "The rest" };
        let text =
            format!("{}: {}. {rest}: {}.", group.label, percent(group.record.rate()), percent(group.rest.rate()));
        view! { <li>{text}</li> }
    };
    let of_split = |split: &Split| -> Vec<_> {
        split.compared().filter(|group| group.beats_chance).map(|group| finding(split, group)).collect()
    };
    let found: Vec<_> = splits.iter().flat_map(of_split).collect();
    let lead = if found.is_empty() {
        "No difference here is larger than chance would give."
    } else {
        "Larger than chance would give, whatever the cause:"
    };
    view! {
        <p>{lead}</p>
        <ul class="findings">{found}</ul>
    }
}
