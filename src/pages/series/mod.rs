//! `/matches` and `/leagues/{id}`

mod route;

use std::collections::HashMap;

use dota::Choice;
use dota::ids::LeagueId;
use dota::series::{ProMatch, Series, TeamRef};
use dota::side::Side;
use leptos::prelude::*;
use opendota::failure::Cause;
use opendota::leagues::{LeagueById, MatchesOfLeague, ProMatches, TeamsOfLeague};
pub use route::{LeagueRoute, MatchesRoute};
use slice_store::use_memo;

use super::hooks::{use_api, use_api_pages};
use super::not_found::NotFound;
use crate::browser::{dom, place};
use crate::components::clock::local_date;
use crate::components::headings::PageHead;
use crate::components::loading::{LoadMore, Loading, subject};
use crate::format::{self, or_dash};
use crate::language::say;
use crate::route::Route;
use crate::words::{Labelled, Titled, team_title};

const SERIES_AT_A_TIME: usize = 60;

#[component]
fn MatchesPage() -> impl IntoView {
    let (list, matches) = use_api_pages(ProMatches { before: None });
    let series =
        Signal::derive(move || Series::group(list.pages().iter().flat_map(|page| page.value.iter()), HashMap::new()));
    view! {
        <PageHead title=say!(professional_matches) />
        <p class="note">{say!(series_note)}</p>
        <Loading subject=subject!(load_matches) request=matches>
            <SeriesCards series names_league=true />
            <p class="empty">
                {move || (matches.data().is_some() && series.read().is_empty()).then_some(say!(opendota_lists_no_matches))}
            </p>
            <LoadMore
                label=say!(load_older_series)
                request=matches
                has_more=move || list.has_more()
                on_load=move || list.load_more()
            />
        </Loading>
    }
}

#[component]
fn LeaguePage(id: LeagueId) -> impl IntoView {
    let league = use_api(move || LeagueById(id));
    let matches = use_api(move || MatchesOfLeague(id));
    let teams = use_api(move || TeamsOfLeague(id));
    let all = use_memo(move || {
        let names = teams.data().unwrap_or_default().iter().map(|team| (team.id, team.title())).collect();
        Series::group(matches.data().unwrap_or_default().iter(), names)
    });
    let shown = RwSignal::new(SERIES_AT_A_TIME);
    let series = Signal::derive(move || all.read().iter().take(shown.get()).cloned().collect());
    let has_more = move || shown.get() < all.read().len();
    let is_known = move || !matches!(league.status().cause(), Some(Cause::Empty | Cause::NotFound));
    let unknown = move || {
        let explanation = say!(no_such_league, id);
        view! { <NotFound title=say!(league_not_found) explanation /> }
    };
    let none = say!(league_without_matches);
    view! {
        <Show when=is_known fallback=unknown>
            <PageHead title=move || league.data().map_or_else(|| say!(league_number, id), |league| league.title()) />
            <Loading subject=subject!(load_league) request=league />
            <Loading subject=subject!(load_teams_names) request=teams />
            <Loading subject=subject!(load_matches) request=matches>
                <SeriesCards series names_league=false />
                <p class="empty">{move || matches.data().is_some_and(|matches| matches.is_empty()).then_some(none)}</p>
                <LoadMore
                    label=say!(show_older_series)
                    request=matches
                    has_more
                    on_load=move || *shown.write() += SERIES_AT_A_TIME
                />
            </Loading>
        </Show>
    }
}

#[component]
fn SeriesCards(series: Signal<Vec<Series>>, names_league: bool) -> impl IntoView {
    add_style();
    let list = NodeRef::<leptos::html::Ul>::new();
    let each = move || {
        list.get_untracked().inspect(|list| place::hold(list));
        series.get()
    };
    view! {
        <ul class="cards series" node_ref=list>
            <For each key=Series::clone let:series>
                <SeriesCard series names_league />
            </For>
        </ul>
    }
}

#[component]
fn SeriesCard(series: Series, names_league: bool) -> impl IntoView {
    let first = series.first();
    let league = first.league.as_ref().filter(|_| names_league);
    let league = league.map(|league| {
        view! {
            <a href=Route::league(league.id).href() dir="auto">
                {league.title()}
            </a>
        }
    });
    let about = [first.kind.map(|kind| kind.label().into()), first.started.map(local_date)];
    let team = |side: Side| {
        let team = first.teams[side as usize].clone();
        let is_ahead = series.wins(side) > series.wins(side.other());
        view! { <TeamLine team side score=series.wins(side).to_string() is_ahead /> }
    };
    let game = |(game, number): (&ProMatch, u32)| {
        let length = or_dash(game.seconds.map(format::clock));
        view! { <a href=Route::of_match(game.id).href()>{say!(game_of_length, number, length)}</a> }
    };
    view! {
        <li class="card">
            <div class="note circumstances">
                {league}
                {about.into_iter().flatten().map(|fact: String| view! { <span>{fact}</span> }).collect_view()}
            </div>
            <div>{Side::all().map(team).collect_view()}</div>
            <div class="chips">{series.games.iter().zip(1..).map(game).collect_view()}</div>
        </li>
    }
}

pub fn add_style() {
    dom::add_style("series", include_str!("../../../style/series.css"));
}

/// A team with no name goes by its side.
pub fn team_or_side(TeamRef { id, name }: &TeamRef, side: Side) -> String {
    id.map_or_else(|| name.clone().unwrap_or_else(|| side.label().into()), |id| team_title(name.as_ref(), id))
}

#[component]
pub fn TeamLine(
    team: TeamRef,
    side: Side,
    #[prop(into)] score: Signal<String>,
    #[prop(optional)] is_ahead: bool,
) -> impl IntoView {
    view! {
        <p class="contender" class:ahead=is_ahead>
            <a href=team.id.map(|id| Route::team(id).href()) dir="auto">
                {team_or_side(&team, side)}
            </a>
            " "
            <b>{score}</b>
        </p>
    }
}
