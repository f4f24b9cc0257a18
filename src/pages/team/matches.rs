//! A team's matches, a page at a time, against everyone or one opponent.

use dota::ids::TeamId;
use dota::team::{TeamMatch, head_to_head, record_of};
use leptos::prelude::*;
use opendota::teams::MatchesOfTeam;
use slice_store::{Shared, use_memo};

use super::TeamRoute;
use crate::bidi::isolated;
use crate::components::chart::{Chart, Point};
use crate::components::clock::local_date;
use crate::components::fact::RecordFacts;
use crate::components::fields::{Select, SelectOption};
use crate::components::headings::Section;
use crate::components::loading::{Loading, subject};
use crate::components::table::{Cell, Column, Rows, Sheet, Table, Tone};
use crate::format::or_dash;
use crate::language::say;
use crate::pages::hooks::{use_address, use_api, use_navigator};
use crate::route::Route;
use crate::words::opponent_title;

const MATCHES_PER_PAGE: usize = 20;
const MATCHES_PER_POINT: usize = 10;
const FORM_POINTS: usize = 7;

#[component]
pub fn Matches(id: TeamId) -> impl IntoView {
    let navigator = use_navigator();
    let matches = use_api(move || MatchesOfTeam(id));
    let all = move || matches.data().unwrap_or_default();
    let versus = use_address(|route: &TeamRoute| route.versus);
    let asked_page = use_address(|route: &TeamRoute| route.page);
    let found = use_memo(move || {
        let all = all();
        let versus = versus.get();
        (0..all.len()).filter(|row| versus.is_none_or(|opponent| all[*row].opponent == opponent)).collect::<Vec<_>>()
    });
    let pages = move || u32::try_from(found.read().len().div_ceil(MATCHES_PER_PAGE).max(1)).unwrap_or(u32::MAX);
    let page = move || asked_page.get().clamp(1, pages());
    let rows =
        use_memo(move || found.read().chunks(MATCHES_PER_PAGE).nth(page() as usize - 1).unwrap_or_default().to_vec());
    let record = move || {
        let all = versus.get().and(matches.data())?;
        let record = Some(record_of(found.read().iter().filter_map(|row| all.get(*row))));
        Some(view! {
            <dl class="tiles three">
                <RecordFacts record />
            </dl>
        })
    };
    let choose = move |opponent: String| navigator.push(TeamRoute { id, versus: opponent.parse().ok(), page: 1 });
    view! {
        <Section title=say!(matches)>
            <Loading subject=subject!(load_matches) request=matches>
                {move || (!all().is_empty()).then(|| view! { <Form matches=all() /> })}
                <div class="filters">
                    <Select
                        label=say!(head_to_head)
                        options=move || opponents(&all())
                        value=move || versus.get().map(|id| id.to_string()).unwrap_or_default()
                        on_change=choose
                    />
                </div>
                {record}
                <Table label=say!(matches) sheet=matches.sheet(sheet) rows empty=say!(no_matches_are_recorded) />
                {move || (pages() > 1).then(|| view! { <Pager id versus=versus.get() page=page() pages=pages() /> })}
            </Loading>
        </Section>
    }
}

#[component]
fn Form(matches: Shared<Vec<TeamMatch>>) -> impl IntoView {
    let point = |games: &[TeamMatch]| {
        let record = record_of(games);
        Point {
            label: or_dash(games[0].started.map(local_date)),
            rate: record.rate(),
            note: format!("{}–{}", record.wins(), record.losses()),
            is_tentative: games.len() < MATCHES_PER_POINT,
        }
    };
    let points = matches.chunks(MATCHES_PER_POINT).take(FORM_POINTS).rev().map(point).collect();
    view! { <Chart title=say!(team_form) points marks_even=true /> }
}

#[component]
fn Pager(id: TeamId, versus: Option<TeamId>, page: u32, pages: u32) -> impl IntoView {
    let href = |page| (1..=pages).contains(&page).then(|| Route::Team(TeamRoute { id, versus, page }).href());
    view! {
        <div class="pager">
            <a class="button" href=href(page - 1)>
                {say!(newer)}
            </a>
            <p class="note">{say!(page_page_of_pages, page, pages)}</p>
            <a class="button" href=href(page + 1)>
                {say!(older)}
            </a>
        </div>
    }
}

fn opponents(matches: &[TeamMatch]) -> Vec<SelectOption> {
    let options = head_to_head(matches).into_iter().map(|(game, record)| {
        SelectOption::new(
            game.opponent.to_string(),
            format!("{} ({})", isolated(&opponent_title(game)), record.games()),
        )
    });
    [SelectOption::none(say!(all_opponents))].into_iter().chain(options).collect()
}

/// Not sortable: a sort within one page would pass for a sort of the whole history.
fn sheet(matches: Shared<Vec<TeamMatch>>) -> Shared<Sheet> {
    Rows::of(matches)
        .column(Column::name(say!(opponent)), |game| {
            Cell::named(opponent_title(game), game.opponent_logo.as_ref(), Some(Route::team(game.opponent)))
        })
        .column(Column::result(), |game| Cell::result(game.won).linked(Some(Route::of_match(game.id))))
        .column(Column::date(say!(when)), |game| Cell::date_and_time(game.started))
        .column(Column::number(say!(length)), |game| Cell::length(game.seconds))
        .column(Column::text(say!(league)).width(17), |game| Cell::text(game.league.clone()).toned(Tone::Small))
        .column(Column::number(say!(match_noun)).width(7), |game| Cell::match_link(game.id))
        .sheet()
}
