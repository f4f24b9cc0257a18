//! `/live`

use dota::Choice;
use dota::live::{LiveGame, LivePlayer};
use dota::roster::Roster;
use dota::side::Side;
use leptos::prelude::*;
use opendota::live::LiveGames;
use serde::{Deserialize, Serialize};
use slice_store::use_memo;

use super::hooks::{use_api, use_roster};
use super::series::{TeamLine, add_style, team_or_side};
use crate::components::clock::ticking_now;
use crate::components::headings::PageHead;
use crate::components::links::name_link;
use crate::components::loading::{LoadMore, Loading, subject};
use crate::components::picture::{Image, Picture};
use crate::format::{self, or_dash};
use crate::language::{messages, say};
use crate::route::{CodeSection, Menu, Page, Requests, Route, Url, section};
use crate::words::HeroNames;

const GAMES_AT_A_TIME: usize = 12;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct LiveRoute;

impl Page for LiveRoute {
    const PATH: &str = "/live";
    const MENU: Menu = Menu::More(messages::live);
    const SECTION: CodeSection = section!(series, LiveRoute);

    fn parse(_: &Url) -> Option<Self> {
        Some(Self)
    }

    fn requests(&self, _: &Roster, requests: &mut impl Requests) {
        requests.add(LiveGames);
    }

    fn view(self) -> AnyView {
        view! { <LivePage /> }.into_any()
    }
}

#[component]
fn LivePage() -> impl IntoView {
    add_style();
    let list = use_api(|| LiveGames);
    // By the clock, so that a saved reply's games go when they are too old.
    let games = use_memo(move || {
        let now = ticking_now() / 1000;
        list.data().unwrap_or_default().iter().filter(|game| game.is_in_progress(now)).cloned().collect::<Vec<_>>()
    });
    let shown = RwSignal::new(GAMES_AT_A_TIME);
    let card = move |first: LiveGame| {
        let game = use_memo(move || games.read().iter().find(|game| game.id == first.id).unwrap_or(&first).clone());
        view! { <LiveCard game /> }
    };
    let each = move || games.read().iter().take(shown.get()).cloned().collect::<Vec<_>>();
    let is_current = move || list.status().has_data && list.status().failure.is_none() && !list.status().is_fetching;
    view! {
        <PageHead title=say!(live_games) />
        <p class="note">{say!(live_note)}</p>
        <Loading subject=subject!(load_matches) request=list>
            <ul class="cards series">
                <For each key=|game| game.id children=card />
            </ul>
            <p class="empty">{move || (is_current() && games.read().is_empty()).then_some(say!(nothing_is_live))}</p>
            <LoadMore
                label=say!(show_more_games)
                request=list
                has_more=move || { shown.get() < games.read().len() }
                on_load=move || *shown.write() += GAMES_AT_A_TIME
            />
        </Loading>
    }
}

/// Its links stay in place while its figures change, so a refresh does not take the focus.
#[component]
fn LiveCard(game: Memo<LiveGame>) -> impl IntoView {
    let league = game.read_untracked().league.map(|id| name_link(say!(league_number, id), Some(Route::league(id))));
    let about = move || {
        let game = game.read();
        let facts = [
            game.average_rating.map(|rating| say!(average_rating, rating)),
            game.delay.map(|delay| say!(delayed_by, time = format::clock(delay))),
            game.spectators.map(|count| say!(watching, count)),
        ];
        facts.into_iter().flatten().map(|fact| view! { <span>{fact}</span> }).collect_view()
    };
    let lead = move || {
        let game = game.read();
        let gold = game.lead?.unsigned_abs();
        let side = Side::ahead_by(game.lead?.into())?;
        Some(say!(leads_by, team = team_or_side(&game.lineups[side as usize].team, side), gold))
    };
    let side = move |side: Side| {
        let lineup = use_memo(move || game.read().lineups[side as usize].clone());
        let score = Signal::derive(move || or_dash(game.read().kills[side as usize].map(format::count)));
        move || {
            let lineup = lineup.get();
            view! {
                <div class="lineup" data-tint=side.key()>
                    <TeamLine team=lineup.team side score />
                    <ul>{lineup.players.into_iter().map(|player| view! { <Player player /> }).collect_view()}</ul>
                </div>
            }
        }
    };
    view! {
        <li class="card live">
            <div class="note circumstances">{league}{about}</div>
            <p class="standing">
                <b>{move || or_dash(game.read().seconds.map(format::clock))}</b>
                " "
                <span>{lead}</span>
            </p>
            {Side::all().map(side).collect_view()}
        </li>
    }
}

#[component]
fn Player(player: LivePlayer) -> impl IntoView {
    let (roster, LivePlayer { hero, account, name }) = (use_roster().get_untracked(), player);
    let page = hero.and_then(|id| roster.by_id(id)).map(|entry| Route::hero(&entry.hero));
    let hero_name = hero.map_or_else(|| say!(not_picked_yet).into(), |id| roster.name_of(Some(id)));
    view! {
        <li>
            <Picture image=Image::icon_by_id(&roster, hero) />
            {name_link(hero_name, page)}
            {name.map(|name| name_link(name, account.map(Route::player)))}
        </li>
    }
}
