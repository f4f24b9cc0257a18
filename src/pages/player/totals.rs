use dota::history::record_of;
use dota::history::splits::LeftOut;
use leptos::prelude::*;
use opendota::players::RecordOf;
use slice_store::use_memo;

use super::selection::Selection;
use crate::components::fact::{Fact, RecordFacts};
use crate::format::{count, or_dash};
use crate::language::say;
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
            view! { <Fact label=if won { say!(wins) } else { say!(losses) } value /> }.into_any()
        }
    };
    let hidden_turbo = use_memo(move || filter.read().hidden_turbo(&candidates.get()?, games.get()?.len()));
    let emptiness = move || {
        games.get().filter(|games| games.is_empty() && hidden_turbo.get().is_none())?;
        Some(if history.data()?.is_empty() { say!(no_games_recorded) } else { say!(no_game_fits) })
    };
    let unknowns = move || {
        let line = |(field, games)| view! { <p class="note">{words::left_out(LeftOut::Lacks(field), games)}</p> };
        Some(filter.read().unknowns(&candidates.get()?).into_iter().map(line).collect_view())
    };
    let turbo_hint = move |hidden: usize| {
        view! {
            <div class="notice spread">
                {say!(mostly_turbo, games = hidden)}
                <button type="button" on:click=move |_| selection.choose(|query| query.with_turbo(true))>
                    {say!(include_them)}
                </button>
            </div>
        }
    };
    view! {
        <dl class="tiles three totals">{facts}</dl>
        <p class="note">
            {move || (!selection.has_both_results()).then_some(say!(one_result_note))}
        </p>
        {unknowns}
        {move || hidden_turbo.get().map(turbo_hint)}
        <p class="notice">{emptiness}</p>
    }
}
