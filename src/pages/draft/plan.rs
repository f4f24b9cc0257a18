//! The page for the loading screen. It gives facts from the data, and no advice against a line-up.

use dota::draft::DraftPart;
use dota::ids::HeroId;
use dota::pairs::{Effect, Relation};
use dota::positions::Position;
use leptos::prelude::*;
use opendota::files::pairs::PairTable;
use slice_store::use_memo;

use super::board::Board;
use super::line_ups::{Line, MyLane};
use super::piercing::PiercingSpells;
use crate::components::fields::{Select, SelectOption, focus_field};
use crate::language::say;
use crate::pages::build::HeroBuild;
use crate::pages::hero_choice::HeroLink;
use crate::pages::hooks::{Api, use_positions, use_roster};
use crate::pages::pair_table::{TableState, points};
use crate::words::HeroNames;

/// Of all heroes, while no enemy is known.
const MOST_MATCHUPS: usize = 3;

/// Says which of the allies is mine, and so opens or closes the plan.
#[component]
pub fn MyHero(board: Board) -> impl IntoView {
    let roster = use_roster();
    let options = move || {
        let option = |hero: &HeroId| SelectOption::new(hero.to_string(), roster.read().name_of(Some(*hero)));
        let mut options = vec![SelectOption::none(say!(nobody_yet))];
        options.extend(board.draft.read().of(DraftPart::Allies).iter().map(option));
        options
    };
    let choose = move |id: String| {
        board.change(|draft| match id.parse() {
            Ok(hero) => _ = draft.claim(hero),
            Err(_) => draft.disclaim(),
        });
        // The page starts afresh when the plan opens or closes, and this field moves.
        window().scroll_to_with_x_and_y(0.0, 0.0);
        focus_field(say!(game_plan_for));
    };
    let value = move || board.mine.get().map(|hero| hero.to_string()).unwrap_or_default();
    view! { <Select label=say!(game_plan_for) options value on_change=choose /> }
}

/// Without a `chosen` position, mine follows from my team if that is sure enough.
#[component]
pub fn GamePlan(board: Board, hero: HeroId, chosen: Memo<Option<Position>>, table: Api<PairTable>) -> impl IntoView {
    let positions = use_positions();
    let position = use_memo(move || {
        let draft = board.draft.read();
        chosen
            .get()
            .or_else(|| positions.read().line_up(draft.of(DraftPart::Allies)).exact_position_of(draft.my_seat()?))
    });
    view! {
        <HeroBuild hero position />
        <MyLane board position />
        <MyMatchups board hero table />
        <PiercingSpells board />
    }
}

#[component]
fn MyMatchups(board: Board, hero: HeroId, table: Api<PairTable>) -> impl IntoView {
    let lines = move || {
        let table = table.data()?;
        if table.pairs.strength(hero).is_none() {
            return Some(view! { <p class="note">{say!(hero_not_in_pairs)}</p> }.into_any());
        }
        let enemies = board.enemies.get();
        let mut listed = table.pairs.listed(hero, Relation::Against);
        listed.retain(|(other, _)| enemies.is_empty() || enemies.contains(other));
        let most = if enemies.is_empty() { MOST_MATCHUPS } else { enemies.len() };
        let best = listed.iter().copied().take_while(|(_, effect)| effect.size > 0.0).take(most).collect();
        let worst = listed.iter().copied().rev().take_while(|(_, effect)| effect.size < 0.0).take(most).collect();
        Some([(say!(best_matchups), best), (say!(worst_matchups), worst)].map(matchups).into_any())
    };
    view! {
        <TableState table without=say!(counters_need_pairs) />
        {lines}
    }
}

fn matchups((label, listed): (&'static str, Vec<(HeroId, Effect)>)) -> impl IntoView {
    let none = listed.is_empty().then(|| view! { <span class="note">{say!(no_clear_matchup)}</span> });
    let matchup = |(other, Effect { size, .. }): (HeroId, Effect)| {
        view! {
            <span>
                <HeroLink id=Some(other) />
                " "
                <b class:worse={size < 0.0}>{say!(percent, number = points(size))}</b>
                " "
            </span>
        }
    };
    view! { <Line label>{none}{listed.into_iter().map(matchup).collect_view()}</Line> }
}
