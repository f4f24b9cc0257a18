//! `/heroes`

mod columns;
mod filters;

use leptos::prelude::*;
use slice_store::{Shared, use_selector};

use super::hooks::{Navigator, use_app_dispatch, use_navigator, use_remote, use_roster, use_route};
use super::parts::heading;
use crate::api::opendota::heroes as api;
use crate::browser::dom;
use crate::components::controls::{button, link};
use crate::components::table::Table;
use crate::components::{group, live, maybe, note, stack};
use crate::dota::hero::Hero;
use crate::dota::roster::Roster;
use crate::dota::scope::Scope;
use crate::dota::{Choice, stats};
use crate::format;
use crate::route::{HeroesQuery, HeroesView, Route, Sort};
use crate::store::compare::{Compare, CompareAction, MOST_HEROES};
use crate::store::heroes::Heroes;
use crate::store::pools::Pools;

pub fn page() -> AnyView {
    let (dispatch, navigator, roster) = (use_app_dispatch(), use_navigator(), use_roster());
    let query =
        use_route(|route| if let Route::Heroes(query) = route { query.clone() } else { HeroesQuery::default() });
    // Each memo wakes only for its own part of the query: a keystroke rebuilds no cell, and a sort filters nothing.
    let shown = Memo::new(move |_| {
        query.with(|query| HeroesQuery {
            scope: query.scope,
            view: query.view,
            level: query.level,
            ..HeroesQuery::default()
        })
    });
    let filter = Memo::new(move |_| HeroesQuery { sort: None, scope: Scope::Public, ..query.get() });
    let sort =
        Memo::new(move |_| query.with(|query| query.sort.clone().filter(|sort| sort.key != "name" || sort.descending)));

    let comparison = use_selector(Compare::clone);
    let pool = use_selector(move |pools: &Pools| Some(pools.named(filter.read().pool.as_ref()?)?.heroes.clone()));
    let sheet = Memo::new(move |_| columns::sheet(&roster.get(), &shown.read(), &comparison.read()));
    let rows = Memo::new(move |_| matching(&roster.read(), &filter.read(), pool.read().as_deref()));

    let on_sort = Callback::new(move |sort: Sort| edit(navigator, &|query| query.sort = Some(sort.clone())));
    let on_toggle = Callback::new(move |row: usize| {
        let roster = roster.get();
        roster
            .entries
            .get(row)
            .inspect(|entry| dispatch.send(CompareAction::choose(comparison.get().toggled(&roster, entry))));
    });
    let export = button("", "Export CSV", move || {
        let name = shown.with(|shown| {
            if shown.view == HeroesView::Stats { format!("level-{}", shown.level.0) } else { shown.scope.key().into() }
        });
        dom::download(&format!("heroes-{name}.csv"), &sheet.get().csv(rows.get(), sort.get().as_ref()));
    });
    let count = live(move || note(&count(rows.read().len(), roster.read().entries.len())));
    let table = view! {
        <Table label="Heroes" sheet rows sorting=(sort, on_sort) on_toggle empty="No hero matches. Try fewer filters."/>
    };
    let stats = use_remote(|heroes: &Heroes| &heroes.stats, api::stats);
    stack([
        group("page-head", [heading("Heroes"), count, export]),
        filters::filters(query),
        live(move || group("coverage", [note(&coverage(&shown.read(), &roster.read()))])),
        movers(roster, shown),
        stats.around("the rates", table.into_any()),
        maybe(move || tray(&comparison.read(), &roster.read())),
    ])
}

fn edit(navigator: Navigator, change: &dyn Fn(&mut HeroesQuery)) {
    navigator.push(&|route| {
        if let Route::Heroes(query) = route {
            query.ignored.clear();
            change(query);
        }
    });
}

/// Positions in the roster: best match first when there is a search text, otherwise by name.
fn matching(roster: &Roster, query: &HeroesQuery, pool: Option<&[String]>) -> Vec<usize> {
    let mut rows: Vec<usize> = if query.text.trim().is_empty() {
        (0..roster.entries.len()).collect()
    } else {
        roster.search(&query.text).into_iter().map(|hit| hit.0).collect()
    };
    rows.retain(|row| {
        let hero = &roster.entries[*row].hero;
        query.attribute.is_none_or(|attribute| hero.attribute == Some(attribute))
            && query.attack.is_none_or(|attack| hero.attack == Some(attack))
            && query.role.is_none_or(|role| hero.roles.contains(&role))
            && pool.is_none_or(|pool| pool.contains(&hero.key))
    });
    rows
}

fn count(shown: usize, all: usize) -> String {
    match all {
        0 => String::new(),
        _ if shown == all => format::counted(all, "hero", "heroes"),
        _ => format!("{shown} of {all} heroes"),
    }
}

fn coverage(shown: &HeroesQuery, roster: &Roster) -> String {
    match shown.view {
        HeroesView::Stats => stats::basis(roster.entries.iter().map(|entry| &entry.hero)),
        HeroesView::Rates => {
            shown.scope.coverage() + " The last day is partial. Pick rate is the share of games with the hero."
        }
    }
}

fn movers(roster: Memo<Shared<Roster>>, shown: Memo<HeroesQuery>) -> AnyView {
    let is_open = RwSignal::new(false);
    let lists = maybe(move || {
        let (roster, scope) = is_open.get().then(|| (roster.get(), shown.read().scope))?;
        if !scope.has_days() {
            return Some(note("OpenDota has daily figures only for all public games and for Turbo."));
        } else if roster.matches(scope) == 0.0 {
            return Some(note("The rates have not loaded."));
        }
        let (risers, mut fallers): (Vec<_>, Vec<_>) = roster.movers(scope).into_iter().partition(|mover| mover.1 > 0.0);
        fallers.reverse();
        let list = |label: &str, movers: Vec<(&Hero, f64)>| {
            let mut views = vec![note(&[label, if movers.is_empty() { ": none beyond noise" } else { "" }].concat())];
            views.extend(movers.iter().map(|(hero, change)| {
                link("chip", &format!("{} {}", hero.name, format::points(*change)), &Route::hero(hero))
            }));
            group("chips", views)
        };
        let method = "Change in win rate, in points, from the first three days to the last three. \
                      Only changes beyond sampling noise are listed.";
        Some(stack([list("Rising", risers), list("Falling", fallers), note(method)]))
    });
    view! {
        <details on:toggle=move |_| is_open.set(true)><summary>"Risers and fallers this week"</summary>{lists}</details>
    }
    .into_any()
}

fn tray(comparison: &Compare, roster: &Roster) -> Option<AnyView> {
    let names: Vec<&str> =
        comparison.entries(roster).iter().take(MOST_HEROES).map(|entry| entry.hero.name.as_str()).collect();
    let limit = if names.len() == MOST_HEROES { ". Five is the most." } else { "" };
    let dispatch = use_app_dispatch();
    (!names.is_empty()).then(|| {
        let clear = button("", "Clear", move || dispatch.send(CompareAction::choose(Vec::new())));
        group(
            "tray",
            [
                note(&(names.join(", ") + limit)),
                clear,
                link("button primary", &format!("Compare {}", names.len()), &comparison.route()),
            ],
        )
    })
}
