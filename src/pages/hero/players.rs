use dota::Choice;
use dota::ids::HeroId;
use dota::meta::{Benchmark, BenchmarkFilter, TopPlayer};
use dota::scope::Scope;
use leptos::prelude::*;
use opendota::heroes::{BenchmarksOf, TopPlayersOf};

use crate::components::fields::{Choose, Select, SelectOption};
use crate::components::headings::{Method, Section};
use crate::components::loading::{Loading, subject};
use crate::components::table::{Cell, Column, Rows, Table};
use crate::language::say;
use crate::pages::hooks::use_api;
use crate::route::Route;
use crate::words::{Labelled, Titled, medal_name, metric_name};

#[component]
pub fn TopPlayers(id: HeroId) -> impl IntoView {
    let players = use_api(move || TopPlayersOf(id));
    let sheet = players.sheet(|players| {
        Rows::of(players)
            .column(Column::name(say!(player)).sortable("name"), |TopPlayer { player, .. }| {
                Cell::named(player.title(), player.avatar.as_ref(), Some(Route::player(player.account)))
            })
            .column(Column::number(say!(score)).width(4).sortable("score"), |top| Cell::fixed(top.score, 0))
            .presorted(true)
            .column(Column::text(say!(medal)).sortable("medal"), |top| Cell::text(top.player.rank.map(medal_name)))
            .keyed(|top| top.player.rank.map(|rank| rank.step().into()))
            .sheet()
    });
    view! {
        <Section title=say!(top_players) note=say!(top_players_note)>
            <Loading subject=subject!(load_top_players) request=players>
                <Table label=say!(top_players) sheet at_first=10 empty=say!(nobody_is_ranked_on_this_hero) />
            </Loading>
        </Section>
    }
}

#[component]
pub fn Benchmarks(
    id: HeroId,
    benchmark_filter: Memo<BenchmarkFilter>,
    set_benchmark_filter: impl Fn(BenchmarkFilter) + Copy + Send + Sync + 'static,
) -> impl IntoView {
    let benchmarks = use_api(move || BenchmarksOf(id, benchmark_filter.get()));
    let brackets = Scope::BRACKETS.map(|scope| SelectOption::new(scope.key(), scope.label()));
    let options: Vec<_> = [SelectOption::none(say!(any))].into_iter().chain(brackets).collect();
    let sheet = benchmarks.sheet(|benchmarks| {
        let mut rows = Rows::of(benchmarks);
        rows.column(Column::text(say!(measure)).width(12), |benchmark| {
            Cell::text(Some(metric_name(&benchmark.metric)))
        });
        for percentile in [10, 20, 30, 40, 50, 60, 70, 80, 90, 95, 99] {
            rows.column(Column::number(say!(percentile, percentile)), move |Benchmark { percentiles, .. }| {
                let value = percentiles.iter().find(|(at, _)| *at == percentile).map(|(_, value)| *value);
                Cell::fixed(value, if percentiles.iter().all(|(_, value)| *value < 100.0) { 2 } else { 0 })
            });
        }
        rows.sheet()
    });
    view! {
        <Section title=say!(benchmarks) note=say!(benchmarks_note)>
            <div class="filters">
                <Select
                    label=say!(medal)
                    options
                    value=move || benchmark_filter.get().bracket.map_or("", Scope::key).to_owned()
                    on_change=move |key: String| set_benchmark_filter(BenchmarkFilter { bracket: Scope::from_key(&key), ..benchmark_filter.get() })
                />
                <Choose
                    label=say!(role)
                    any=say!(any)
                    value=move || benchmark_filter.get().role
                    on_change=move |role| set_benchmark_filter(BenchmarkFilter { role, ..benchmark_filter.get() })
                />
            </div>
            <Loading subject=subject!(load_benchmarks) request=benchmarks>
                <div class="compact">
                    <Table label=say!(benchmarks) sheet empty=say!(no_benchmarks) />
                </div>
            </Loading>
            <Method>{say!(benchmarks_method)}</Method>
        </Section>
    }
}
