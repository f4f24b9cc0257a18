use az::Az;
use dota::matches::Match;
use dota::matches::event::EventKind;
use dota::roster::Roster;
use dota::side::Side;
use leptos::prelude::*;
use slice_store::Shared;

use crate::components::graph::{Axis, Graph, Line, Look, Mark, Plot};
use crate::format;
use crate::language::say;
use crate::pages::hooks::use_roster;
use crate::words::{self, MatchWords};

#[component]
pub fn LeadGraph(game: Shared<Match>) -> impl IntoView {
    let leads: [(_, _, Vec<f64>); 3] = [
        (say!(gold_earned), 0, game.gold_lead.iter().copied().map(f64::from).collect()),
        (say!(experience), 3, game.experience_lead.iter().copied().map(f64::from).collect()),
        (say!(net_worth), 4, game.net_worth_lead().into_iter().map(Az::az).collect()),
    ];
    let line = |(label, look, values): (&str, _, _)| Line { label: label.into(), look: Look::Nth(look), values };
    let lines: Vec<_> = leads.into_iter().filter(|(.., values)| !values.is_empty()).map(line).collect();
    let minutes = lines.iter().map(|line| line.values.len()).max().unwrap_or(0);
    let teams = words::teams(&game);
    let lead_text = move |lead: f64| match lead {
        0.0 => say!(even).into(),
        _ => say!(side_ahead, team = teams[Side::winning(lead > 0.0) as usize], lead = format::fixed(lead.abs(), 0)),
    };
    let marks = marks(&game, &use_roster().read_untracked());
    let plot = Plot::new(Axis::minutes(minutes), lines, lead_text).of_leads(words::teams(&game)).marked(marks);
    let legend =
        [("fight", say!(fight_won)), ("roshan", say!(roshan)), ("building", say!(building))].map(|(kind, name)| {
            view! {
                <span>
                    <span class="mark" data-kind=kind />
                    {name}
                </span>
            }
        });
    view! {
        <Graph title=say!(lead_title) plot>
            <p class="note legend">{legend}</p>
        </Graph>
    }
}

fn marks(game: &Match, roster: &Roster) -> Vec<Mark> {
    let mark = |time: i32, kind, side: Option<Side>, text| Mark { at: f64::from(time) / 60.0, kind, side, text };
    let fights = game.fights.iter().map(|fight| {
        let text = say!(fight_at, time = format::clock(fight.start));
        mark(fight.start, "fight", fight.winner(), text)
    });
    let objectives = game.events.iter().filter_map(|event| {
        let kind = match event.what {
            EventKind::Roshan => "roshan",
            EventKind::Building { .. } => "building",
            _ => return None,
        };
        Some(mark(event.time, kind, event.side, MatchWords::new(game, roster).event(event)))
    });
    fights.chain(objectives).collect()
}
