//! `/teams`

use leptos::prelude::*;
use slice_store::{Shared, use_selector};

use super::hooks::{use_app_dispatch, use_navigator, use_route, with_status};
use super::parts::heading;
use crate::api::opendota::teams as api;
use crate::components::controls::{button, search_field, switch};
use crate::components::table::{Cell, Column, Kind, Rows, Sheet, Table};
use crate::components::{group, live, maybe, note, stack};
use crate::dota::record::Record;
use crate::dota::team::Ranking;
use crate::format;
use crate::route::{Route, Sort, TeamsQuery};
use crate::store::teams::{Teams, TeamsAction};

pub fn page() -> AnyView {
    let (dispatch, navigator) = (use_app_dispatch(), use_navigator());
    let query = use_route(|route| if let Route::Teams(query) = route { query.clone() } else { TeamsQuery::default() });
    let ranking = use_selector(|teams: &Teams| teams.ranking.clone());
    let has_more = use_selector(Teams::has_more);
    let status = use_selector(|teams: &Teams| {
        let statuses: Vec<_> = (0..=teams.last_page).rev().map(|page| teams.pages.status(&api::page(page))).collect();
        let mut status = statuses.iter().find(|status| status.failure.is_some()).unwrap_or(&statuses[0]).clone();
        let skipped = statuses.iter().filter_map(|status| status.receipt).map(|receipt| receipt.skipped_rows).sum();
        status.receipt.iter_mut().for_each(|receipt| receipt.skipped_rows = skipped);
        status
    });
    let has_loaded = Memo::new(move |_| !ranking.read().teams.is_empty() || status.read().receipt.is_some());

    let sheet = Memo::new(move |_| if has_loaded.get() { sheet(ranking.get()) } else { Shared::default() });
    let found = Memo::new(move |_| {
        let (ranking, text) = (ranking.get(), query.read().text.clone());
        if text.trim().is_empty() {
            (0..ranking.teams.len()).collect()
        } else {
            ranking.search(&text).into_iter().map(|hit| hit.0).collect::<Vec<usize>>()
        }
    });
    let with_idle = Memo::new(move |_| query.read().with_idle);
    let rows = Memo::new(move |_| {
        let (ranking, with_idle) = (ranking.get(), with_idle.get());
        found.get().into_iter().filter(|row| with_idle || ranking.is_active(*row)).collect::<Vec<_>>()
    });
    let sort = Memo::new(move |_| query.read().sort.clone());
    let on_sort = Callback::new(move |sort: Sort| {
        navigator.push(&|route| *route = Route::Teams(TeamsQuery { sort: Some(sort.clone()), ..query.get() }));
    });
    let on_input = Callback::new(move |text: String| {
        navigator.replace(&|route| *route = Route::Teams(TeamsQuery { text: text.clone(), ..query.get() }));
    });
    let on_switch = Callback::new(move |with_idle| {
        navigator.push(&|route| *route = Route::Teams(TeamsQuery { with_idle, ..query.get() }));
    });

    let summary = live(move || {
        let (ranking, shown) = (ranking.get(), rows.read().len());
        let idle = match found.read().len() - shown {
            0 => String::new(),
            idle => format!(
                " {} no match in the year to {}.",
                format::counted(idle, "more is hidden, having played", "more are hidden, having played"),
                format::date(ranking.newest_match)
            ),
        };
        let count = format!(
            " Showing {} of the top {}.{idle}",
            format::count(shown as u64),
            format::count(ranking.teams.len() as u64)
        );
        group(
            "coverage",
            [note(
                &["Ranked by OpenDota’s Elo rating, which does not decay.", if has_loaded.get() { &count } else { "" }]
                    .concat(),
            )],
        )
    });
    let empty = "No team matches. Include idle teams, or load more.";
    let table = view! { <Table label="Teams" sheet rows sorting=(sort, on_sort) empty /> };
    let is_extended = use_selector(|teams: &Teams| teams.last_page > 0);
    let more = maybe(move || {
        let label = status.with(|status| match &status.failure {
            _ if has_more.get() => Some("Load the next 1,000 teams"),
            None if is_extended.get() && status.is_loading() => Some("Loading…"),
            _ => None,
        });
        let failure =
            status.read().failure.as_ref().filter(|_| is_extended.get()).map(|failure| note(&failure.message()));
        label.map(|label| button("more", label, move || dispatch.send(TeamsAction::load_more()))).or(failure)
    });
    stack([
        heading("Teams"),
        group(
            "filters",
            [
                search_field("Filter by name or tag", Signal::derive(move || query.read().text.clone()), on_input),
                switch("Include idle teams", with_idle.into(), on_switch),
            ],
        ),
        summary,
        with_status("the teams", status, stack([table.into_any(), more])),
    ])
}

fn sheet(ranking: Shared<Ranking>) -> Shared<Sheet> {
    Rows::within(ranking, |ranking| &ranking.teams)
        .column_in(Column::new(Kind::Text, "rank", "Rank", 4), |_, row, team| {
            Cell::count(team.rating.and_then(|_| (row + 1).try_into().ok()))
        })
        .presorted(false)
        .column(Column::name("name", "Team"), |team| {
            let mut cell = Cell::named(team.title(), team.logo.as_ref(), Some(Route::team(team.id)));
            cell.note = team.tag.clone().unwrap_or_default();
            cell
        })
        .column(Column::number("rating", "Rating", 5), |team| {
            let mut cell = Cell::fixed(team.rating, 0);
            cell.note = if team.rating.is_none() { "Unrated" } else { "" }.into();
            cell
        })
        .column(Column::number("wins", "Wins", 5), |team| Cell::count(team.record.map(Record::wins)))
        .column(Column::number("losses", "Losses", 5), |team| Cell::count(team.record.map(Record::losses)))
        .column(Column::number("win", "Win rate", 6), |team| Cell::win_rate(team.record))
        .column(Column::number("last", "Last match", 9), |team| Cell::when(team.last_match))
        .sheet()
}
