use dota::Choice;
use dota::matches::{DraftStep, Match};
use leptos::prelude::*;
use slice_store::Shared;

use crate::components::headings::Section;
use crate::language::say;
use crate::pages::hero_choice::HeroLink;
use crate::words;

/// Outside Captains Mode only the bans can be trusted, and not their order or side.
#[component]
pub fn Draft(game: Shared<Match>) -> impl IntoView {
    if game.is_draft_in_order() {
        let step = |&DraftStep { hero, side, is_pick }: &DraftStep| {
            let team = words::team(&game, side);
            let what = if is_pick { say!(draft_pick, team) } else { say!(draft_ban, team) };
            view! {
                <li data-tint=side.key() class:ban=!is_pick>
                    <small>{what}</small>
                    " "
                    <HeroLink id=Some(hero) />
                </li>
            }
        };
        let steps = game.draft.iter().map(step).collect_view();
        return Some(
            view! {
                <Section title=say!(draft)>
                    <ol class="draft">{steps}</ol>
                </Section>
            }
            .into_any(),
        );
    }
    let bans: Vec<_> = game.bans().into_iter().map(|hero| view! { <HeroLink id=Some(hero) /> }).collect();
    (!bans.is_empty()).then(|| {
        view! {
            <Section title=say!(bans) note=say!(in_no_order)>
                <div class="chips">{bans}</div>
            </Section>
        }
        .into_any()
    })
}
