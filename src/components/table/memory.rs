//! How each table was left, so that Back finds it so again.

use std::collections::VecDeque;

use leptos::prelude::*;

use crate::route::Sort;

const MOST_TABLES: usize = 100;

#[derive(Clone, Default, PartialEq)]
pub struct Choices {
    pub sort: Option<Sort>,
    pub is_expanded: bool,
}

#[derive(Clone, Copy)]
struct Memory {
    page: Signal<String>,
    /// Latest first, by page and label.
    tables: StoredValue<VecDeque<(String, Choices)>>,
}

/// `page` tells one page's tables from another's.
pub fn provide_table_memory(page: Signal<String>) {
    provide_context(Memory { page, tables: StoredValue::default() });
}

pub(super) fn use_choices(label: &str) -> RwSignal<Choices> {
    let Some(Memory { page, tables }) = use_context() else { return RwSignal::default() };
    let key = format!("{} {label}", page.read_untracked());
    let left = tables.read_value().iter().find(|(other, _)| *other == key).map(|(_, choices)| choices.clone());
    let choices = RwSignal::new(left.unwrap_or_default());
    Effect::new(move || {
        let mut tables = tables.write_value();
        tables.retain(|(other, _)| *other != key);
        tables.push_front((key.clone(), choices.get()));
        tables.truncate(MOST_TABLES);
    });
    choices
}
