//! Who killed and hurt whom, and with what.

mod grid;
mod hero;

use dota::matches::Match;
use dota::matches::combat::Combat;
use grid::Grids;
use hero::OneHero;
use leptos::prelude::*;
use slice_store::{Shared, use_memo};

use super::Lacking;
use crate::components::headings::{Method, Section};
use crate::components::table::{Cell, Column, Rows, Table};
use crate::language::say;
use crate::pages::hooks::use_roster;
use crate::words::{self, MatchWords};

#[component]
pub fn CombatTab(game: Shared<Match>) -> impl IntoView {
    let anyone_has = |test: fn(&Combat) -> bool| game.players.iter().any(|player| test(&player.combat));
    let kills = (game.has_kill_logs() || (game.is_parsed && !game.untimed_deaths.is_empty())).then(|| {
        let label = |team: &str| say!(kills_of_side, team, apostrophe_hint = words::apostrophe(team));
        let note = words::untold_kills(&game);
        view! { <Grids title=say!(who_killed_whom) label note game=game.clone() figure=grid::kills /> }
    });
    let damage = anyone_has(|combat| !combat.damage_to.is_empty()).then(|| {
        let note = MatchWords::new(&game, &use_roster().read_untracked()).damage_mismatches();
        let label = |team: &str| say!(damage_of_side, team, apostrophe_hint = words::apostrophe(team));
        view! { <Grids title=say!(who_hurt_whom) label note game=game.clone() figure=grid::damage /> }
    });
    let one_hero = anyone_has(|combat| combat.dealt.len() + combat.taken.len() + combat.deaths.len() > 0)
        .then(|| view! { <OneHero game=game.clone() /> });
    let support = anyone_has(|combat| combat.self_healing.is_some() || combat.stun_seconds.is_some())
        .then(|| view! { <HealingAndStuns game=game.clone() /> });
    if kills.is_none() && damage.is_none() && one_hero.is_none() && support.is_none() {
        return view! { <Lacking game part="combat" /> }.into_any();
    }
    view! {
        {kills}
        {damage}
        {one_hero}
        {support}
        <Method>
            {say!(combat_method)}
        </Method>
    }
    .into_any()
}

#[component]
fn HealingAndStuns(game: Shared<Match>) -> impl IntoView {
    let roster = use_roster();
    let sheet = use_memo(move || {
        let roster = roster.get();
        let teams = words::teams(&game);
        Rows::within(game.clone(), |game| game.players.as_slice())
            .column(Column::name(say!(hero)).width(7), move |player| {
                Cell::hero_by_id(&roster, player.hero).with_note(Some(&teams[player.side as usize]))
            })
            .column(Column::number(say!(healed_allies)).width(4).sortable("allies"), |player| {
                Cell::count(player.score.healing)
            })
            .column(Column::number(say!(healed_self)).width(4).sortable("self"), |player| {
                Cell::count(player.combat.self_healing)
            })
            .column(Column::number(say!(stun_seconds)).width(4).sortable("stuns"), |player| {
                Cell::fixed(player.combat.stun_seconds, 1)
            })
            .sheet()
    });
    view! {
        <Section title=say!(healing_and_stuns)>
            <div class="tight">
                <Table label=say!(healing_and_stuns) sheet />
            </div>
        </Section>
    }
}
