//! Pieces that several pages share.

use leptos::prelude::*;
use slice_store::Shared;
use web_sys::KeyboardEvent;

use super::hooks::use_roster;
use crate::browser::dom;
use crate::components::controls::{Options, named_button, select};
use crate::components::picture::Picture;
use crate::components::table::{Cell, Column, Rows};
use crate::components::{group, note};
use crate::dota::hero::Hero;
use crate::dota::matchup::HeroRecord;
use crate::dota::roster::Roster;

/// The page's heading, which is also its title.
pub fn heading(title: &str) -> AnyView {
    document().set_title(&[title, " · Herodex"].concat());
    view! { <h1 dir="auto">{title.to_owned()}</h1> }.into_any()
}

/// The head of a hero's, team's or player's page.
pub fn profile(class: &'static str, picture: Picture, title: &str, subtitle: &str, action: AnyView) -> AnyView {
    group(class, [picture.view(), group("titles", [heading(title), note(subtitle)]), action])
}

/// Offers the heroes that `is_taken` leaves, and gives the key of the one chosen.
pub fn hero_picker(is_taken: impl Fn(&Hero) -> bool + Send + Sync + 'static, on_pick: Callback<String>) -> AnyView {
    let roster = use_roster();
    let options = Signal::derive(move || {
        let roster = roster.get();
        let heroes = roster
            .entries
            .iter()
            .filter(|entry| !is_taken(&entry.hero))
            .map(|entry| (entry.hero.key.clone(), entry.hero.name.clone()));
        std::iter::once((String::new(), "Choose…".into())).chain(heroes).collect::<Options>()
    });
    // On a closed list these keys would choose a hero with each press.
    let open_first = |event: KeyboardEvent| {
        let key = event.key();
        let is_letter = key.len() == 1 && key != " " && key != "/" && !event.ctrl_key() && !event.meta_key();
        let moves = is_letter || key.starts_with("Arrow") || key.starts_with("Page") || key == "Home" || key == "End";
        if moves && dom::open_picker(&event).is_some() {
            event.prevent_default();
        }
    };
    let picker = select("Add a hero", options, Signal::stored(String::new()), on_pick);
    view! { <div class="field" on:keydown=open_first>{picker}</div> }.into_any()
}

/// A chosen hero, with a button that removes it. A key that the roster lacks shows as it is.
pub fn hero_chip(roster: &Roster, key: &str, on_remove: Option<Box<dyn Fn()>>) -> AnyView {
    let hero = roster.find(key).map(|entry| &entry.hero);
    let name = hero.map_or(key, |hero| &hero.name);
    let remove = on_remove.map(|on_remove| named_button("remove", "×", Some(["Remove ", name].concat()), on_remove));
    group(
        "chip",
        [hero.map_or_else(|| Picture::new(key, None), Picture::icon).view(), name.to_owned().into_any()]
            .into_iter()
            .chain(remove)
            .collect::<Vec<_>>(),
    )
}

/// Rows of heroes and records, so far with only the hero's column.
pub fn hero_rows(
    records: Shared<Vec<HeroRecord>>,
    roster: Shared<Roster>,
    label: &str,
) -> Rows<Vec<HeroRecord>, HeroRecord> {
    let mut rows = Rows::of(records);
    rows.column(Column::name("name", label), move |row| Cell::hero_by_id(&roster, Some(row.hero)));
    rows
}
