use leptos::prelude::*;
use slice_store::Shared;

use crate::api::catalog;
use crate::api::opendota::heroes as api;
use crate::components::controls::switch;
use crate::components::table::{Cell, Column, Rows, Table};
use crate::components::{group, live, note, section, stack};
use crate::dota::hero::HeroId;
use crate::dota::item::build;
use crate::pages::hooks::use_remote;
use crate::store::heroes::Heroes;

/// Each phase's title, and what OpenDota leaves out of it.
const PHASES: [(&str, &str); 4] = [
    ("Starting items", "OpenDota leaves out items over 600 gold."),
    ("Early game, to 10:00", "OpenDota leaves out items under 500 gold."),
    ("Mid game, to 25:00", "OpenDota leaves out items under 1,000 gold."),
    ("Late game", "OpenDota leaves out items under 2,000 gold."),
];

pub fn tab(hero: HeroId) -> AnyView {
    let items = use_remote(|heroes: &Heroes| &heroes.items, catalog::items);
    let purchases = use_remote(|heroes: &Heroes| &heroes.purchases, move || api::purchases(hero));
    let with_components = RwSignal::new(false);
    let phase = |(phase, (label, left_out)): (usize, (&'static str, &str))| {
        let sheet = purchases.sheet(move |purchases| {
            let Some(items) = items.data.get() else { return Shared::default() };
            let mut build = build(&purchases, phase, &items);
            build.retain(|bought| with_components.get() || !bought.is_component);
            let most = build.iter().map(|bought| bought.count).max().unwrap_or(1).max(1);
            Rows::of(Shared::new(build))
                .column(Column::name("name", "Item"), |bought| {
                    let mut cell = Cell::named(bought.name.clone(), bought.picture.as_ref(), None);
                    cell.note = if bought.is_component { "Component" } else { "" }.into();
                    cell
                })
                .column(Column::number("count", "Bought", 6), move |bought| {
                    Cell::count(Some(bought.count)).bar(Some((0.0, f64::from(bought.count) / f64::from(most))), None)
                })
                .sheet()
        });
        let table = live(move || {
            let at_first = if with_components.get() { usize::MAX } else { 10 };
            view! { <Table label sheet at_first empty="No purchases are recorded." /> }
        });
        section(label, [note(left_out), table])
    };
    stack([
        group(
            "filters",
            [
                switch("Include components", with_components.into(), Callback::new(move |on| with_components.set(on))),
                note("Purchases in this hero’s last 100 parsed professional games. One game can have several."),
            ],
        ),
        group("quiet", [items.around("the item names", ().into_any())]),
        purchases.around(
            "the purchases",
            group("columns even", PHASES.into_iter().enumerate().map(phase).collect::<Vec<_>>()),
        ),
    ])
}
