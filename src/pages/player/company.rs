//! The ally or the enemy that the address asks for.

use dota::ids::AccountId;
use leptos::prelude::*;
use opendota::players::ProfileOf;

use super::PlayerFilter;
use super::selection::Selection;
use crate::components::loading::{Loading, subject};
use crate::language::say;
use crate::pages::hooks::use_api;
use crate::words::{Titled, player_title};

#[component]
pub fn Company(selection: Selection) -> impl IntoView {
    move || {
        let (with, against) = selection.company.get();
        with.or(against)?;
        Some(view! {
            <Loading subject=subject!(load_games_played_together) request=selection.meetings>
                <div class="chips">
                    {with.map(|account| view! { <Companion selection filter=PlayerFilter::With account /> })}
                    {against.map(|account| view! { <Companion selection filter=PlayerFilter::Against account /> })}
                </div>
            </Loading>
        })
    }
}

#[component]
fn Companion(selection: Selection, filter: PlayerFilter, account: AccountId) -> impl IntoView {
    let profile = use_api(move || ProfileOf(account));
    let text = move || {
        let name = profile.data().map_or_else(|| player_title(None, account), |player| player.title());
        if filter == PlayerFilter::With { say!(with_name, name) } else { say!(against_name, name) }
    };
    view! {
        <span class="chip">
            <span>{text}</span>
            <button
                type="button"
                class="remove"
                aria-label=move || say!(remove_filter_filter, filter = text())
                on:click=move |_| selection.choose(|query| query.with(filter, String::new()))
            >
                "×"
            </button>
        </span>
    }
}
