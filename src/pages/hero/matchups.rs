use leptos::prelude::*;
use slice_store::Shared;

use crate::api::opendota::heroes::MatchupsOf;
use crate::components::headings::{Method, Section};
use crate::components::loading::Loading;
use crate::components::table::{Cell, Column, Rows, Sheet, Table};
use crate::dota::ids::HeroId;
use crate::dota::matchup::{HeroRecord, expected_rate};
use crate::dota::record::Record;
use crate::dota::roster::Roster;
use crate::dota::scope::Scope;
use crate::pages::hooks::{use_api, use_roster};

#[component]
pub fn Matchups(id: HeroId) -> impl IntoView {
    let (roster, matchups) = (use_roster(), use_api(move || MatchupsOf(id)));
    let sheet = matchups.sheet(move |matchups| sheet(matchups, roster.get()));
    view! {
        <Section title="Matchups">
            <div class="asides">
                <p class="note">"Pro games; most differences are chance."</p>
                <Method>
                    "The games are of the last 12 months. "
                    "Sorted by the low end of the interval, so that small samples count for less. Each bar runs from "
                    "0% to 100%, and its tick is the rate expected from this hero’s overall pro record and the "
                    "opponent’s pro record this week, drawn toward 50%."
                </Method>
            </div>
            <Loading subject="the matchups" request=matchups>
                <Table label="Matchups" sheet empty="No professional games of this hero are recorded." />
            </Loading>
        </Section>
    }
}

fn sheet(matchups: Shared<Vec<HeroRecord>>, roster: Shared<Roster>) -> Shared<Sheet> {
    let overall: Record = matchups.iter().map(|matchup| matchup.record).sum();
    let mut rows = Rows::of_heroes(matchups, roster.clone(), "Opponent");
    let expected = move |matchup: &HeroRecord| expected_rate(overall, roster.by_id(matchup.hero)?.record(Scope::Pro)?);
    let mark = expected.clone();
    rows.column(Column::number("95% interval").width(16).sortable("interval"), move |matchup| {
        Cell::interval(matchup.record, mark(matchup))
    })
    .presorted(true)
    .column(Column::number("Expected").width(6).sortable("expected"), move |matchup| Cell::percent(expected(matchup)))
    .sheet()
}
