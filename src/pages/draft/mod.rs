//! `/draft`

mod advice;
mod board;
mod entry;
mod limits;
mod line_ups;
mod piercing;
mod plan;
mod route;
mod typed;

use advice::NextPick;
use board::Board;
use dota::draft::{Adviser, DraftPart};
use dota::pairs::chance;
use dota::stats::PATCH;
use entry::Entry;
use leptos::prelude::*;
use limits::{LimitFields, Limits};
use line_ups::{EnemyPositions, TeamLacks};
use opendota::files::pairs::PairTable;
use opendota::hero_stats::HeroStats;
use plan::GamePlan;
pub use route::{DraftRoute, Parts};
use slice_store::{use_memo, use_selector};

use super::glossary::use_hero_glossary;
use super::hooks::{use_api, use_positions, use_roster};
use super::pair_table::caveat;
use crate::browser::dom;
use crate::components::clock::{now, ticking_now};
use crate::components::double_tap::DoubleTapGuard;
use crate::components::headings::{Method, PageHead};
use crate::components::loading::{Loading, subject};
use crate::format::{paragraph, whole_percent};
use crate::language::say;
use crate::store::heroes::Heroes;
use crate::words::{failure_message, positions_basis};

/// How long the advice waits for the table of pairs, which would change it under the reader. The clock ticks each second.
const PATIENCE_MS: u64 = 500;

#[component]
fn DraftPage() -> impl IntoView {
    dom::add_style("draft", include_str!("../../../style/draft.css"));
    let board = Board::new();
    let roster = use_roster();
    let rates = use_api(|| HeroStats);
    let table = use_api(|| PairTable);
    let glossary = use_hero_glossary(|| true);
    let limits = Limits::new(board);
    let opened_at = now();
    let is_table_late = use_memo(move || table.status().is_pending() && ticking_now() >= opened_at + PATIENCE_MS);
    let is_ready = use_memo(move || {
        table.data().is_some() || (rates.data().is_some() && (is_table_late.get() || !table.status().is_pending()))
    });
    let advice = use_memo(move || {
        let roster = roster.get();
        let table = table.data();
        let draft = board.draft.get();
        let adviser =
            Adviser { pairs: table.as_ref().map(|table| &table.pairs), rates: Some((&roster, limits.scope.get())) };
        let (allies, enemies) = (draft.of(DraftPart::Allies), draft.of(DraftPart::Enemies));
        let chance =
            (allies.len() + enemies.len() > 0).then(|| whole_percent(chance(adviser.log_odds(allies, enemies))));
        let open = |hero: &_| !draft.is_full(DraftPart::Allies) && adviser.strength(*hero).is_some();
        let suggestions =
            limits.candidates.get().map(|heroes| adviser.suggest(&draft, heroes.into_iter().filter(open)));
        if is_ready.get() { (chance, suggestions) } else { (None, None) }
    });
    let problems = move || {
        // A hero that is newer than the catalog is known only from the rates, and some names only from the glossary.
        let is_pending = rates.status().is_pending() || glossary.status().is_pending();
        let of_heroes = (!is_pending).then(|| board::read(&board.query.read(), &roster.read()).1);
        paragraph(of_heroes.into_iter().flatten().chain(limits.problems.get()))
    };
    let positions = use_positions();
    let failure = use_selector(|heroes: &Heroes| heroes.positions_failure.as_ref().map(failure_message));
    let unread_positions = move || failure.get().map(|cause| paragraph([say!(positions_unread).into(), cause]));
    let method = move || {
        let own = if board.mine.get().is_some() { say!(plan_method, patch = PATCH) } else { say!(draft_method).into() };
        paragraph([own, positions_basis(&positions.read()), say!(seating_method).into()])
    };
    let suggestions = use_memo(move || advice.read().1.clone());
    let position = limits.position;
    let answer = move || match board.mine.get() {
        Some(hero) => view! { <GamePlan board hero chosen=position table /> }.into_any(),
        None => view! { <NextPick board suggestions position table is_table_late /> }.into_any(),
    };
    view! {
        <PageHead title=say!(draft_section) />
        <p class="notice">{move || Some(problems()).filter(|text| !text.is_empty())}</p>
        <p class="notice">{unread_positions}</p>
        <LimitFields board limits />
        <Loading subject=subject!(load_rates) request=rates />
        <DoubleTapGuard class="columns even drafting">
            <div>
                <Loading subject=subject!(load_nicknames) request=glossary />
                <Entry board />
            </div>
            <div>
                <div class="spread verdict" class:of-plan=move || board.mine.get().is_some()>
                    <h2>{move || if board.mine.get().is_some() { say!(game_plan) } else { say!(next_pick) }}</h2>
                    <p class="chance" role="status">
                        {move || advice.read().0.as_ref().map(|chance| say!(your_chance, chance))}
                    </p>
                </div>
                {answer}
                <EnemyPositions board />
                <TeamLacks board position />
                <p class="note">{move || table.data().map(|table| caveat(&table))}</p>
                <Method>{method}</Method>
            </div>
        </DoubleTapGuard>
    }
}
