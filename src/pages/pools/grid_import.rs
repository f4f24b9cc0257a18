use std::collections::BTreeSet;

use dota::grid::{Category, Grid};
use dota::pool::Pool;
use leptos::prelude::*;

use super::dialogs::FormDialog;
use crate::format::commas;
use crate::language::say;
use crate::pages::hooks::{use_app_dispatch, use_roster};
use crate::store::pools::{PoolsPageAction, file};
use crate::words::HeroNames;

/// A grid's position in the file, and a category's in the grid.
type Position = (usize, usize);

#[component]
pub fn CategoryChoice(grids: Vec<Grid>) -> impl IntoView {
    let dispatch = use_app_dispatch();
    let chosen = RwSignal::new(BTreeSet::<Position>::new());
    let lists = grids
        .iter()
        .enumerate()
        .map(|(position, grid)| view! { <GridCategories position grid=grid.clone() chosen /> })
        .collect_view();
    let none = grids.is_empty().then_some(say!(file_has_no_grids));
    let import = move || {
        let pool = |&(grid, category): &Position| {
            let Category { name, heroes } = &grids[grid].categories[category];
            // A pool's name is stored, so it is the same in every language.
            let name = match (name.as_str(), grids[grid].name.as_str()) {
                ("", "") => format!("Grid {} {}", grid + 1, category + 1),
                ("", grid_name) => format!("{grid_name} {}", category + 1),
                _ => name.clone(),
            };
            Pool { name, heroes: heroes.iter().map(ToString::to_string).collect() }
        };
        match chosen.read().iter().map(pool).collect::<Vec<_>>() {
            pools if pools.is_empty() => {
                dispatch.send(PoolsPageAction::refused(say!(choose_at_least_one_category).into()));
            }
            pools => dispatch.thunk(|cx| file::add(cx, pools)),
        }
    };
    view! {
        <FormDialog title=say!(which_categories_become_pools) verb=say!(make_pools) on_submit=import>
            <div class="categories">{lists}<p>{none}</p></div>
        </FormDialog>
    }
}

fn title(grid: &Grid, position: usize) -> String {
    if grid.name.is_empty() { say!(grid_number, number = position + 1) } else { grid.name.clone() }
}

#[component]
fn GridCategories(position: usize, grid: Grid, chosen: RwSignal<BTreeSet<Position>>) -> impl IntoView {
    let roster = use_roster().get_untracked();
    let filled = || grid.categories.iter().enumerate().filter(|(_, category)| !category.heroes.is_empty());
    let choice = |label: String, note: String, members: Vec<Position>| {
        let members = StoredValue::new(members);
        let toggle = move |event| {
            chosen.write().retain(|member| !members.read_value().contains(member));
            if event_target_checked(&event) {
                chosen.write().extend(members.get_value());
            }
        };
        let is_on = move || members.read_value().iter().all(|member| chosen.read().contains(member));
        view! {
            <label class="switch">
                <input type="checkbox" prop:checked=is_on on:change=toggle />
                <span dir="auto">{label}" "<small>{note}</small></span>
            </label>
        }
    };
    let category = |(number, Category { name, heroes }): (usize, &Category)| {
        let names: Vec<_> = heroes.iter().map(|id| roster.name_of(Some(*id))).collect();
        let label = if name.is_empty() { say!(category_number, number = number + 1) } else { name.clone() };
        choice(
            label,
            say!(labelled, label = say!(heroes_count, heroes = names.len()), value = commas(&names)),
            vec![(position, number)],
        )
    };
    let all: Vec<_> = filled().map(|(number, _)| (position, number)).collect();
    view! {
        <fieldset>
            <legend dir="auto">{title(&grid, position)}</legend>
            {(all.len() > 1).then(|| choice(say!(all_categories, count = all.len()), String::new(), all.clone()))}
            {filled().map(category).collect_view()}
            <p class="note">{all.is_empty().then_some(say!(no_filled_category))}</p>
        </fieldset>
    }
}
