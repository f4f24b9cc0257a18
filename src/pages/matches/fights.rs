use leptos::prelude::*;
use slice_store::Shared;

use super::Lacking;
use crate::components::fact::Fact;
use crate::components::headings::Method;
use crate::components::tint::Tint;
use crate::dota::Choice;
use crate::dota::matches::Match;
use crate::dota::matches::fight::Fight;
use crate::dota::side::Side;
use crate::format::clock;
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
            "it lasted. Objectives count from its start until two minutes after its end, or until the next fight. "
            "A turning point won back a lead of 2,000 gold or more, and the lead then held for three minutes or to the end."
        </Method>
    }
    .into_any()
}

#[component]
fn FightCard(game: Shared<Match>, fight: Fight) -> impl IntoView {
    let roster = use_roster().get_untracked();
    let teller = Teller::new(&game, &roster);
    let turning_point = game.turning_point(&fight).map(|turn| teller.turn(turn));
    let side = |side: Side| {
        let (value, note) = (teller.dead(&fight, side), words::fight_figures(&fight, side));
        view! { <Fact label=words::team(&game, side) value nostrip:note=note tint=Tint::Side(side) /> }
    };
    let unmeasured = fight.swing().is_none().then_some("The parse has only the deaths of this fight.");
    let prizes: Vec<_> =
        game.prizes(&fight).map(|event| format!("{} {}", clock(event.time), teller.event(event))).collect();
    view! {
        <section class="card fight" class:turning=game.turning_point(&fight).is_some()>
            <h2>{clock(fight.start)}" "<small data-tint=fight.winner().map(Choice::key)>{teller.fight_result(&fight)}</small></h2>
            <p class="turning-point">{turning_point}</p>
            <dl>{Side::all().map(side).collect_view()}</dl>
            <p class="note">{if prizes.is_empty() { "No objective followed.".into() } else { prizes.join("\n") }}</p>
            <p class="note">{unmeasured}</p>
        </section>
    }
}
