use dota::history::heroes::{HeroSummary, LEAST_GAMES_FOR_BEST, best, by_hero, most_played};
use dota::ids::HeroId;
use dota::player::Player;
use dota::pool::{Pool, name_among, tidy_name};
use dota::roster::Roster;
use dota::scope::Scope;
use leptos::prelude::*;
use opendota::hero_stats::HeroStats;
use slice_store::{Shared, use_memo, use_selector};

use super::selection::Selection;
use crate::components::headings::Method;
use crate::components::loading::{Loading, subject};
use crate::components::outcome::Outcome;
use crate::components::table::{Cell, Column, Rows, Sheet, Table};
use crate::format::{self, or_dash};
use crate::language::say;
use crate::pages::hooks::{use_api, use_app_dispatch, use_roster};
use crate::store::me::stored_name;
use crate::store::pools::{Pools, PoolsAction};
use crate::store::storage::{StorageHealth, reason_of};
use crate::words::Labelled;

#[component]
pub fn Heroes(selection: Selection) -> impl IntoView {
    let roster = use_roster();
    let rates = use_api(|| HeroStats);
    let heroes = use_memo(move || selection.games.get().map(|games| Shared::new(by_hero(&games))));
    let sheet =
        use_memo(move || heroes.get().map(|heroes| sheet(heroes, &roster.get(), selection)).unwrap_or_default());
    view! {
        <PoolMakers selection heroes />
        <Loading subject=subject!(load_everyones_rates) request=rates />
        <Table label=say!(heroes_played) sheet empty=say!(no_heroes_played) />
        <Method>
            {say!(played_heroes_method, least_games_for_best = LEAST_GAMES_FOR_BEST)}
        </Method>
    }
}

#[component]
fn PoolMakers(selection: Selection, heroes: Memo<Option<Shared<Vec<HeroSummary>>>>) -> impl IntoView {
    let dispatch = use_app_dispatch();
    let roster = use_roster();
    let made = RwSignal::new(None::<String>);
    let pools = use_selector(|pools: &Pools| pools.all.clone());
    let storage_error = use_selector(|health: &StorageHealth| health.pools);
    let maker = move |label: &'static str, kind: &'static str, choose: fn(&[HeroSummary]) -> Vec<HeroId>| {
        let keys = move || {
            let ids = choose(&heroes.get().unwrap_or_default());
            let roster = roster.get();
            ids.into_iter().filter_map(|id| Some(roster.by_id(id)?.hero.key.clone())).collect::<Vec<_>>()
        };
        let make = move |_| {
            let player = stored_name(selection.player.data().as_deref().and_then(Player::name), selection.account);
            let pool = Pool { name: tidy_name(&format!("{player}: {kind}")), heroes: keys() };
            made.set(Some(say!(pool_made, name = name_among(&pools.read(), &pool), heroes = pool.heroes.len())));
            dispatch.send(PoolsAction::add(vec![pool]));
        };
        view! {
            <button type="button" disabled=move || keys().is_empty() on:click=make>
                {label}
            </button>
        }
    };
    let result = move || {
        let made = made.get()?;
        Some(storage_error.get().map_or(Ok(made), |error| Err(say!(pool_not_stored, reason = reason_of(error)))))
    };
    view! {
        <div class="actions">
            {move || selection.has_both_results().then(|| maker(say!(pool_of_best), "best", best))}
            {maker(say!(pool_of_most_played), "most played", most_played)}
        </div>
        <Outcome result />
    }
}

fn sheet(heroes: Shared<Vec<HeroSummary>>, roster: &Shared<Roster>, selection: Selection) -> Shared<Sheet> {
    let bracket = selection.bracket();
    let names = roster.clone();
    let rates = roster.clone();
    let mut rows = Rows::of(heroes);
    rows.column(Column::name(say!(hero)).sortable("name"), move |row| Cell::hero_by_id(&names, Some(row.hero)));
    if selection.has_both_results() {
        rows.record(|row| row.record).column(
            Column::number(say!(interval)).width(12).sortable("interval"),
            move |row| {
                Cell::interval(row.record, rates.by_id(row.hero).and_then(|entry| entry.record(bracket)?.rate()))
            },
        );
    } else {
        rows.games(|row| row.record);
    }
    with_bracket_rate(&mut rows, |row| row.hero, roster.clone(), bracket)
        .column(Column::number(say!(kda)).width(8), |row| {
            Cell::text(Some(
                row.averages.map(|average| or_dash(average.map(|average| format::fixed(average, 1)))).join("/"),
            ))
        })
        .column(Column::date(say!(last_played)).sortable("last"), |row| Cell::date(row.last_played))
        .sheet()
}

/// Adds everyone's win rate on each row's hero.
pub fn with_bracket_rate<T: Send + Sync + 'static>(
    rows: &mut Rows<Vec<T>, T>,
    hero: fn(&T) -> HeroId,
    roster: Shared<Roster>,
    bracket: Scope,
) -> &mut Rows<Vec<T>, T> {
    let label =
        if bracket == Scope::Public { say!(in_public_games).into() } else { say!(in_bracket, medal = bracket.label()) };
    rows.column(Column::number(label).width(7).sortable("bracket"), move |row| {
        Cell::win_rate(roster.by_id(hero(row)).and_then(|entry| entry.record(bracket)))
    })
}
