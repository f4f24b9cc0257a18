use leptos::prelude::*;
use slice_store::{Slices, use_selector, use_selector_across};

use crate::api::opendota::players as api;
use crate::components::picture::Picture;
use crate::dota::names::Fit;
use crate::dota::steam::{self, Lookup};
use crate::format;
use crate::route::Route;
use crate::store::App;
use crate::store::fetch::Status;
use crate::store::heroes::Heroes;
use crate::store::search::{Search, is_name};
use crate::store::teams::Teams;

#[derive(Clone, Copy, PartialEq)]
pub enum Group {
    Account,
    Hero,
    Team,
    Player,
}

#[derive(Clone, PartialEq)]
pub struct Hit {
    pub group: Group,
    pub route: Route,
    /// The text names this and nothing else, so Enter may go straight there.
    pub is_exact: bool,
    picture: Picture,
    name: String,
    note: String,
}

impl Hit {
    pub fn view(self) -> AnyView {
        view! { {self.picture.view()}<span dir="auto">{self.name}</span>" "<small>{self.note}</small> }.into_any()
    }
}

pub fn use_hits(text: Signal<String>, most_of_each: usize) -> Memo<Vec<Hit>> {
    use_selector_across(move |app: Slices<App>| {
        let (text, mut hits) = (text.get(), Vec::new());
        let mut add = |group, route, is_exact, picture, name, note| {
            hits.push(Hit { group, route, is_exact, picture, name, note });
        };
        if let Some(Lookup::Account(account)) = steam::lookup(&text) {
            add(
                Group::Account,
                Route::player(account),
                true,
                Picture::new("#", None),
                format!("Account {account}"),
                "Player".into(),
            );
        }
        if is_name(&text) {
            let roster = &app.get::<Heroes>().roster;
            for (position, fit) in roster.search(&text).into_iter().take(most_of_each) {
                let hero = &roster.entries[position].hero;
                add(
                    Group::Hero,
                    Route::hero(hero),
                    fit == Fit::Exact,
                    Picture::icon(hero),
                    hero.name.clone(),
                    "Hero".into(),
                );
            }
            let ranking = &app.get::<Teams>().ranking;
            for (position, _) in ranking.search(&text).into_iter().take(most_of_each) {
                let team = &ranking.teams[position];
                // Dozens of names are shared by several teams.
                let note = team
                    .last_match
                    .map_or_else(|| "Team".into(), |time| format!("Team, played {}", format::year(time)));
                add(
                    Group::Team,
                    Route::team(team.id),
                    false,
                    Picture::new(&team.title(), team.logo.as_ref()),
                    team.title(),
                    note,
                );
            }
            let players = api::search(&text).and_then(|endpoint| app.get::<Search>().players.data(&endpoint));
            for player in players.into_iter().flat_map(|players| players.iter()).take(most_of_each) {
                let picture = Picture::new(&player.title(), player.avatar.as_ref());
                add(
                    Group::Player,
                    Route::player(player.account),
                    false,
                    picture,
                    player.title(),
                    format!("Player {}", player.account),
                );
            }
        }
        hits
    })
}

pub fn use_player_status(text: Signal<String>) -> Memo<Status> {
    use_selector(move |search: &Search| {
        api::search(&text.get()).map(|endpoint| search.players.status(&endpoint)).unwrap_or_default()
    })
}

/// Why a text that looks like an account leads nowhere.
pub fn advice(text: &str) -> Option<&'static str> {
    match steam::lookup(text)? {
        Lookup::Account(_) => None,
        Lookup::Impossible => Some("No Steam account can have that id. Check it for a missing or extra digit."),
        Lookup::Vanity => Some(
            "A custom Steam link (steamcommunity.com/id/…) cannot be resolved from a browser. Paste the Friend ID from \
             your Dota 2 profile, a steamcommunity.com/profiles/… link, or a Dotabuff, STRATZ or OpenDota link instead.",
        ),
    }
}
