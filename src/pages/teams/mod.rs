//! `/teams`

mod route;

use dota::record::Record;
use dota::team::{Ranking, Team};
use leptos::prelude::*;
use opendota::teams::TeamsByRating;
pub use route::TeamsRoute;
use slice_store::{Shared, use_memo};

use super::hooks::{use_address, use_api_pages, use_navigator};
use crate::components::clock::local_date;
use crate::components::fields::{Switch, TextField};
use crate::components::headings::{Method, PageHead};
use crate::components::loading::{LoadMore, Loading, subject};
use crate::components::table::{Cell, Column, Rows, Sheet, Sorting, Table};
use crate::language::say;
use crate::route::Route;
use crate::words::Titled;

#[component]
fn TeamsPage() -> impl IntoView {
    let navigator = use_navigator();
    let query = use_address(TeamsRoute::clone);
    let (list, teams) = use_api_pages(TeamsByRating(0));
    let ranking = use_memo(move || {
        Shared::new(Ranking::new(list.pages().iter().flat_map(|page| page.value.iter()), Team::title))
    });
    let sheet = teams.sheet(move |_| sheet(ranking.get()));

    let text = use_memo(move || query.read().text.clone());
    let with_idle = use_memo(move || query.read().with_idle);
    let found = use_memo(move || ranking.read().filter(&text.read()));
    let rows = use_memo(move || {
        let ranking = ranking.get();
        let with_idle = with_idle.get();
        found.get().into_iter().filter(|row| with_idle || ranking.is_active(*row)).collect::<Vec<_>>()
    });
    let sorting = Sorting {
        sort: use_memo(move || query.read().sort.clone()),
        on_sort: Callback::new(move |sort| {
            navigator.push(TeamsRoute { sort: Some(sort), ..query.get() });
        }),
    };
    let on_change = move |with_idle| navigator.push(TeamsRoute { with_idle, ..query.get() });
    view! {
        <PageHead title=say!(teams) />
        <div class="filters">
            <TextField
                label=say!(filter_by_name_or_tag)
                kind="search"
                value=text
                on_input=move |text| navigator.replace(TeamsRoute { text, ..query.get() })
            />
            <Switch label=say!(include_idle_teams) is_on=with_idle on_change />
        </div>
        <div class="asides">
            <p class="note">
                {move || teams.data().map(|_| count(rows.read().len(), found.read().len(), &ranking.read()))}
            </p>
            <Method>{move || method(&ranking.read())}</Method>
        </div>
        <Loading subject=subject!(load_teams) request=teams>
            <Table label=say!(teams) sheet rows sorting empty=say!(no_team_fits) />
            <LoadMore
                label=say!(load_more_teams)
                request=teams
                has_more=move || list.has_more()
                on_load=move || list.load_more()
            />
        </Loading>
    }
}

fn count(shown: usize, found: usize, ranking: &Ranking) -> String {
    match (found.saturating_sub(shown), ranking.teams.len()) {
        (0, all) => say!(teams_shown, shown, all),
        (idle, all) => say!(teams_shown_and_idle, shown, all, idle),
    }
}

fn method(ranking: &Ranking) -> String {
    if ranking.teams.is_empty() {
        say!(teams_method_undated).into()
    } else {
        say!(teams_method, date = local_date(ranking.newest_match))
    }
}

fn sheet(ranking: Shared<Ranking>) -> Shared<Sheet> {
    Rows::within(ranking, |ranking| &ranking.teams)
        .column_in(Column::text(say!(rank)).width(4).sortable("rank"), |_, row, team| {
            Cell::count(team.rating.and_then(|_| (row + 1).try_into().ok()))
        })
        .presorted(false)
        .column(Column::name(say!(team)).sortable("name"), |team| {
            Cell::named(team.title(), team.logo.as_ref(), Some(Route::team(team.id))).with_note(team.tag.clone())
        })
        .column(Column::number(say!(rating)).sortable("rating"), |team| {
            Cell::fixed(team.rating, 0).with_note(team.rating.is_none().then_some(say!(unrated)))
        })
        .column(Column::number(say!(wins)).sortable("wins"), |team| Cell::count(team.record.map(Record::wins)))
        .column(Column::number(say!(losses)).sortable("losses"), |team| Cell::count(team.record.map(Record::losses)))
        .column(Column::number(say!(win_rate)).width(6).sortable("win"), |team| Cell::win_rate(team.record))
        .column(Column::date(say!(last_match)).width(9).sortable("last"), |team| Cell::date(team.last_match))
        .sheet()
}
