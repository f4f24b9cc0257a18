use leptos::prelude::*;
use slice_store::Shared;

use super::draft::Draft;
use super::lead::LeadGraph;
use super::mine::Mine;
use super::scoreboard::Scoreboards;
use crate::components::fact::Fact;
use crate::components::headings::Section;
use crate::dota::Choice;
use crate::dota::matches::Match;
use crate::dota::matches::buildings::{BARRACKS, TOWERS};
use crate::dota::side::Side;
use crate::pages::hooks::use_roster;

#[component]
pub fn Overview(game: Shared<Match>) -> impl IntoView {
    let story = game.story(&use_roster().read_untracked()).join(" ");
    view! {
        <div class="story">
            <p>{story}</p>
            <LeadGraph game=game.clone() />
        </div>
        <Scoreboards game=game.clone() />
        <Mine game=game.clone() />
        <Draft game=game.clone() />
        <Buildings game />
    }
}

#[component]
fn Buildings(game: Shared<Match>) -> impl IntoView {
    let card = |side: Side| {
        let (camp, name) = (game.camp(side), game.name_of(side));
        let summary = format!(
            "{name}: {} of {TOWERS} towers, {} of {BARRACKS} barracks",
            camp.towers_standing()?,
            camp.barracks_standing()?
        );
        let places = camp.standing()?.map(|(label, names)| {
            view! { <Fact label value=if names.is_empty() { "None".into() } else { names.join(", ") } /> }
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
            <Section title="Buildings left standing">
                <div class="columns even">{cards}</div>
            </Section>
        }
    })
}
