//! Labelled figures. They go inside a `<dl>`, whose class picks the layout.

use dota::record::Record;
use leptos::prelude::*;

use super::tint::Tint;
use crate::format::{self, or_dash};
use crate::language::say;

#[component]
pub fn Fact(
    #[prop(into)] label: String,
    #[prop(into)] value: String,
    #[prop(optional, into)] note: Option<String>,
    #[prop(optional)] tint: Option<Tint>,
    #[prop(optional)] label_lang: Option<&'static str>,
) -> impl IntoView {
    view! {
        <div data-tint=tint.map(Tint::key)>
            <dt lang=label_lang>{label}</dt>
            <dd class="value">{value}</dd>
            {note.map(|note| view! { <dd class="note">{note}</dd> })}
        </div>
    }
}

#[component]
pub fn WinRate(#[prop(into)] label: String, record: Option<Record>) -> impl IntoView {
    let sample = record.map(|record| match record.games() {
        games @ 1.. if record.is_thin() => say!(too_few_games, games),
        games => say!(games_count, games),
    });
    view! { <Fact label value=format::percent(record.and_then(Record::rate)) nostrip:note=sample /> }
}

#[component]
pub fn RecordFacts(record: Option<Record>) -> impl IntoView {
    view! {
        <Fact label=say!(wins) value=or_dash(record.map(Record::wins).map(format::count)) />
        <Fact label=say!(losses) value=or_dash(record.map(Record::losses).map(format::count)) />
        <WinRate label=say!(win_rate) record />
    }
}
