//! What the draft and the counters both say of the table of pairs.

use dota::dates::parse_date;
use dota::pairs::POINTS;
use leptos::prelude::*;
use opendota::failure::Cause;
use opendota::files::pairs::{PairData, PairTable};

use super::hooks::Api;
use crate::components::loading::{Loading, subject};
use crate::format;
use crate::language::say;

/// Log-odds as points of win rate.
pub fn points(log_odds: f64) -> String {
    format::signed(log_odds * POINTS, 1)
}

/// The table's request. `without` says what the page does if there is no table to use, or while it `is_late`.
#[component]
pub fn TableState(
    table: Api<PairTable>,
    without: &'static str,
    #[prop(optional, into)] is_late: Signal<bool>,
) -> impl IntoView {
    let is_absent = move || table.status().cause().is_some_and(Cause::is_missing_file);
    let notice = move || {
        let has_failed = table.status().failure.is_some() && table.data().is_none();
        let sentences = is_absent().then_some(say!(no_pair_table)).into_iter().chain([without]);
        (has_failed || is_late.get()).then(|| format::paragraph(sentences.map(String::from)))
    };
    view! {
        <Show when=move || !is_absent()>
            <Loading subject=subject!(load_pairs) request=table />
        </Show>
        <p class="notice">{notice}</p>
    }
}

/// How small the edge is, and how old the table.
pub fn caveat(PairData { games, last_day, patch, is_invented, .. }: &PairData) -> String {
    let date = last_day.as_deref().and_then(parse_date).map(format::date);
    let age = match (date, patch) {
        _ if *is_invented => say!(pairs_invented).into(),
        (Some(date), Some(patch)) => say!(pairs_of_date_and_patch, games = *games, date, patch),
        (Some(date), None) => say!(pairs_of_date, games = *games, date),
        (None, _) => say!(pairs_undated, games = *games),
    };
    format::paragraph([say!(small_edge).into(), age])
}
