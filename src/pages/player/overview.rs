use leptos::prelude::*;
use slice_store::Shared;

use super::SETTING;
use crate::api::opendota::hero_stats::HeroStats;
use crate::api::opendota::players::{HeroesPlayedBy, ProfileOf, RecentMatchesOf, RecordOf};
use crate::components::fact::RecordFacts;
use crate::components::fields::Switch;
use crate::components::headings::Section;
use crate::components::loading::Loading;
use crate::components::table::{Cell, Column, Rows, Sheet, Table};
use crate::dota::Choice;
use crate::dota::modes::mode_name;
use crate::dota::player::{PlayerMatch, Rank};
use crate::dota::roster::Roster;
use crate::dota::scope::Scope;
use crate::dota::steam::AccountId;
use crate::format::or_dash;
use crate::pages::hooks::{Api, use_api, use_navigator, use_roster, use_route};
use crate::route::Route;

#[component]
pub fn Overview(account: AccountId, player: Api<ProfileOf>) -> impl IntoView {
    let (navigator, roster) = (use_navigator(), use_roster());
    let with_turbo = use_route(|route| matches!(route, Route::Player { with_turbo: true, .. }));
    let record = use_api(move || RecordOf { account, with_turbo: with_turbo.get() });
    let matches = use_api(move || RecentMatchesOf(account));
    let emptiness = move || {
        record.data().filter(|record| record.games() == 0)?;
        Some(if matches.data()?.is_empty() {
            format!("No games are recorded. OpenDota sees a player’s games only while {SETTING} is on.")
        } else {
            "None of this player’s games count toward this record. Try including Turbo.".into()
        })
    };
    let sheet = matches.sheet(move |matches| match_sheet(matches, roster.get()));
    view! {
        <div class="filters">
            <Switch label="Include Turbo" is_on=with_turbo on_change=move |with_turbo| navigator.push(Route::Player { account, with_turbo }) />
            <p class="note">{move || if with_turbo.get() { "Games in every mode." } else { "Games in the standard modes." }}</p>
        </div>
        <Loading subject="the record" request=record>
            <dl class="tiles three">{move || view! { <RecordFacts record=record.data().as_deref().copied() /> }}</dl>
        </Loading>
        <p class="notice">{emptiness}</p>
        <Section title="Recent matches" note="The latest 20, Turbo included.">
            <Loading subject="the matches" request=matches>
                <Table label="Recent matches" sheet empty="No recent matches." />
            </Loading>
        </Section>
        <Heroes account with_turbo player />
    }
}

#[component]
fn Heroes(account: AccountId, with_turbo: Memo<bool>, player: Api<ProfileOf>) -> impl IntoView {
    let (roster, rates) = (use_roster(), use_api(|| HeroStats));
    let heroes = use_api(move || HeroesPlayedBy { account, with_turbo: with_turbo.get() });
    let sheet = heroes.sheet(move |heroes| {
        let (roster, scope) =
            (roster.get(), player.data().and_then(|player| player.rank).map(Rank::bracket).unwrap_or_default());
        let label = if scope == Scope::Public { "In all public games".into() } else { format!("In {}", scope.label()) };
        Rows::of_heroes(heroes, roster.clone(), "Hero")
            .column(Column::number("bracket", &label, 8), move |row| {
                Cell::win_rate(roster.by_id(row.hero).and_then(|entry| entry.record(scope)))
            })
            .sheet()
    });
    view! {
        <Section title="Heroes" note="Beside everyone’s win rate on each over the last 7 days.">
            <Loading subject="everyone’s rates" request=rates />
            <Loading subject="the heroes" request=heroes>
                <Table label="Heroes played" sheet at_first=20 empty="No heroes played." />
            </Loading>
        </Section>
    }
}

fn match_sheet(matches: Shared<Vec<PlayerMatch>>, roster: Shared<Roster>) -> Shared<Sheet> {
    Rows::of(matches)
        .column(Column::name("hero", "Hero"), move |game| Cell::hero_by_id(&roster, game.hero))
        .column(Column::text("result", "Result", 4), |game| Cell::result(game.won).linked(Some(Route::game(game.id))))
        .column(Column::number("", "K/D/A", 6), |game| {
            Cell::text(Some(
                game.kills_deaths_assists.map(|count| or_dash(count.map(|count| count.to_string()))).join("/"),
            ))
        })
        .column(Column::number("length", "Length", 5), |game| Cell::length(game.seconds))
        .column(Column::text("mode", "Mode", 9), |game| Cell::text(game.mode.map(mode_name)))
        .column(Column::number("when", "When", 7), |game| Cell::date_and_time(game.started))
        .presorted(true)
        .column(Column::number("", "Match", 7), |game| Cell::match_link(game.id))
        .sheet()
}
