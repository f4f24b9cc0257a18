//! `/players/{id}`

use leptos::prelude::*;
use slice_store::{Shared, use_selector};

use super::hooks::{use_app_dispatch, use_navigator, use_remote, use_roster, use_route};
use super::not_found;
use super::parts::{hero_rows, profile};
use crate::api::failure::Cause;
use crate::api::opendota::{heroes as heroes_api, players as api};
use crate::components::controls::{button, switch};
use crate::components::facts::{Fact, facts};
use crate::components::picture::Picture;
use crate::components::table::{Cell, Column, Rows, Sheet, Table};
use crate::components::{group, live, maybe, note, notice, section, stack};
use crate::dota::Choice;
use crate::dota::player::{Player, PlayerMatch, Rank, player_title};
use crate::dota::roster::Roster;
use crate::dota::scope::Scope;
use crate::dota::steam::AccountId;
use crate::format::DASH;
use crate::route::Route;
use crate::store::heroes::Heroes;
use crate::store::me::{Account, Me, MeAction};
use crate::store::players::Players;

const SETTING: &str = "“Expose Public Match Data” in Dota 2’s social settings";

pub fn page(account: AccountId) -> AnyView {
    let player = use_remote(|players: &Players| &players.profiles, move || api::profile(account));
    let is_unknown = Memo::new(move |_| player.status.read().cause() == Some(&Cause::NotFound));
    let is_private = Memo::new(move |_| player.data.get().is_some_and(|player| player.is_private));
    let bracket = Memo::new(move |_| player.data.get().and_then(|player| player.rank).map(Rank::bracket));
    live(move || {
        if is_unknown.get() {
            return not_found::page(
                "Player not found",
                &format!("OpenDota has never seen account {account}. Check the id, or search by name."),
            );
        }
        let head = live(move || match player.data.get() {
            Some(player) => head(&player),
            None => profile("profile", Picture::new("", None), &player_title(None, account), "", ().into_any()),
        });
        let history = live(move || {
            if is_private.get() {
                notice(&format!("This profile is private: its owner has turned off {SETTING}, so no history is shown."))
            } else {
                untrack(|| history(account, bracket))
            }
        });
        stack([head, group("quiet", [player.around("the profile", ().into_any())]), history])
    })
}

fn head(player: &Player) -> AnyView {
    let (dispatch, account) = (use_app_dispatch(), Account::from(player));
    let is_me = use_selector(move |me: &Me| me.is(account.id));
    let claim = live(move || {
        let action = if is_me.get() { MeAction::forget() } else { MeAction::remember(account.clone()) };
        button("", if is_me.get() { "This is not me" } else { "This is me" }, move || dispatch.send(action.clone()))
    });
    let alias =
        player.steam_name.as_ref().filter(|_| player.pro_name.is_some()).map(|name| [" · On Steam: ", name].concat());
    let subtitle = format!("{} · Account {}{}", player.medal(), player.account, alias.unwrap_or_default());
    profile("profile", Picture::new(&player.title(), player.avatar.as_ref()), &player.title(), &subtitle, claim)
}

fn history(account: AccountId, bracket: Memo<Option<Scope>>) -> AnyView {
    let (navigator, roster) = (use_navigator(), use_roster());
    let with_turbo = use_route(|route| matches!(route, Route::Player { with_turbo: true, .. }));
    let on_switch =
        Callback::new(move |with_turbo| navigator.push(&|route| *route = Route::Player { account, with_turbo }));
    let record = use_remote(|players: &Players| &players.records, move || api::record(account, with_turbo.get()));
    let heroes = use_remote(|players: &Players| &players.heroes, move || api::heroes(account, with_turbo.get()));
    let matches = use_remote(|players: &Players| &players.matches, move || api::recent_matches(account));

    let emptiness = maybe(move || {
        record.data.get().filter(|record| record.games() == 0)?;
        Some(notice(&if matches.data.get()?.is_empty() {
            format!("No games are recorded. OpenDota sees a player’s games only while {SETTING} is on.")
        } else {
            "None of this player’s games count toward this record. Try including Turbo.".into()
        }))
    });
    let scope = live(move || {
        note(if with_turbo.get() {
            "All recorded games, in every mode."
        } else {
            "All recorded games in the standard modes, without Turbo."
        })
    });
    let hero_sheet = heroes.sheet(move |heroes| {
        let (roster, scope) = (roster.get(), bracket.get().unwrap_or_default());
        let mut rows = hero_rows(heroes, roster.clone(), "Hero");
        let label = if scope == Scope::Public { "In all public games".into() } else { ["In ", scope.label()].concat() };
        let everyone = move |id| roster.by_id(id)?.tally(scope).map(|tally| tally.record);
        rows.record(|hero| hero.record)
            .column(Column::number("bracket", &label, 8), move |hero| Cell::win_rate(everyone(hero.hero)))
            .sheet()
    });
    let match_sheet = matches.sheet(move |matches| match_sheet(matches, roster.get()));
    let rates = use_remote(|heroes: &Heroes| &heroes.stats, heroes_api::stats);
    stack([
        group("filters", [switch("Include Turbo", with_turbo.into(), on_switch), scope]),
        record.around(
            "the record",
            live(move || facts("tiles three", Fact::of_record(record.data.get().as_deref().copied()))),
        ),
        emptiness,
        section(
            "Recent matches",
            [
                note("The latest 20, Turbo included."),
                matches.around(
                    "the matches",
                    view! { <Table label="Recent matches" sheet=match_sheet empty="No recent matches." /> }.into_any(),
                ),
            ],
        ),
        section(
            "Heroes",
            [
                note("The player’s win rate on each hero, beside everyone’s on it over the last 7 days."),
                group("quiet", [rates.around("everyone’s rates", ().into_any())]),
                heroes.around(
                    "the heroes",
                    view! { <Table label="Heroes played" sheet=hero_sheet at_first=20 empty="No heroes played." /> }
                        .into_any(),
                ),
            ],
        ),
    ])
}

fn match_sheet(matches: Shared<Vec<PlayerMatch>>, roster: Shared<Roster>) -> Shared<Sheet> {
    Rows::of(matches)
        .column(Column::name("hero", "Hero"), move |game| Cell::hero_by_id(&roster, game.hero))
        .column(Column::text("result", "Result", 4), |game| Cell::result(game.won))
        .column(Column::number("", "K/D/A", 6), |game| {
            Cell::text(Some(
                game.kills_deaths_assists
                    .map(|count| count.map_or_else(|| DASH.into(), |count| count.to_string()))
                    .join("/"),
            ))
        })
        .column(Column::number("length", "Length", 5), |game| Cell::length(game.seconds))
        .column(Column::text("mode", "Mode", 9), |game| Cell::text(game.mode_name()))
        .column(Column::number("when", "When", 7), |game| Cell::when(game.started))
        .presorted(true)
        .column(Column::number("", "Match id", 7), |game| Cell::text(Some(game.id.to_string())))
        .sheet()
}
