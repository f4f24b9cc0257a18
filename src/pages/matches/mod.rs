//! `/matches/{id}` and its tabs.

mod builds;
mod combat;
mod draft;
mod economy;
mod fight_parts;
mod fights;
mod lead;
mod mine;
mod overview;
mod parse;
mod progress;
mod route;
mod scoreboard;
mod scoreboard_cells;
mod tabs;
mod timeline;
mod vision;

use dota::Choice;
use dota::ids::MatchId;
use dota::matches::Match;
use dota::side::Side;
use leptos::prelude::*;
use opendota::failure::Cause;
use opendota::matches::MatchById;
use overview::Overview;
use parse::ParseOffer;
pub use route::{MatchRoute, MatchTab};
use slice_store::{Shared, use_memo};
use tabs::{LoadedMatch, TABS};

use super::hooks::{use_address, use_api};
use super::not_found::NotFound;
use super::shell::lazy::Lazy;
use crate::browser::dom;
use crate::components::clock::{local, now};
use crate::components::headings::PageHead;
use crate::components::links::{Tabs, name_link};
use crate::components::loading::{Loading, subject};
use crate::format;
use crate::language::say;
use crate::route::Route;
use crate::words;
use crate::words::modes::{lobby_name, mode_name};
use crate::words::{Labelled, Titled};

#[component]
fn MatchPage(id: MatchId) -> impl IntoView {
    dom::add_style("match", include_str!("../../../style/match.css"));
    let request = use_api(move || MatchById(id));
    let game = use_memo(move || request.data());
    provide_context(LoadedMatch(game));
    let tab = use_address(|route: &MatchRoute| route.tab);
    let unknown = move || {
        let explanation = say!(no_such_match, id);
        view! { <NotFound title=say!(match_not_found) explanation /> }
    };
    let content = move |game| match tab.get() {
        MatchTab::Overview => view! { <Overview game /> }.into_any(),
        tab => {
            let route = MatchRoute { id, tab }.into();
            view! { <Lazy section=TABS route subject=subject!(load_this_page) /> }.into_any()
        }
    };
    view! {
        <Show when=move || request.status().cause() != Some(&Cause::NotFound) fallback=unknown>
            <PageHead title=move || game.get().map_or_else(|| say!(match_number, id), |game| words::headline(&game)) />
            <div class="note circumstances of-match">{move || game.get().map(|game| view! { <Circumstances game /> })}</div>
            <Tabs label=say!(about_this_match) current=tab route=move |tab| Route::Match(MatchRoute { id, tab }) />
            <Loading subject=subject!(load_match) request>
                <ParseOffer id game />
                {move || game.get().map(content)}
            </Loading>
        </Show>
    }
}

#[component]
fn Circumstances(game: Shared<Match>) -> impl IntoView {
    let teams =
        Side::all().filter_map(|side| Some((words::team(&game, side).to_owned(), Route::team(game.side(side).team?))));
    let league = game.league.as_ref().map(|league| (league.title(), Route::league(league.id)));
    let links = teams.chain(league).map(|(name, route)| name_link(name, Some(route)));
    let started = game.started.map(local).map(format::date_and_time);
    let facts = [
        game.series.map(|kind| kind.label().into()),
        game.mode.map(mode_name),
        game.lobby.filter(|_| game.league.is_none()).map(lobby_name),
        started,
        game.patch_name().map(|patch| say!(patch_name, patch)),
        Some(say!(match_number, id = game.id)),
    ];
    let has_expired = game.has_replay_likely_expired(now() / 1000);
    let replay = game.replay_url.clone().map(|url| {
        view! {
            <a href=url rel="noreferrer">
                {if has_expired { say!(replay_probably_expired) } else { say!(replay) }}
            </a>
        }
    });
    view! {
        {links.collect_view()}
        {facts.into_iter().flatten().map(|fact| view! { <span>{fact}</span> }).collect_view()}
        {replay}
    }
}

/// Stands where a tab would show `what`, if the match had it.
#[component]
fn Lacking(
    game: Shared<Match>,
    /// A key of the two messages.
    part: &'static str,
) -> impl IntoView {
    let text = if game.is_parsed { say!(parse_lacks, part) } else { say!(parse_would_add, part) };
    view! { <p class="empty">{text}</p> }
}
