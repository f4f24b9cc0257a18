//! When items are usually bought: a hero's items, or an item's heroes.

use dota::record::FEW_GAMES;
use dota::scenarios::{Timing, timings};
use leptos::prelude::*;
use opendota::scenarios::TimingsOf;
use slice_store::Shared;

use super::hooks::use_api;
use crate::components::headings::{Method, Section};
use crate::components::loading::{Loading, subject};
use crate::components::table::{Cell, Column, Rows, Table, Tone};
use crate::format;
use crate::language::say;

#[component]
pub fn Timings(
    title: &'static str,
    of: TimingsOf,
    /// The first column's.
    heading: &'static str,
    /// The first cell of a row, or `None` to leave the row out.
    name: impl Fn(&Timing) -> Option<Cell> + Send + Sync + 'static,
) -> impl IntoView {
    let of = StoredValue::new(of);
    let purchases = use_api(move || of.get_value());
    let sheet = purchases.sheet(move |purchases| {
        let timings = timings(purchases.iter().filter(|span| of.read_value().covers(span)));
        let named: Vec<_> = timings.into_iter().filter_map(|timing| Some((name(&timing)?, timing))).collect();
        Rows::of(Shared::new(named))
            .column(Column::name(heading).width(7).sortable("name"), |(name, _)| name.clone())
            .column(Column::number(say!(most_often_at)).width(8).sortable("time"), |(_, timing)| usual_time(timing))
            .column(Column::number(say!(bought)).width(4).sortable("count"), |(_, timing)| {
                Cell::count(Some(timing.purchases)).toned((timing.purchases < FEW_GAMES).then_some(Tone::Thin))
            })
            .presorted(true)
            .sheet()
    });
    view! {
        <Section title note=say!(scenario_games)>
            <Loading subject=subject!(load_timings) request=purchases>
                <div class="narrow-names">
                    <Table label=title sheet at_first=10 empty=say!(no_purchases_are_recorded) />
                </div>
            </Loading>
            <Method>{say!(timings_method)}</Method>
        </Section>
    }
}

fn usual_time(&Timing { usual: (from, until), share, .. }: &Timing) -> Cell {
    let text = say!(span_of_minutes, from = format::minutes(from), to = format::minutes(until));
    Cell::number(Some(until.into()), text)
        .with_note(Some(say!(share_of_purchases, share = format::whole_percent(share))))
}
