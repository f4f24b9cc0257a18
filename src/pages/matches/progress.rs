//! Each side's and each player's running totals.

use az::Az;
use dota::Choice;
use dota::matches::Match;
use dota::matches::participant::{Participant, Progress};
use dota::side::Side;
use leptos::prelude::*;
use slice_store::Shared;

use super::Lacking;
use crate::components::fields::{Select, SelectOption};
use crate::components::graph::{Axis, Graph, Line, Look, Plot};
use crate::language::say;
use crate::pages::hooks::use_roster;
use crate::words::{HeroNames, Labelled, labelled_choice};
use crate::{format, words};

labelled_choice!(Measure {
    NetWorth = "net-worth" net_worth,
    Gold = "gold" gold_earned,
    Experience = "experience" experience,
    LastHits = "last-hits" last_hits,
});

impl Measure {
    pub fn figure(self) -> fn(&Progress) -> &[i32] {
        match self {
            Self::NetWorth => |progress| &progress.net_worth,
            Self::Gold => |progress| &progress.gold,
            Self::Experience => |progress| &progress.experience,
            Self::LastHits => |progress| &progress.last_hits,
        }
    }

    fn is_in(self, game: &Match) -> bool {
        game.players.iter().any(|player| self.figure()(&player.progress).len() > 1)
    }
}

#[component]
pub fn OverTime(game: Shared<Match>) -> impl IntoView {
    let measures: Vec<_> = Measure::all().filter(|measure| measure.is_in(&game)).collect();
    let Some(&first) = measures.first() else {
        return view! { <Lacking game part="graphs" /> }.into_any();
    };
    let options: Vec<_> = measures.iter().map(|measure| SelectOption::new(measure.key(), measure.label())).collect();
    let measure = RwSignal::new(first);
    view! {
        <div class="filters">
            <Select
                label=say!(over_time)
                options
                value=move || measure.get().key().to_owned()
                on_change=move |key: String| measure.set(Measure::from_key(&key).unwrap_or(first))
            />
        </div>
        {move || view! { <Graphs game=game.clone() measure=measure.get() /> }}
    }
    .into_any()
}

#[component]
fn Graphs(game: Shared<Match>, measure: Measure) -> impl IntoView {
    let roster = use_roster().get_untracked();
    let figure = measure.figure();
    let highest = game.players.iter().flat_map(|player| figure(&player.progress)).max();
    let graph = |title: String, lines: Vec<Line>| {
        let axis = Axis::minutes(lines.iter().map(|line| line.values.len()).max().unwrap_or(0));
        let plot = Plot::new(axis, lines, |value| format::fixed(value, 0)).including(0.0);
        // The two sides' graphs stand side by side, so they share a scale.
        let plot = plot.including(highest.copied().unwrap_or(0).into());
        view! { <Graph title plot /> }
    };
    let team = |side: Side| Line {
        label: words::team(&game, side).into(),
        look: Look::Side(side),
        values: game.total_by_minute(side, figure).into_iter().map(Az::az).collect(),
    };
    let player = |(look, player): (usize, &Participant)| Line {
        label: roster.name_of(player.hero),
        look: Look::Nth(look),
        values: figure(&player.progress).iter().copied().map(f64::from).collect(),
    };
    let players = |side| {
        let lines = game.players_of(side).enumerate().map(player).collect();
        graph(say!(by_player, team = words::team(&game, side)), lines)
    };
    view! {
        {graph(say!(by_team, measure = measure.label()), Side::all().map(team).collect())}
        <div class="columns even">{Side::all().map(players).collect_view()}</div>
    }
}
