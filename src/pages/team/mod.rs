//! `/teams/{id}`

mod matches;
mod route;

use dota::ids::TeamId;
use dota::team::Member;
use leptos::prelude::*;
use matches::Matches;
use opendota::failure::Cause;
use opendota::teams::{HeroesOfTeam, MembersOf, TeamById};
pub use route::TeamRoute;
use slice_store::Shared;

use super::hooks::{Api, use_api, use_roster};
use super::not_found::NotFound;
use crate::components::clock::local_date;
use crate::components::fact::{Fact, RecordFacts};
use crate::components::headings::{ProfileHead, Section};
use crate::components::loading::{Loading, subject};
use crate::components::picture::Image;
use crate::components::table::{Cell, Column, Rows, Table};
use crate::format::{self, or_dash};
use crate::language::say;
use crate::route::Route;
use crate::words::{Titled, title_or_anonymous};

#[component]
fn TeamPage(id: TeamId) -> impl IntoView {
    let team = use_api(move || TeamById(id));
    let is_known = move || !matches!(team.status().cause(), Some(Cause::Empty | Cause::NotFound));
    let unknown = move || {
        view! { <NotFound title=say!(team_not_found) explanation=say!(no_such_team, id) /> }
    };
    view! {
        <Show when=is_known fallback=unknown>
            <ProfileHead
                image=move || {
                    team
                        .data()
                        .map_or_else(Image::unknown, |team| Image::new(&team.title(), team.logo.as_ref()))
                }
                title=move || team.data().map_or_else(|| say!(team_number, id), |team| team.title())
                subtitle=move || team.data().and_then(|team| team.tag.clone()).unwrap_or_default()
            />
            <Standing team />
            <div class="columns even">
                <Members id />
                <Heroes id />
            </div>
            <Matches id />
        </Show>
    }
}

#[component]
fn Standing(team: Api<TeamById>) -> impl IntoView {
    let facts = move || {
        let team = team.data();
        let rating = team
            .as_ref()
            .map(|team| team.rating.map_or_else(|| say!(unrated).into(), |rating| format::fixed(rating, 0)));
        let (record, last_match) = team.map(|team| (team.record, team.last_match)).unwrap_or_default();
        view! {
            <Fact label=say!(rating) value=or_dash(rating) />
            <RecordFacts record />
            <Fact label=say!(last_match) value=or_dash(last_match.map(local_date)) />
        }
    };
    view! {
        <Loading subject=subject!(load_team) request=team>
            <dl class="tiles">{facts}</dl>
        </Loading>
    }
}

#[component]
fn Members(id: TeamId) -> impl IntoView {
    let members = use_api(move || MembersOf(id));
    let name = |member: &Member| {
        let title = title_or_anonymous(member.name.as_ref(), member.account);
        Cell::named(title, None, member.account.map(Route::player))
    };
    let sheet = move |are_current: Option<bool>| {
        members.sheet(move |members| {
            Rows::of(Shared::new(members.iter().filter(|member| member.is_current == are_current).cloned().collect()))
                .column(Column::name(say!(player)).sortable("name"), name)
                .record(|member| member.record)
                .sheet()
        })
    };
    view! {
        <Section title=say!(current_players)>
            <Loading subject=subject!(load_players) request=members>
                <Table label=say!(current_players) sheet=sheet(Some(true)) empty=say!(no_current_players) />
                <h2>{say!(former_players)}</h2>
                <Table
                    label=say!(former_players)
                    sheet=sheet(Some(false))
                    at_first=5
                    empty=say!(no_former_players)
                />
                <h2>{say!(others_who_have_played)}</h2>
                <p class="note">{say!(other_players_note)}</p>
                <Table label=say!(others_who_have_played) sheet=sheet(None) at_first=5 empty=say!(there_are_no_others) />
            </Loading>
        </Section>
    }
}

#[component]
fn Heroes(id: TeamId) -> impl IntoView {
    let roster = use_roster();
    let heroes = use_api(move || HeroesOfTeam(id));
    let sheet = heroes.sheet(move |heroes| Rows::of_heroes(heroes, roster.get(), say!(hero)).sheet());
    view! {
        <Section title=say!(most_played_heroes)>
            <Loading subject=subject!(load_heroes) request=heroes>
                <Table label=say!(most_played_heroes) sheet at_first=12 empty=say!(no_team_games) />
            </Loading>
        </Section>
    }
}
