//! `/teams/{id}`

mod matches;

use leptos::prelude::*;
use matches::Matches;
use slice_store::Shared;

use super::hooks::{Api, use_api, use_roster};
use super::not_found::NotFound;
use crate::api::failure::Cause;
use crate::api::opendota::teams::{HeroesOfTeam, MembersOf, TeamById};
use crate::components::clock::local_date;
use crate::components::fact::{Fact, RecordFacts};
use crate::components::headings::{ProfileHead, Section};
use crate::components::loading::Loading;
use crate::components::picture::Image;
use crate::components::table::{Cell, Column, Rows, Table};
use crate::dota::ids::TeamId;
use crate::dota::player::title_or_anonymous;
use crate::dota::team::Member;
use crate::format::{self, or_dash};
use crate::route::Route;

#[component]
pub fn TeamPage(id: TeamId) -> impl IntoView {
    let team = use_api(move || TeamById(id));
    let is_known = move || !matches!(team.status().cause(), Some(Cause::Empty | Cause::NotFound));
    let unknown = move || {
        view! { <NotFound title="Team not found" explanation=format!("OpenDota knows no team with the id {id}.") /> }
    };
    view! {
        <Show when=is_known fallback=unknown>
            <ProfileHead
                image=move || {
                    team
                        .data()
                        .map_or_else(Image::unknown, |team| Image::new(&team.title(), team.logo.as_ref()))
                }
                title=move || team.data().map_or_else(|| format!("Team {id}"), |team| team.title())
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
        let rating =
            team.as_ref().map(|team| team.rating.map_or_else(|| "Unrated".into(), |rating| format::fixed(rating, 0)));
        let (record, last_match) = team.map(|team| (team.record, team.last_match)).unwrap_or_default();
        view! {
            <Fact label="Rating" value=or_dash(rating) />
            <RecordFacts record />
            <Fact label="Last match" value=or_dash(last_match.map(local_date)) />
        }
    };
    view! {
        <Loading subject="the team" request=team>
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
                .column(Column::name("Player").sortable("name"), name)
                .record(|member| member.record)
                .sheet()
        })
    };
    view! {
        <Section title="Current players">
            <Loading subject="the players" request=members>
                <Table label="Current players" sheet=sheet(Some(true)) empty="OpenDota lists no current players." />
                <h2>"Former players"</h2>
                <Table
                    label="Former players"
                    sheet=sheet(Some(false))
                    at_first=5
                    empty="OpenDota lists no former players."
                />
                <h2>"Others who have played"</h2>
                <p class="note">"OpenDota does not know whether they are still in the team."</p>
                <Table label="Others who have played" sheet=sheet(None) at_first=5 empty="There are no others." />
            </Loading>
        </Section>
    }
}

#[component]
fn Heroes(id: TeamId) -> impl IntoView {
    let (roster, heroes) = (use_roster(), use_api(move || HeroesOfTeam(id)));
    let sheet = heroes.sheet(move |heroes| Rows::of_heroes(heroes, roster.get(), "Hero").sheet());
    view! {
        <Section title="Most played heroes">
            <Loading subject="the heroes" request=heroes>
                <Table label="Most played heroes" sheet at_first=12 empty="No games are recorded." />
            </Loading>
        </Section>
    }
}
