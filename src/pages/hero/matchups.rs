use leptos::prelude::*;

use super::Subject;
use crate::api::opendota::heroes as api;
use crate::components::table::{Cell, Column, Table};
use crate::components::{note, paragraph, section};
use crate::dota::matchup::{HeroRecord, expected_rate};
use crate::dota::record::Record;
use crate::dota::scope::Scope;
use crate::format;
use crate::pages::hooks::use_remote;
use crate::pages::parts::hero_rows;
use crate::store::heroes::Heroes;

pub fn tab(subject: Subject) -> AnyView {
    let matchups = use_remote(|heroes: &Heroes| &heroes.matchups, move || api::matchups(subject.id));
    let sheet = matchups.sheet(move |matchups| {
        let (roster, overall) = (subject.roster.get(), matchups.iter().map(|matchup| matchup.record).sum::<Record>());
        let mut rows = hero_rows(matchups, roster.clone(), "Opponent");
        let expected =
            move |matchup: &HeroRecord| expected_rate(overall, roster.by_id(matchup.hero)?.tally(Scope::Pro)?.record);
        let mark = expected.clone();
        rows.record(|matchup| matchup.record)
            .column(Column::number("interval", "95% interval", 16), move |matchup| {
                let interval = matchup.record.interval();
                let mut cell = Cell::text(
                    interval.map(|(low, high)| [format::percent(Some(low)), format::percent(Some(high))].join(" to ")),
                );
                (cell.number, cell.tone) = (interval.map(|interval| interval.0), "interval");
                cell.bar(interval, mark(matchup))
            })
            .presorted(true)
            .column(Column::number("expected", "Expected", 6), move |matchup| Cell::percent(expected(matchup)))
            .sheet()
    });
    section(
        "Matchups",
        [
            paragraph(
                "",
                "These are professional games from the last 12 months, and most differences between opponents are \
                 within chance.",
            ),
            note(
                "Sorted by the low end of the interval, so that small samples count for less. Each bar runs from 0% \
                 to 100%, and its tick is the rate expected from this hero’s overall pro record and the opponent’s \
                 pro record this week, drawn toward 50%.",
            ),
            matchups.around(
                "the matchups",
                view! { <Table label="Matchups" sheet empty="No professional games of this hero are recorded." /> }
                    .into_any(),
            ),
        ],
    )
}
