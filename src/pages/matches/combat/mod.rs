//! Who killed and hurt whom, and with what.

mod grid;
mod hero;

use grid::Grids;
use hero::OneHero;
use leptos::prelude::*;
use slice_store::Shared;

use super::Lacking;
use crate::components::headings::{Method, Section};
use crate::components::table::{Cell, Column, Rows, Table};
use crate::dota::Choice;
use crate::dota::matches::Match;
use crate::dota::matches::combat::Combat;
use crate::pages::hooks::use_roster;
use crate::words::{self, Teller};

#[component]
pub fn CombatTab(game: Shared<Match>) -> impl IntoView {
    let anyone_has = |test: fn(&Combat) -> bool| game.players.iter().any(|player| test(&player.combat));
    let kills = game.has_kill_logs().then(|| {
        let (labels, note) = (["Radiant’s kills", "Dire’s kills"], words::untold_kills(&game));
        view! { <Grids title="Who killed whom" labels note game=game.clone() figure=Match::kills_between /> }
    });
    let damage = anyone_has(|combat| !combat.damage_to.is_empty()).then(|| {
        let note = Teller::new(&game, &use_roster().read_untracked()).damage_mismatches();
        let labels = ["Radiant’s damage", "Dire’s damage"];
        view! { <Grids title="Who hurt whom" labels note game=game.clone() figure=Match::damage_between /> }
    });
    let one_hero = anyone_has(|combat| combat.dealt.len() + combat.taken.len() + combat.deaths.len() > 0)
        .then(|| view! { <OneHero game=game.clone() /> });
    let support = anyone_has(|combat| combat.self_healing.is_some() || combat.stun_seconds.is_some())
        .then(|| view! { <HealingAndStuns game=game.clone() /> });
    if kills.is_none() && damage.is_none() && one_hero.is_none() && support.is_none() {
        return view! { <Lacking game what="combat logs" /> }.into_any();
    }
    view! {
        {kills}
        {damage}
        {one_hero}
        {support}
        <Method>
            "Only damage between heroes counts, and damage to illusions is left out. A death that the scoreboard does "
            "not count, as with the Aegis, is no kill. Healing of allies is the scoreboard’s. Stuns are seconds, "
            "summed over every hero that was hit."
        </Method>
    }
    .into_any()
}

#[component]
fn HealingAndStuns(game: Shared<Match>) -> impl IntoView {
    let roster = use_roster();
    let sheet = Memo::new(move |_| {
        let roster = roster.get();
        Rows::within(game.clone(), |game| game.players.as_slice())
            .column(Column::name("Hero").width(7), move |player| {
                Cell::hero_by_id(&roster, player.hero).with_note(Some(player.side.label()))
            })
            .column(Column::number("Healed allies").width(4).sortable("allies"), |player| {
                Cell::count(player.score.healing)
            })
            .column(Column::number("Healed self").width(4).sortable("self"), |player| {
                Cell::count(player.combat.self_healing)
            })
            .column(Column::number("Stuns, s").width(4).sortable("stuns"), |player| {
                Cell::fixed(player.combat.stun_seconds, 1)
            })
            .sheet()
    });
    view! {
        <Section title="Healing and stuns">
            <div class="tight">
                <Table label="Healing and stuns" sheet />
            </div>
        </Section>
    }
}
