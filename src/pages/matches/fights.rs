use dota::Choice;
use dota::matches::Match;
use dota::matches::fight::Fight;
use dota::side::Side;
use leptos::ev::MouseEvent;
use leptos::prelude::*;
use slice_store::{Shared, use_memo};
use web_sys::Element;

use super::Lacking;
use super::fight_parts::Parts;
use crate::browser::dom;
use crate::components::fact::Fact;
use crate::components::headings::Method;
use crate::components::tint::Tint;
use crate::format::clock;
use crate::language::say;
use crate::pages::hooks::use_roster;
use crate::words::{self, MatchWords};

#[component]
pub fn Fights(game: Shared<Match>) -> impl IntoView {
    if game.fights.is_empty() {
        return view! { <Lacking game part="fights" /> }.into_any();
    }
    let opened = RwSignal::new(None);
    let card = |fight: &Fight| view! { <FightCard game=game.clone() fight=fight.clone() opened /> };
    view! {
        {game.fights.iter().map(card).collect_view()}
        <Method>
            {say!(fights_method)}
        </Method>
    }
    .into_any()
}

#[component]
fn FightCard(
    game: Shared<Match>,
    fight: Fight,
    /// The start of the one fight that is open.
    opened: RwSignal<Option<i32>>,
) -> impl IntoView {
    let roster = use_roster().get_untracked();
    let wording = MatchWords::new(&game, &roster);
    let turning_point = game.turning_point(&fight).map(|turn| wording.turn(turn));
    let is_turning = turning_point.is_some();
    let side = |side: Side| {
        let value = wording.dead(&fight, side);
        let note = words::fight_figures(&fight, side);
        view! { <Fact label=words::team(&game, side) value nostrip:note=note tint=Tint::Side(side) /> }
    };
    let prizes: Vec<_> =
        game.prizes(&fight).map(|event| format!("{} {}", clock(event.time), wording.event(event))).collect();
    let parts = if fight.parts.iter().any(|part| part.damage.is_some() || part.gold.is_some()) {
        view! { <Opener game=game.clone() fight=fight.clone() opened /> }.into_any()
    } else {
        view! { <p class="note">{say!(only_deaths)}</p> }.into_any()
    };
    view! {
        <section class="card fight" class:turning=is_turning>
            <h2>
                {clock(fight.start)}" "
                <small data-tint=fight.winner().map(Choice::key)>{wording.fight_result(&fight)}</small>
            </h2>
            <p class="turning-point">{turning_point}</p>
            <dl class="sides">{Side::all().map(side).collect_view()}</dl>
            <p class="note prizes">{if prizes.is_empty() { say!(no_objective_followed).into() } else { prizes.join("\n") }}</p>
            {parts}
        </section>
    }
}

#[component]
fn Opener(game: Shared<Match>, fight: Fight, opened: RwSignal<Option<i32>>) -> impl IntoView {
    let start = fight.start;
    let parts = Shared::new(fight.parts);
    let is_open = use_memo(move || opened.get() == Some(start));
    let toggle = move |event: MouseEvent| {
        let button = event_target::<Element>(&event);
        opened.set((!is_open.get()).then_some(start));
        // The fight that closes may have been above this one.
        request_animation_frame(move || dom::reveal_element(&button));
    };
    view! {
        <button type="button" class="opener" aria-expanded=move || is_open.get().to_string() on:click=toggle>
            {say!(each_heros_part)}
        </button>
        {move || is_open.get().then(|| view! { <Parts game=game.clone() parts=parts.clone() /> })}
    }
}
