//! The cells that only a scoreboard has.

use dota::ids::ItemId;
use dota::item::Item;
use leptos::prelude::*;

use crate::components::picture::{Image, Picture};
use crate::components::table::Cell;
use crate::language::say;
use crate::route::Route;

/// Figures with slashes between, each marked if it is the best of its kind.
pub fn figure_cell(figures: Vec<(String, bool)>) -> Cell {
    let figure = |(position, (text, is_best)): (usize, (String, bool))| {
        view! {
            {(position > 0).then_some("/")}
            <span class:best=is_best title=is_best.then_some(say!(best_of_match))>
                {text}
            </span>
        }
    };
    Cell::drawn(move || {
        view! { <td class="number">{figures.iter().cloned().enumerate().map(figure).collect_view()}</td> }.into_any()
    })
}

/// An item in a hero's or a bear's keeping.
#[derive(Clone)]
pub struct HeldItem {
    pub image: Image,
    pub name: String,
    pub page: Option<Route>,
}

impl HeldItem {
    pub fn all(ids: &[ItemId], items: &[Item]) -> Vec<Self> {
        let held = |id: &ItemId| {
            let item = items.iter().find(|item| item.id == *id);
            let name = item.map_or_else(|| say!(item_number, id), |item| item.name.clone());
            Self { image: Image::item(item), name, page: item.map(Route::item) }
        };
        ids.iter().map(held).collect()
    }
}

pub fn item_cell(groups: Vec<Vec<HeldItem>>) -> Cell {
    let picture = |HeldItem { image, name, page }| {
        view! {
            <a href=page.map(|page| page.href())>
                <Picture image name />
            </a>
        }
    };
    let group = move |group: Vec<_>| view! { <span>{group.into_iter().map(picture).collect_view()}</span> };
    Cell::drawn(move || {
        view! { <td class="pictures">{groups.iter().cloned().map(group).collect_view()}</td> }.into_any()
    })
}
