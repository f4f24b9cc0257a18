use az::Az;
use dota::Choice;
use dota::history::{Game, GameStat};
use dota::roster::Roster;
use leptos::prelude::*;
use slice_store::{Shared, use_memo};

use super::selection::Selection;
use crate::browser::dom;
use crate::components::clock::local;
use crate::components::table::{Cell, Column, Rows, Sheet, Sorting, Table, csv, near_screen};
use crate::format::{hours_clock, sortable_time};
use crate::language::say;
use crate::pages::hooks::use_roster;
use crate::route::Route;
use crate::words::Labelled;
use crate::words::modes::mode_name;

#[component]
pub fn Matches(selection: Selection) -> impl IntoView {
    let roster = use_roster();
    let sheet = selection.sheet(move |games| game_sheet(games, roster.get()));
    let sort = use_memo(move || selection.query.read().sort.clone());
    let sorting =
        Sorting { sort, on_sort: Callback::new(move |sort| selection.choose(|query| query.sorted(Some(sort)))) };
    let export = move |_| {
        let games = selection.games.get().unwrap_or_default();
        let rows = (0..games.len()).collect();
        let file = csv(|| game_sheet(games, roster.get()), rows, sort.get().as_ref());
        dom::download(&format!("matches-{}.csv", selection.account), &file);
    };
    view! {
        <div class="spread">
            <h2>{say!(matches)}</h2>
            <button type="button" disabled=move || selection.games.read().is_none() on:click=export>
                {say!(export_csv)}
            </button>
        </div>
        <Table label=say!(all_matches) sheet sorting window=near_screen empty=say!(no_games) />
    }
}

pub fn game_sheet(games: Shared<Vec<Game>>, roster: Shared<Roster>) -> Shared<Sheet> {
    let mut rows = Rows::of(games);
    let in_order = roster.clone();
    rows.column(Column::name(say!(hero)).sortable("hero"), move |game| {
        Cell::hero_by_id(&roster, game.hero).linked(Some(Route::of_match(game.id)))
    })
    .keyed(move |game| in_order.position(game.hero?).map(Az::az))
    .column(Column::result().sortable("result"), |game| Cell::result(game.won))
    .keyed(|game| game.won.map(f64::from));
    for figure in GameStat::all() {
        rows.column(
            Column::number(figure.label())
                .width(if matches!(figure, GameStat::Deaths | GameStat::Assists) { 5 } else { 4 })
                .sortable(figure.key()),
            move |game| Cell::count(figure.of(game)),
        )
        .keyed(move |game| figure.of(game).map(f64::from));
    }
    rows.column(Column::date(say!(when)).sortable("when").exported(|time| sortable_time(local(time))), |game| {
        Cell::date_and_time(game.started)
    })
    .keyed(|game| game.started.map(f64::from))
    .presorted(true)
    .column(Column::number(say!(length)).sortable("length").exported(hours_clock), |game| Cell::length(game.seconds))
    .keyed(|game| game.seconds.map(f64::from))
    .column(Column::text(say!(mode)).width(9).sortable("mode"), |game| Cell::text(game.mode.map(mode_name)))
    .keyed(|game| game.mode.map(f64::from))
    .column(Column::number(say!(match_noun)).width(7), |game| Cell::match_link(game.id))
    .sheet()
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn the_csv_has_times_that_a_spreadsheet_reads_rightly() {
        let game =
            Game { started: Some(1_752_609_540), seconds: Some(1993), gold_per_minute: Some(1400), ..Game::default() };
        let csv = csv(|| game_sheet(Shared::new(vec![game]), Shared::new(Roster::new(&[], &[]))), vec![0], None);
        assert!(csv.contains(",1400,,2025-07-15 19:59,0:33:13,"), "{csv}");
    }
}
