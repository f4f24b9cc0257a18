use dota::history::splits::{Split, splits};
use leptos::prelude::*;
use slice_store::{Shared, use_memo};

use super::selection::Selection;
use crate::components::clock::local;
use crate::components::headings::{Method, Section};
use crate::components::table::{Cell, Column, Rows, Table};
use crate::language::say;
use crate::words::history as words;

#[component]
pub fn Circumstances(selection: Selection) -> impl IntoView {
    let all =
        use_memo(move || Shared::new(splits(&selection.games.get().unwrap_or_default(), |time| local(time).hour())));
    let table = move |(position, split): (usize, &Split)| {
        let label = words::circumstance(split.circumstance);
        let sheet = use_memo(move || {
            Rows::of(Shared::new(all.read()[position].groups.clone()))
                .column(Column::text(label), |group| {
                    Cell::text(Some(words::case(group.case)))
                        .with_note(group.beats_chance.then_some(say!(beyond_chance)))
                })
                .record(|group| group.record)
                .column(Column::number(say!(interval)).width(10), |group| Cell::interval(group.record, None))
                .sheet()
        });
        let left_out = move || {
            let line = |(reason, games)| view! { <p class="note">{words::left_out(reason, games)}</p> };
            all.read()[position].left_out.clone().into_iter().map(line).collect_view()
        };
        view! {
            <div>
                <Table label sheet />
                {left_out}
            </div>
        }
    };
    view! {
        <Section title=say!(sittings_and_circumstances)>
            {move || findings(&all.read())}
            <Method>
                {say!(circumstances_method)}
            </Method>
            <div class="columns even">{all.get_untracked().iter().enumerate().map(table).collect_view()}</div>
        </Section>
    }
}

fn findings(splits: &[Split]) -> impl IntoView + use<> {
    let found = splits.iter().flat_map(|split| {
        split.compared().filter(|group| group.beats_chance).map(move |group| words::finding(split, group))
    });
    let found: Vec<_> = found.map(|text| view! { <li>{text}</li> }).collect();
    let lead = if found.is_empty() { say!(no_findings) } else { say!(findings) };
    view! {
        <p>{lead}</p>
        <ul class="findings">{found}</ul>
    }
}
