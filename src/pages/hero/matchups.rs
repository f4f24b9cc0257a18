use dota::ids::HeroId;
use dota::matchup::{HeroRecord, expected_rate};
use dota::record::Record;
use dota::roster::Roster;
use dota::scope::Scope;
use leptos::prelude::*;
use opendota::heroes::MatchupsOf;
use slice_store::Shared;

use crate::components::headings::{Method, Section};
use crate::components::loading::{Loading, subject};
use crate::components::table::{Cell, Column, Rows, Sheet, Table};
use crate::language::say;
use crate::pages::hooks::{use_api, use_roster};

#[component]
pub fn Matchups(id: HeroId) -> impl IntoView {
    let roster = use_roster();
    let matchups = use_api(move || MatchupsOf(id));
    let sheet = matchups.sheet(move |matchups| sheet(matchups, roster.get()));
    view! {
        <Section title=say!(professional_matchups) is_tab=true>
            <div class="asides">
                <p class="note">{say!(matchups_note)}</p>
                <Method>
                    {say!(matchups_method)}
                </Method>
            </div>
            <Loading subject=subject!(load_matchups) request=matchups>
                <Table label=say!(professional_matchups) sheet empty=say!(no_pro_games) />
            </Loading>
        </Section>
    }
}

fn sheet(matchups: Shared<Vec<HeroRecord>>, roster: Shared<Roster>) -> Shared<Sheet> {
    let overall: Record = matchups.iter().map(|matchup| matchup.record).sum();
    let mut rows = Rows::of_heroes(matchups, roster.clone(), say!(opponent));
    let expected = move |matchup: &HeroRecord| expected_rate(overall, roster.by_id(matchup.hero)?.record(Scope::Pro)?);
    let mark = expected.clone();
    rows.column(Column::number(say!(interval)).width(16).sortable("interval"), move |matchup| {
        Cell::interval(matchup.record, mark(matchup))
    })
    .presorted(true)
    .column(Column::number(say!(expected)).width(6).sortable("expected"), move |matchup| {
        Cell::percent(expected(matchup))
    })
    .sheet()
}
