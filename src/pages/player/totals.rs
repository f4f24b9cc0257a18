use leptos::prelude::*;

use super::SETTING;
use super::selection::Selection;
use crate::api::opendota::players::RecordOf;
use crate::components::fact::{Fact, RecordFacts};
use crate::dota::history::record_of;
use crate::dota::history::splits::LeftOut;
use crate::format::{count, counted, or_dash};
use crate::pages::hooks::use_api_if;
use crate::words::history as words;

/// The games, record and win rate of the selection, and why there may be few.
#[component]
pub fn Totals(selection: Selection) -> impl IntoView {
    let Selection { account, filter, games, history, candidates, .. } = selection;
    let shortcut = use_api_if(move || {
        selection.wants_shortcut().then(|| RecordOf { account, with_turbo: filter.read().with_turbo })
    });
    let record =
        move || games.get().map(|games| record_of(games.iter())).or_else(|| shortcut.data().as_deref().copied());
    let facts = move || match filter.read().won {
        None => view! { <RecordFacts record=record() /> }.into_any(),
        Some(won) => {
            let value = or_dash(record().map(|record| count(record.games())));
            view! { <Fact label=if won { "Wins" } else { "Losses" } value /> }.into_any()
        }
    };
    let hidden_turbo = Memo::new(move |_| filter.read().hidden_turbo(&candidates.get()?, games.get()?.len()));
    let emptiness = move || {
        games.get().filter(|games| games.is_empty() && hidden_turbo.get().is_none())?;
        Some(if history.data()?.is_empty() {
            format!("No games are recorded. OpenDota sees a player’s games only while {SETTING} is on.")
        } else {
            "None of this player’s games fit. Try fewer filters, or include Turbo and the other modes.".into()
        })
    };
    let unknowns = move || {
        let line = |(field, games)| view! { <p class="note">{words::left_out(LeftOut::Lacks(field), games)}</p> };
        Some(filter.read().unknowns(&candidates.get()?).into_iter().map(line).collect_view())
    };
    let turbo_hint = move |hidden: usize| {
        view! {
            <div class="notice spread">
                {format!("Most of these games are Turbo: {} left out.", counted(hidden, "is", "are"))}
                <button type="button" on:click=move |_| selection.choose(|query| query.with_turbo(true))>
                    "Include them"
                </button>
            </div>
        }
    };
    view! {
        <dl class="tiles three totals">{facts}</dl>
        <p class="note">
            {move || (!selection.has_both_results()).then_some("With one result chosen there are no win rates or streaks.")}
        </p>
        {unknowns}
        {move || hidden_turbo.get().map(turbo_hint)}
        <p class="notice">{emptiness}</p>
    }
}
