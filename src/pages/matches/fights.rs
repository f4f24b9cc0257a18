use leptos::prelude::*;
use slice_store::Shared;

use super::Lacking;
use crate::components::fact::Fact;
use crate::components::headings::Method;
use crate::components::tint::Tint;
use crate::dota::Choice;
use crate::dota::matches::Match;
use crate::dota::matches::fight::{Fight, TurningPoint};
use crate::dota::side::Side;
use crate::format::{self, clock};
use crate::pages::hooks::use_roster;
use crate::words::{self, Teller};

#[component]
pub fn Fights(game: Shared<Match>) -> impl IntoView {
    if game.fights.is_empty() {
        return view! { <Lacking game what="fights" /> }.into_any();
    }
    view! {
        <div class="cards">
            {game
                .fights
                .iter()
                .map(|fight| view! { <FightCard game=game.clone() fight=fight.clone() /> })
                .collect_view()}
        </div>
        <Method>
            "A fight is three or more deaths, each within 15 seconds of the last. Its gold is each side’s change while "
            "it lasted. Objectives count from its start until two minutes after its end, or until the next fight."
        </Method>
    }
    .into_any()
}

#[component]
fn FightCard(game: Shared<Match>, fight: Fight) -> impl IntoView {
    let roster = use_roster().get_untracked();
    let teller = Teller::new(&game, &roster);
    let winner = Side::ahead_by(fight.swing());
    let swing = winner.map_or_else(
        || "Even".into(),
        |side| format!("{} +{} gold", words::team(&game, side), format::count(fight.swing().abs())),
    );
    let turning_point = game.turning_point(&fight).map(|point| match point {
        TurningPoint::LeadChanged => "Turning point: the lead changed hands",
        TurningPoint::BiggestSwing => "Turning point: the biggest swing of the game",
    });
    let side = |side: Side| {
        let dead: Vec<_> = fight.dead(side).map(|who| teller.hero(who)).collect();
        let value = if dead.is_empty() { "Nobody died".into() } else { format!("{} died", format::listed(&dead)) };
        let gold = format::signed(az::cast(fight.gold(side)), 0);
        let note = format!("{} damage, {gold} gold", format::count(fight.damage(side)));
        view! { <Fact label=words::team(&game, side) value note tint=Tint::Side(side) /> }
    };
    let prizes: Vec<_> =
        game.prizes(&fight).map(|event| format!("{} {}", clock(event.time), teller.event(event))).collect();
    view! {
        <section class="card fight" class:turning=turning_point.is_some()>
            <h2>{clock(fight.start)}" "<small data-tint=winner.map(Choice::key)>{swing}</small></h2>
            <p class="turning-point">{turning_point}</p>
            <dl>{Side::all().map(side).collect_view()}</dl>
            <p class="note">{if prizes.is_empty() { "No objective followed.".into() } else { prizes.join("\n") }}</p>
        </section>
    }
}
