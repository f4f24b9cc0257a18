//! What drops from the box in the header.

use leptos::ev::MouseEvent;
use leptos::prelude::*;
use opendota::search::PlayersNamed;
use slice_store::{use_memo, use_selector};

use super::SearchRoute;
use super::hits::{Hit, HitLink, Results, advice, use_results};
use crate::api::status::LoadStatus;
use crate::browser::dom;
use crate::format::paragraph;
use crate::language::say;
use crate::pages::hooks::{use_app_dispatch, use_navigator};
use crate::pages::shell::search_box::{Combobox, Key};
use crate::route::{CodeSection, Route, section};
use crate::store::search::{Search, SearchAction};
use crate::words::failure_message;

const MOST_OF_EACH: usize = 4;

pub const SUGGESTIONS: CodeSection = section!(search, fn suggestions_view);

fn suggestions_view(_: Route) -> AnyView {
    view! { <Suggestions /> }.into_any()
}

#[component]
fn Suggestions() -> impl IntoView {
    let dispatch = use_app_dispatch();
    let navigator = use_navigator();
    let Combobox { wants_open, keys, has_options, active_id } = use_context().unwrap_or_default();
    let text = use_selector(|search: &Search| search.text.clone());
    let results = use_results(text.into(), use_selector(|search: &Search| search.is_settled).into(), MOST_OF_EACH);
    let hits = results.hits;
    // A route, not a position: late results must not slide another hit under the cursor. Typing on forgets it.
    let chosen = RwSignal::new(None::<(String, Route)>);
    let active = use_memo(move || {
        let (_, route) = chosen.get().filter(|(typed, _)| *typed == *text.read() && wants_open.get())?;
        hits.read().iter().position(|hit| hit.route == route)
    });

    let go = move |route: Route| {
        wants_open.set(false);
        if !matches!(route, Route::Search(_)) {
            dispatch.send(SearchAction::typed(String::new()));
        }
        navigator.push(route);
    };
    let answer = move |key: Key| {
        let hits = hits.get();
        let active = active.get();
        let step = |to: usize| {
            wants_open.set(true);
            chosen.set(to.checked_rem(hits.len()).map(|position| (text.get(), hits[position].route.clone())));
        };
        match key {
            Key::Down => step(active.map_or(0, |position| position + 1)),
            Key::Up => step((active.unwrap_or(0) + hits.len()).saturating_sub(1)),
            Key::Enter => {
                let hit = active.map(|position| &hits[position]).or(hits.first().filter(|hit| hit.is_exact));
                go(hit.map_or_else(|| SearchRoute(text.get().trim().into()).into(), |hit| hit.route.clone()));
            }
        }
    };
    Effect::new(move || {
        keys.track();
        let pressed = std::mem::take(&mut *keys.write_untracked());
        untrack(|| pressed.into_iter().for_each(answer));
    });
    Effect::new(move || has_options.set(!hits.read().is_empty()));
    Effect::new(move || {
        active_id.set(active.get().map(option_id));
        if let Some(position) = active.get() {
            dom::reveal(&format!("#{}", option_id(position)));
        }
    });

    let option = move |(position, hit): (usize, Hit)| {
        let route = hit.route.clone();
        // With a modifier, the click is the browser's, for a new tab.
        let choose = move |event: MouseEvent| {
            if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
                event.prevent_default();
                go(route.clone());
            }
        };
        let is_selected = move || (active.get() == Some(position)).to_string();
        view! {
            <HitLink
                hit
                attr:id=option_id(position)
                attr:role="option"
                attr:tabindex="-1"
                attr:aria-selected=is_selected
                on:click=choose
            />
        }
    };
    view! {
        <div id="search-hits" role="listbox" aria-label=say!(results) hidden=move || hits.read().is_empty()>
            {move || hits.get().into_iter().enumerate().map(option).collect_view()}
        </div>
        <p class="note" role="status">
            {move || message(&text.read(), results)}
        </p>
    }
}

fn option_id(position: usize) -> String {
    format!("search-hit-{position}")
}

fn message(text: &str, Results { hits, players, .. }: Results) -> String {
    match (advice(text), players.status()) {
        (Some(advice), _) => advice.into(),
        (_, LoadStatus { failure: Some(failure), .. }) => {
            say!(player_search_failed, reason = failure_message(&failure))
        }
        (_, status) if PlayersNamed::new(text).is_some() && status.is_busy() => say!(searching_players).into(),
        _ if hits.read().is_empty() => {
            let note = players.data().map(|_| say!(players_found_note));
            paragraph([say!(nothing_found)].into_iter().chain(note).map(String::from))
        }
        _ if players.data().is_some() => say!(players_found_note).into(),
        _ => say!(use_arrow_keys).into(),
    }
}
