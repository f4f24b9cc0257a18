use dota::Choice;
use dota::matches::Match;
use dota::matches::lanes::{LANING_MINUTES, LaneOutcome};
use dota::matches::participant::Participant;
use dota::roster::Roster;
use leptos::prelude::*;
use slice_store::{Shared, use_memo};

use super::progress::{Measure, OverTime};
use crate::components::headings::{Method, Section};
use crate::components::table::{Cell, Column, Rows, Table};
use crate::language::say;
use crate::pages::hooks::use_roster;
use crate::words;
use crate::words::{Labelled, metric_name};

#[component]
pub fn Economy(game: Shared<Match>) -> impl IntoView {
    view! {
        <OverTime game=game.clone() />
        <Lanes game=game.clone() />
        <Percentiles game />
    }
}

#[component]
fn Lanes(game: Shared<Match>) -> impl IntoView {
    let roster = use_roster().get_untracked();
    let lanes: Vec<_> = game.lanes().iter().map(|outcome| lane(&game, outcome, &roster)).collect();
    (!lanes.is_empty()).then(|| {
        view! {
            <Section title=say!(lanes_at_ten)>
                {lanes}
                <Method>
                    {say!(lanes_method)}
                </Method>
            </Section>
        }
    })
}

fn lane(game: &Match, outcome: &LaneOutcome, roster: &Shared<Roster>) -> impl IntoView + use<> {
    let mut rows = players(game, outcome.players.iter().copied(), roster.clone(), 8);
    for (measure, label, width) in
        [(Measure::Gold, say!(gold), 4), (Measure::Experience, say!(xp), 4), (Measure::LastHits, say!(last_hits), 3)]
    {
        rows.column(Column::number(label).width(width).sortable(measure.key()), move |player| {
            Cell::fixed(measure.figure()(&player.progress).get(LANING_MINUTES).copied().map(f64::from), 0)
        });
    }
    let sheet = rows.sheet();
    let label = outcome.lane.label();
    view! {
        <h3>{words::lane_verdict(game, outcome)}</h3>
        <p class="note">{words::lane_odds(game, outcome)}</p>
        <div class="tight">
            <Table label sheet=use_memo(move || sheet.clone()) />
        </div>
    }
}

fn players<'a>(
    game: &Match,
    players: impl Iterator<Item = &'a Participant>,
    roster: Shared<Roster>,
    width: u32,
) -> Rows<Vec<Participant>, Participant> {
    let mut rows = Rows::of(Shared::new(players.cloned().collect()));
    let teams = words::teams(game);
    rows.column(Column::name(say!(hero)).width(width), move |player: &Participant| {
        Cell::hero_by_id(&roster, player.hero).with_note(Some(&teams[player.side as usize]))
    });
    rows
}

#[component]
fn Percentiles(game: Shared<Match>) -> impl IntoView {
    let roster = use_roster();
    let sheet = use_memo(move || {
        let mut metrics: Vec<String> = Vec::new();
        for percentile in game.players.iter().flat_map(|player| &player.percentiles) {
            if !metrics.contains(&percentile.metric) {
                metrics.push(percentile.metric.clone());
            }
        }
        let mut rows = players(&game, game.players.iter().filter(|_| !metrics.is_empty()), roster.get(), 10);
        for metric in metrics {
            rows.column(Column::number(metric_name(&metric)).width(7), move |player| {
                Cell::share(player.percentiles.iter().find(|own| own.metric == metric).map(|own| own.share), 1.0)
            });
        }
        rows.sheet()
    });
    view! {
        <Section title=say!(percentiles) note=say!(percentiles_note)>
            <Table label=say!(percentiles) sheet empty=say!(no_percentiles) />
            <Method>
                {say!(percentiles_method)}
            </Method>
        </Section>
    }
}
