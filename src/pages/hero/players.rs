use leptos::prelude::*;

use crate::api::opendota::heroes as api;
use crate::components::table::{Cell, Column, Rows, Table};
use crate::components::{group, note, section, stack};
use crate::dota::hero::HeroId;
use crate::dota::player::Rank;
use crate::pages::hooks::use_remote;
use crate::route::Route;
use crate::store::heroes::Heroes;

pub fn tab(hero: HeroId) -> AnyView {
    let rankings = use_remote(|heroes: &Heroes| &heroes.rankings, move || api::rankings(hero));
    let players = rankings.sheet(|players| {
        Rows::of(players)
            .column(Column::name("name", "Player"), |(player, _)| {
                Cell::named(player.title(), player.avatar.as_ref(), Some(Route::player(player.account)))
            })
            .column(Column::number("score", "Score", 4), |(_, score)| Cell::fixed(*score, 0))
            .presorted(true)
            .column(Column::text("medal", "Medal", 7), |(player, _)| Cell::text(player.rank.map(Rank::label)))
            .sheet()
    });
    let benchmarks = use_remote(|heroes: &Heroes| &heroes.benchmarks, move || api::benchmarks(hero));
    let percentiles = benchmarks.sheet(|benchmarks| {
        let mut rows = Rows::of(benchmarks);
        rows.column(Column::text("", "Measure", 12), |benchmark| Cell::text(Some(benchmark.metric.clone())));
        for percentile in [10, 20, 30, 40, 50, 60, 70, 80, 90, 95, 99] {
            rows.column(Column::number("", &format!("{percentile}th"), 5), move |benchmark| {
                let is_small = benchmark.percentiles.iter().all(|point| point.1 < 100.0);
                Cell::fixed(
                    benchmark.percentiles.iter().find(|point| point.0 == percentile).map(|point| point.1),
                    if is_small { 2 } else { 0 },
                )
            });
        }
        rows.sheet()
    });
    let players = view! {
        <Table label="Top players" sheet=players at_first=10 empty="Nobody is ranked on this hero." />
    };
    let percentiles = view! {
        <Table label="Benchmarks" sheet=percentiles empty="OpenDota has no benchmarks for this hero." />
    };
    let score = note("By OpenDota’s score for this hero, an Elo-like rating that starts at 4,000.");
    let coverage =
        note("Percentiles of this hero’s recent public games, without Turbo. Half of all games fall below the 50th.");
    stack([
        section("Top players", [score, rankings.around("the top players", players.into_any())]),
        section(
            "Benchmarks",
            [coverage, benchmarks.around("the benchmarks", group("compact", [percentiles.into_any()]))],
        ),
    ])
}
