use leptos::prelude::*;

use crate::dota::record::Record;
use crate::format;

/// A labelled figure.
#[derive(Default)]
pub struct Fact {
    pub label: String,
    pub value: String,
    pub note: String,
    /// An attribute's key, for its colour.
    pub tint: &'static str,
}

impl Fact {
    pub fn new(label: &str, value: String, note: String) -> Self {
        Self { label: label.into(), value, note, tint: "" }
    }

    pub fn win_rate(label: &str, record: Option<Record>) -> Self {
        let sample = record.map(|record| {
            format::games(record.games()) + if record.is_thin() && record.games() > 0 { ", too few" } else { "" }
        });
        Self::new(label, format::percent(record.and_then(Record::rate)), sample.unwrap_or_default())
    }

    /// Wins, losses and win rate.
    pub fn of_record(record: Option<Record>) -> Vec<Self> {
        let count = |label, count: fn(Record) -> u32| {
            Self::new(
                label,
                record.map_or_else(|| format::DASH.into(), |record| format::count(count(record))),
                String::new(),
            )
        };
        vec![count("Wins", Record::wins), count("Losses", Record::losses), Self::win_rate("Win rate", record)]
    }
}

pub fn facts(class: &'static str, facts: Vec<Fact>) -> AnyView {
    let fact = |Fact { label, value, note, tint }| {
        view! { <div data-tint=tint><dt>{label}</dt><dd class="value">{value}</dd><dd class="note">{note}</dd></div> }
    };
    view! { <dl class=class>{facts.into_iter().map(fact).collect::<Vec<_>>()}</dl> }.into_any()
}
