use leptos::prelude::*;
use slice_store::Shared;

use crate::api::catalog;
use crate::api::opendota::heroes as api;
use crate::components::table::{Cell, Column, Rows, Table};
use crate::components::{group, note, section, stack};
use crate::dota::hero::HeroId;
use crate::pages::hooks::use_remote;
use crate::store::heroes::Heroes;

const PHASES: [&str; 4] = ["Starting items", "Early game, to 10:00", "Mid game, to 25:00", "Late game"];

pub fn tab(hero: HeroId) -> AnyView {
    let items = use_remote(|heroes: &Heroes| &heroes.items, catalog::items);
    let purchases = use_remote(|heroes: &Heroes| &heroes.purchases, move || api::purchases(hero));
    let phase = |(position, label): (usize, &'static str)| {
        let sheet = purchases.sheet(move |phases| {
            let (items, most) =
                (items.data.get().unwrap_or_default(), phases[position].first().map_or(1, |top| top.1.max(1)));
            Rows::of(Shared::new(phases[position].clone()))
                .column(Column::name("name", "Item"), move |(id, _)| match items.iter().find(|item| item.id == *id) {
                    Some(item) => Cell::named(item.name.clone(), item.picture.as_ref(), None),
                    None => Cell::named(format!("Item {id}"), None, None),
                })
                .column(Column::number("count", "Bought", 6), move |(_, count)| {
                    Cell::count(Some(*count)).bar(Some((0.0, f64::from(*count) / f64::from(most))), None)
                })
                .presorted(true)
                .sheet()
        });
        section(label, [view! { <Table label sheet at_first=10 empty="No purchases are recorded." /> }.into_any()])
    };
    stack([
        note(
            "Purchases in this hero’s last 100 parsed professional games. An item can be bought several times in a \
             game, and components count too.",
        ),
        group("quiet", [items.around("the item names", ().into_any())]),
        purchases.around(
            "the purchases",
            group("columns even", PHASES.into_iter().enumerate().map(phase).collect::<Vec<_>>()),
        ),
    ])
}
