use leptos::prelude::*;

use super::parts::heading;
use crate::components::controls::link;
use crate::components::{group, paragraph};
use crate::route::{Route, TeamsQuery};

pub fn page(title: &str, explanation: &str) -> AnyView {
    let ways_on = [
        link("button primary", "All heroes", &Route::heroes()),
        link("button", "All teams", &Route::Teams(TeamsQuery::default())),
    ];
    group("not-found", [heading(title), paragraph("", explanation), group("actions", ways_on)])
}

pub fn unknown_url(url: &str) -> AnyView {
    if url.starts_with("/players/") {
        return page(
            "Player not found",
            "That is not an account id or a 64-bit Steam id. Search for the player’s name, or paste a profile link into \
             the search box.",
        );
    }
    page("Page not found", &format!("There is nothing at {url}."))
}
