use dota::Choice;
use dota::matches::Match;
use dota::matches::lanes::Lane;
use dota::side::Side;
use leptos::prelude::*;
use slice_store::Shared;

use super::draft::Draft;
use super::lead::LeadGraph;
use super::mine::Mine;
use super::scoreboard::Scoreboards;
use crate::components::fact::Fact;
use crate::components::headings::Section;
use crate::language::say;
use crate::pages::hooks::use_roster;
use crate::words::{self, Labelled, MatchWords};

#[component]
pub fn Overview(game: Shared<Match>) -> impl IntoView {
    let story = MatchWords::new(&game, &use_roster().read_untracked()).story();
    view! {
        <div class="story">
            <p>{story}</p>
            <LeadGraph game=game.clone() />
        </div>
        <Scoreboards game=game.clone() />
        <Mine />
        <Draft game=game.clone() />
        <Buildings game />
    }
}

#[component]
fn Buildings(game: Shared<Match>) -> impl IntoView {
    let card = |side: Side| {
        let summary = words::left_standing(&game, side)?;
        let places = [Some(Lane::Top), Some(Lane::Middle), Some(Lane::Bottom), None].map(|lane| {
            let value = words::still_up(&game.side(side).standing_in(lane));
            view! { <Fact label=lane.map_or(say!(base), Labelled::label) value /> }
        });
        Some(view! {
            <div class="card">
                <h3 data-tint=side.key()>{summary}</h3>
                <dl class="lines pairs">{places}</dl>
            </div>
        })
    };
    let cards: Vec<_> = Side::all().filter_map(card).collect();
    (!cards.is_empty()).then(|| {
        view! {
            <Section title=say!(buildings_left_standing)>
                <div class="columns even">{cards}</div>
            </Section>
        }
    })
}
