//! What the match means to the player marked "This is me".

use dota::Choice;
use dota::history::GameStat;
use dota::history::filter::Filter;
use dota::history::records::standing;
use dota::ids::{AccountId, MatchId};
use dota::matches::Match;
use leptos::prelude::*;
use opendota::history::HistoryOf;
use opendota::peers::PeersOf;
use slice_store::{Shared, use_selector};

use super::tabs::LoadedMatch;
use crate::components::fact::Fact;
use crate::components::headings::Section;
use crate::components::loading::{Loading, subject};
use crate::components::table::Table;
use crate::format::{self, or_dash};
use crate::language::say;
use crate::pages::hooks::use_api;
use crate::pages::peers::peer_sheet;
use crate::pages::player::PlayerQuery;
use crate::pages::shell::lazy::Lazy;
use crate::route::{CodeSection, Route, section};
use crate::store::me::Me;
use crate::words;
use crate::words::Labelled;

/// Most who follow a link have marked no account, so this code comes with the other tabs.
const DETAILS: CodeSection = section!(match_tabs, fn mine_view);

#[component]
pub fn Mine() -> impl IntoView {
    let me = use_selector(Me::id);
    move || me.get().map(|_| view! { <Lazy section=DETAILS subject=subject!(load_your_history) /> })
}

fn mine_view(_: Route) -> AnyView {
    let LoadedMatch(game) = expect_context();
    let Some((me, game)) = use_selector(Me::id).get_untracked().zip(game.get_untracked()) else { return ().into_any() };
    let has_played = game.players.iter().any(|player| player.account == Some(me));
    let id = game.id;
    view! {
        {has_played.then(|| view! { <AmongMine me id /> })}
        <Met me game />
    }
    .into_any()
}

#[component]
fn AmongMine(me: AccountId, id: MatchId) -> impl IntoView {
    let history = use_api(move || HistoryOf(me));
    let places = move || {
        let history = history.data()?;
        let game = history.iter().find(|game| game.id == id);
        let place = |figure: GameStat| {
            let note = game.and_then(|game| standing(game, &history, figure)).map(words::standing);
            let value = or_dash(game.and_then(|game| figure.of(game)).map(format::count));
            view! { <Fact label=figure.label() value nostrip:note=note /> }
        };
        let places = game.map(|_| view! { <dl class="tiles">{GameStat::all().map(place).collect_view()}</dl> });
        Some(view! {
            {places}
            <p class="note">{game.is_none().then_some(say!(not_in_history))}</p>
        })
    };
    view! {
        <Section title=say!(among_your_games) note=say!(among_your_games_note)>
            <Loading subject=subject!(load_your_history) request=history>
                {places}
            </Loading>
        </Section>
    }
}

#[component]
fn Met(me: AccountId, game: Shared<Match>) -> impl IntoView {
    let filter = Filter { with_turbo: true, ..Filter::default() };
    let peers = use_api(move || PeersOf::new(me, &filter));
    let sheet = peers.sheet(move |peers| {
        let here =
            peers.iter().filter(|peer| game.players.iter().any(|player| player.account == Some(peer.player.account)));
        peer_sheet(Shared::new(here.cloned().collect()), me, &PlayerQuery::default().with_turbo(true), &filter)
    });
    view! {
        <Section title=say!(players_you_have_met) note=say!(met_note)>
            <Loading subject=subject!(load_your_peers) request=peers>
                <Table label=say!(players_you_have_met) sheet empty=say!(nobody_met) />
            </Loading>
        </Section>
    }
}
