//! `/heroes`

mod columns;
mod filters;
mod method;
mod movers;
mod route;
mod tray;

use columns::Purpose;
use dota::positions::PositionTable;
use dota::roster::Roster;
use dota::scope::Scope;
use dota::{Choice, stats};
use filters::{Filters, IgnoredFilters};
use leptos::prelude::*;
use method::METHOD;
use movers::MOVERS;
use opendota::hero_stats::HeroStats;
pub use route::{HeroesRoute, HeroesView};
use slice_store::{use_memo, use_selector};
use tray::{TrayBar, use_tray};

use super::glossary::GLOSSARY;
use super::hooks::{Navigator, use_address, use_api, use_navigator, use_positions, use_roster};
use super::shell::lazy::{Lazy, LazyDetails};
use crate::browser::{IN_BROWSER, dom};
use crate::components::headings::PageHead;
use crate::components::loading::{Loading, subject};
use crate::components::table::{Sorting, Table, csv};
use crate::format;
use crate::language::{self, say};
use crate::store::pools::Pools;

/// The page's part of the URL, and how to change it.
#[derive(Clone, Copy)]
struct Address {
    query: Memo<HeroesRoute>,
    navigator: Navigator,
}

impl Address {
    fn choose(self, change: impl FnOnce(&mut HeroesRoute)) {
        let mut query = HeroesRoute { ignored: Vec::new(), ..self.query.get() };
        change(&mut query);
        self.navigator.push(query);
    }

    fn retype(self, change: impl FnOnce(&mut HeroesRoute)) {
        let mut query = self.query.get();
        change(&mut query);
        self.navigator.replace(query);
    }
}

#[component]
fn HeroesPage() -> impl IntoView {
    let roster = use_roster();
    let positions = use_positions();
    let stats = use_api(|| HeroStats);
    let query = use_address(HeroesRoute::clone);
    let address = Address { query, navigator: use_navigator() };
    // Each memo wakes only for its own part of the query: a keystroke rebuilds no cell, and a sort filters nothing.
    let shown = use_memo(move || {
        let HeroesRoute { scope, view, level, .. } = *query.read();
        HeroesRoute { scope, view, level, ..HeroesRoute::default() }
    });
    let filter = use_memo(move || HeroesRoute { sort: None, scope: Scope::Public, ..query.get() });
    let sort = use_memo(move || query.read().sort.clone().filter(|sort| sort.key != "name" || sort.descending));
    let sorting = Sorting { sort, on_sort: Callback::new(move |sort| address.choose(|query| query.sort = Some(sort))) };

    // From the first keystroke on. Readers of another language need it for that keystroke already.
    let needs_glossary = RwSignal::new(IN_BROWSER && !language::is_english());
    Effect::new(move || {
        if !needs_glossary.get() && !filter.read().text.is_empty() {
            needs_glossary.set(true);
        }
    });
    let tray = use_tray();
    let pool = use_selector(move |pools: &Pools| Some(pools.named(filter.read().pool.as_ref()?)?.heroes.clone()));
    let build =
        move |purpose| columns::sheet(purpose, &roster.get(), positions.get(), &shown.read(), &tray.comparison.read());
    let sheet = use_memo(move || build(Purpose::Screen));
    let rows = use_memo(move || matching(&roster.read(), &positions.read(), &filter.read(), pool.read().as_deref()));

    let export = move |_| {
        let file = csv(|| build(Purpose::Export), rows.get(), sort.get().as_ref());
        dom::download(&file_name(&shown.read()), &file);
    };
    view! {
        <PageHead title=say!(heroes)>
            <p class="note">{move || count(rows.read().len(), roster.read().entries.len())}</p>
        </PageHead>
        <Filters address>
            <button type="button" on:click=export>
                {say!(export_csv)}
            </button>
        </Filters>
        <IgnoredFilters query />
        <Show when=move || needs_glossary.get()>
            <Lazy section=GLOSSARY subject=subject!(load_nicknames) />
        </Show>
        <div class="asides">
            <p class="note">{move || caveat(&query.read())}</p>
            <Show when=move || shown.read().view == HeroesView::Rates>
                <LazyDetails summary=say!(risers_and_fallers) section=MOVERS />
            </Show>
            <LazyDetails summary=say!(how_this_is_counted) section=METHOD is_in_snapshot=true class:method=true />
        </div>
        <Loading subject=subject!(load_rates) request=stats>
            <Table label=say!(heroes) sheet rows sorting on_toggle=move |row| tray.toggle(row) empty=say!(no_hero_fits) />
        </Loading>
        <TrayBar tray />
    }
}

/// Indices in the roster: best match first when there is a search text, otherwise by name.
fn matching(roster: &Roster, positions: &PositionTable, query: &HeroesRoute, pool: Option<&[String]>) -> Vec<usize> {
    let mut rows: Vec<usize> = if query.text.trim().is_empty() {
        (0..roster.entries.len()).collect()
    } else {
        roster.search(&query.text).into_iter().map(|(row, _)| row).collect()
    };
    rows.retain(|row| {
        let hero = &roster.entries[*row].hero;
        query.attribute.is_none_or(|attribute| hero.attribute == Some(attribute))
            && query.attack.is_none_or(|attack| hero.attack == Some(attack))
            && query.role.is_none_or(|role| hero.roles.contains(&role))
            && query.position.is_none_or(|position| positions.plays(hero.id, position.broad()))
            && pool.is_none_or(|pool| pool.contains(&hero.key))
    });
    rows
}

fn count(shown: usize, all: usize) -> String {
    if shown == all { say!(heroes_count, heroes = all) } else { say!(heroes_shown, shown, all) }
}

fn file_name(shown: &HeroesRoute) -> String {
    match shown.view {
        HeroesView::Stats => format!("heroes-level-{}.csv", shown.level.0),
        HeroesView::Rates => format!("heroes-{}.csv", shown.scope.key()),
    }
}

fn caveat(query: &HeroesRoute) -> String {
    match query.view {
        HeroesView::Stats => say!(patch_name, patch = stats::PATCH),
        HeroesView::Rates if query.position.is_some() => {
            format::dotted([say!(last_7_days), say!(rates_of_all_positions)].map(Some)).unwrap_or_default()
        }
        HeroesView::Rates => say!(last_7_days).into(),
    }
}
