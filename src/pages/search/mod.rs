//! `/search`, and the box in the header. Both list the same hits.

mod combobox;
mod hits;

pub use combobox::combobox;
use hits::{Group, Hit, advice, use_hits, use_player_status};
use leptos::prelude::*;

use super::hooks::{use_remote, with_status};
use super::parts::heading;
use crate::api::opendota::{players, teams};
use crate::components::{group, live, note, notice, paragraph, section, stack};
use crate::store::search::is_name;
use crate::store::teams::Teams;

const MOST_OF_EACH: usize = 50;

pub fn page(text: &str) -> AnyView {
    if text.trim().is_empty() {
        return stack([
            heading("Search"),
            paragraph("", "Type a hero, team or player into the box above, or paste a Steam id or a profile link."),
        ]);
    }
    let mut views = vec![heading(&format!("Search: {}", text.trim()))];
    views.extend(advice(text).map(notice));
    let query = Signal::stored(text.to_owned());
    let (hits, players) = (use_hits(query, MOST_OF_EACH), use_player_status(query));
    let list = move |wanted: Group, none: &'static str, is_complete: Signal<bool>| {
        live(move || {
            let links: Vec<AnyView> = hits.get().into_iter().filter(|hit| hit.group == wanted).map(link).collect();
            if links.is_empty() { note(if is_complete.get() { none } else { "" }) } else { group("hits", links) }
        })
    };
    if hits.read_untracked().iter().any(|hit| hit.group == Group::Account) {
        views.push(section("Account", [list(Group::Account, "", true.into())]));
    }
    if is_name(text) {
        let teams = use_remote(|teams: &Teams| &teams.pages, || teams::page(0));
        let teams_loaded = Signal::derive(move || teams.data.read().is_some());
        views.push(section("Heroes", [list(Group::Hero, "No hero matches.", true.into())]));
        views.push(section(
            "Teams",
            [teams.around("the teams", list(Group::Team, "None of the top 1,000 teams matches.", teams_loaded))],
        ));
        let found = list(
            Group::Player,
            "No Steam name matches. Professional handles are not searched.",
            Signal::derive(move || players.read().receipt.is_some()),
        );
        let can_ask = players::search(text).is_some();
        views.push(section(
            "Players",
            [if can_ask {
                with_status("the players", players, found)
            } else {
                note("Players are searched by three or more letters of their Steam name.")
            }],
        ));
    }
    stack(views)
}

fn link(hit: Hit) -> AnyView {
    let href = hit.route.href();
    view! { <a class="hit" href=href>{hit.view()}</a> }.into_any()
}
