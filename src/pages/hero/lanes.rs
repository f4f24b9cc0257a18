use dota::Choice;
use dota::ids::HeroId;
use dota::record::Record;
use dota::scenarios::{LaneRole, lanes_of};
use leptos::prelude::*;
use opendota::scenarios::LanesOf;
use slice_store::Shared;

use crate::components::headings::{Method, Section};
use crate::components::loading::{Loading, subject};
use crate::components::table::{Cell, Column, Rows, Table};
use crate::format;
use crate::language::say;
use crate::pages::hooks::{use_api, use_roster};
use crate::words::{HeroNames, Labelled};

#[component]
pub fn Lanes(id: HeroId) -> impl IntoView {
    let roster = use_roster();
    let games = use_api(move || LanesOf(id));
    let summary = move || {
        let lanes = lanes_of(id, &games.data()?);
        let (&(lane, record), all) = (lanes.first()?, total(&lanes));
        let hero = roster.read().name_of(Some(id));
        let share = format::percent(Some(share(record, all)));
        (!all.is_thin()).then(|| say!(plays_lane, hero, lane = lane.key(), share, games = all.games()))
    };
    let sheet = games.sheet(move |games| {
        let lanes = lanes_of(id, &games);
        let all = total(&lanes);
        Rows::of(Shared::new(lanes))
            .column(Column::text(say!(lane)).width(6), |(lane, record)| {
                Cell::text(Some(lane.label().into())).with_note(Some(say!(games_count, games = record.games())))
            })
            .column(Column::number(say!(share)).width(4), move |(_, record)| {
                Cell::share(Some(share(*record, all)), 1.0)
            })
            .column(Column::number(say!(win_rate)), |(_, record)| {
                let range = |(low, high)| format!("{}–{}", format::fixed(low * 100.0, 0), format::whole_percent(high));
                Cell::percent(record.rate()).with_note(record.interval().map(range))
            })
            .sheet()
    });
    view! {
        <Section title=say!(where_it_is_played) note=say!(scenario_games)>
            <Loading subject=subject!(load_lanes) request=games>
                <p>{summary}</p>
                <Table label=say!(where_it_is_played) sheet empty=say!(no_lanes) />
            </Loading>
            <Method>{say!(lane_roles_method)}</Method>
        </Section>
    }
}

fn total(lanes: &[(LaneRole, Record)]) -> Record {
    lanes.iter().map(|(_, record)| *record).sum()
}

fn share(part: Record, all: Record) -> f64 {
    f64::from(part.games()) / f64::from(all.games())
}
