//! `/teams/{id}`

use leptos::prelude::*;
use slice_store::Shared;

use super::hooks::{Loading, use_navigator, use_remote, use_roster, use_route};
use super::not_found;
use super::parts::{hero_rows, profile};
use crate::api::failure::Cause;
use crate::api::opendota::teams as api;
use crate::components::chart::{Point, chart};
use crate::components::controls::{Options, link, select};
use crate::components::facts::{Fact, facts};
use crate::components::picture::Picture;
use crate::components::table::{Cell, Column, Rows, Sheet, Table};
use crate::components::{group, live, maybe, note, section, stack};
use crate::dota::player::player_title;
use crate::dota::team::{Member, Team, TeamId, TeamMatch, head_to_head, record_of};
use crate::format::{self, DASH};
use crate::route::Route;
use crate::store::teams::Teams;

const MATCHES_PER_PAGE: usize = 20;
const MATCHES_PER_POINT: usize = 10;
const FORM_POINTS: usize = 7;

pub fn page(id: TeamId) -> AnyView {
    let team = use_remote(|teams: &Teams| &teams.details, move || api::detail(id));
    let is_unknown = Memo::new(move |_| matches!(team.status.read().cause(), Some(Cause::Empty | Cause::NotFound)));
    live(move || {
        if is_unknown.get() {
            return not_found::page("Team not found", &format!("OpenDota knows no team with the id {id}."));
        }
        let matches = use_remote(|teams: &Teams| &teams.matches, move || api::matches(id));
        let head = live(move || match team.data.get() {
            Some(team) => profile(
                "profile",
                Picture::new(&team.title(), team.logo.as_ref()),
                &team.title(),
                team.tag.as_deref().unwrap_or_default(),
                ().into_any(),
            ),
            None => profile("profile", Picture::new("", None), &format!("Team {id}"), "", ().into_any()),
        });
        stack([
            head,
            team.around("the team", live(move || facts("tiles", standing(team.data.get().as_deref())))),
            group("columns even", [members(id), heroes(id)]),
            section("Matches", [matches.around("the matches", stack([form(matches), history(id, matches)]))]),
        ])
    })
}

fn standing(team: Option<&Team>) -> Vec<Fact> {
    let rating = team.map_or_else(
        || DASH.into(),
        |team| team.rating.map_or_else(|| "Unrated".into(), |rating| format::fixed(rating, 0)),
    );
    let last_match = Cell::when(team.and_then(|team| team.last_match));
    let mut standing = Fact::of_record(team.and_then(|team| team.record));
    standing.insert(0, Fact::new("Rating", rating, String::new()));
    standing.push(Fact::new("Last match", last_match.text, last_match.note));
    standing
}

fn members(id: TeamId) -> AnyView {
    let members = use_remote(|teams: &Teams| &teams.members, move || api::members(id));
    let sheet = |are_current: Option<bool>| {
        members.sheet(move |members| {
            let name = |member: &Member| {
                member.account.map_or_else(|| "Anonymous".into(), |account| player_title(member.name.as_ref(), account))
            };
            Rows::of(Shared::new(members.iter().filter(|member| member.is_current == are_current).cloned().collect()))
                .column(Column::name("name", "Player"), move |member| {
                    Cell::named(name(member), None, member.account.map(Route::player))
                })
                .record(|member| member.record)
                .sheet()
        })
    };
    let tables = view! {
        <Table label="Current players" sheet=sheet(Some(true)) empty="OpenDota lists no current players." />
        <h2>"Former players"</h2>
        <Table label="Former players" sheet=sheet(Some(false)) at_first=5 empty="OpenDota lists no former players." />
        <h2>"Others who have played"</h2>
        <p class="note">"OpenDota does not know whether they are still in the team."</p>
        <Table label="Others who have played" sheet=sheet(None) at_first=5 empty="There are no others." />
    };
    section("Current players", [members.around("the players", tables.into_any())])
}

fn heroes(id: TeamId) -> AnyView {
    let (roster, heroes) = (use_roster(), use_remote(|teams: &Teams| &teams.heroes, move || api::heroes(id)));
    let sheet = heroes.sheet(move |heroes| hero_rows(heroes, roster.get(), "Hero").record(|hero| hero.record).sheet());
    section(
        "Most played heroes",
        [heroes.around(
            "the heroes",
            view! { <Table label="Most played heroes" sheet at_first=12 empty="No games are recorded." /> }.into_any(),
        )],
    )
}

fn form(matches: Loading<Vec<TeamMatch>>) -> AnyView {
    maybe(move || {
        let matches = matches.data.get().filter(|matches| !matches.is_empty())?;
        let point = |games: &[TeamMatch]| {
            let record = record_of(games);
            let label = games[0].started.map_or_else(|| DASH.into(), format::date);
            Point {
                label,
                rate: record.rate(),
                note: format!("{}–{}", record.wins(), record.losses()),
                is_tentative: games.len() < MATCHES_PER_POINT,
            }
        };
        Some(chart(
            "Recent form: win rate over each ten matches, to the date shown",
            matches.chunks(MATCHES_PER_POINT).take(FORM_POINTS).rev().map(point).collect(),
            true,
        ))
    })
}

/// The matches, a page at a time, against everyone or one opponent.
fn history(id: TeamId, matches: Loading<Vec<TeamMatch>>) -> AnyView {
    let navigator = use_navigator();
    let versus = use_route(|route| if let Route::Team { versus, .. } = route { *versus } else { None });
    let asked_page = use_route(|route| if let Route::Team { page, .. } = route { Some(*page) } else { None });
    let all = move || matches.data.get().unwrap_or_default();
    let opponents = Signal::derive(move || {
        let all = all();
        let options = head_to_head(&all).into_iter().map(|(game, record)| {
            (game.opponent.to_string(), format!("{} ({})", game.opponent_title(), record.games()))
        });
        std::iter::once((String::new(), "All opponents".into())).chain(options).collect::<Options>()
    });
    let choose = Callback::new(move |opponent: String| {
        navigator.push(&|route| *route = Route::Team { id, versus: opponent.parse().ok(), page: 1 });
    });
    let found = Memo::new(move |_| {
        let versus = versus.get();
        all()
            .iter()
            .enumerate()
            .filter(|(_, game)| versus.is_none_or(|opponent| game.opponent == opponent))
            .map(|(row, _)| row)
            .collect::<Vec<_>>()
    });
    let pages = move || u32::try_from(found.read().len().div_ceil(MATCHES_PER_PAGE).max(1)).unwrap_or(u32::MAX);
    let page = move || asked_page.get().unwrap_or(1).min(pages());
    let rows = Memo::new(move |_| {
        found
            .get()
            .into_iter()
            .skip((page() as usize - 1) * MATCHES_PER_PAGE)
            .take(MATCHES_PER_PAGE)
            .collect::<Vec<_>>()
    });

    let record = maybe(move || {
        let all = versus.get().and(matches.data.get())?;
        Some(facts(
            "tiles three",
            Fact::of_record(Some(record_of(found.get().into_iter().filter_map(|row| all.get(row))))),
        ))
    });
    let paging = maybe(move || {
        let (page, pages, versus) = (page(), pages(), versus.get());
        let step = |label, to: u32| {
            if (1..=pages).contains(&to) {
                link("button", label, &Route::Team { id, versus, page: to })
            } else {
                group("button off", [String::from(label).into_any()])
            }
        };
        (pages > 1).then(|| {
            group("pager", [step("Newer", page - 1), note(&format!("Page {page} of {pages}")), step("Older", page + 1)])
        })
    });
    stack([
        group(
            "filters",
            [select(
                "Head to head",
                opponents,
                Signal::derive(move || versus.get().map(|id| id.to_string()).unwrap_or_default()),
                choose,
            )],
        ),
        record,
        view! { <Table label="Matches" sheet=matches.sheet(match_sheet) rows empty="No matches are recorded." /> }
            .into_any(),
        paging,
    ])
}

/// Not sortable: a sort within one page would pass for a sort of the whole history.
fn match_sheet(matches: Shared<Vec<TeamMatch>>) -> Shared<Sheet> {
    Rows::of(matches)
        .column(Column::name("", "Opponent"), |game| {
            Cell::named(game.opponent_title(), game.opponent_logo.as_ref(), Some(Route::team(game.opponent)))
        })
        .column(Column::text("", "Result", 4), |game| Cell::result(game.won))
        .column(Column::number("", "When", 7), |game| Cell::when(game.started))
        .column(Column::number("", "Length", 5), |game| Cell::length(game.seconds))
        .column(Column::text("", "League", 17), |game| {
            let mut cell = Cell::text(game.league.clone());
            cell.tone = "small";
            cell
        })
        .column(Column::number("", "Match id", 7), |game| Cell::text(Some(game.id.to_string())))
        .sheet()
}
