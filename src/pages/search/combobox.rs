use leptos::ev::{KeyboardEvent, MouseEvent};
use leptos::prelude::*;
use slice_store::router::RouterAction;
use slice_store::use_selector;
use wasm_bindgen::JsCast;

use super::hits::{Hit, advice, use_hits, use_player_status};
use crate::api::opendota::players as api;
use crate::browser::dom;
use crate::components::live;
use crate::pages::hooks::use_app_dispatch;
use crate::route::Route;
use crate::store::search::{Search, SearchAction};

const MOST_OF_EACH: usize = 4;

pub fn combobox() -> AnyView {
    let dispatch = use_app_dispatch();
    let text: Signal<String> = use_selector(|search: &Search| search.text.clone()).into();
    let (hits, players) = (use_hits(text, MOST_OF_EACH), use_player_status(text));
    let wants_open = RwSignal::new(false);
    let is_open = Memo::new(move |_| wants_open.get() && !text.read().trim().is_empty());
    // A route, not a position: late results must not slide another hit under the cursor.
    let active_route = RwSignal::new(None::<Route>);
    let active = move || {
        hits.read().iter().position(|hit| Some(&hit.route) == active_route.read().as_ref()).filter(|_| is_open.get())
    };
    dom::listen(&document(), "keydown", Box::new(|event| focus_on_slash(event.unchecked_ref())));

    let go = move |route: Route| {
        wants_open.set(false);
        if !matches!(route, Route::Search(_)) {
            dispatch.send(SearchAction::typed(String::new()));
        }
        dispatch.send(RouterAction::push(route));
    };
    let on_key = move |event: KeyboardEvent| {
        let (hits, active) = (hits.get(), active());
        let step = |to: usize| {
            wants_open.set(true);
            active_route.set(to.checked_rem(hits.len()).map(|position| hits[position].route.clone()));
        };
        match event.key().as_str() {
            _ if event.is_composing() => return,
            "ArrowDown" => step(active.map_or(0, |position| position + 1)),
            "ArrowUp" => step((active.unwrap_or(0) + hits.len()).saturating_sub(1)),
            "Enter" => {
                let chosen = active.map(|position| &hits[position]).or(hits.first().filter(|hit| hit.is_exact));
                go(chosen.map_or_else(|| Route::Search(text.get().trim().into()), |hit| hit.route.clone()));
            }
            "Escape" if is_open.get() => wants_open.set(false),
            "Escape" => dispatch.send(SearchAction::typed(String::new())),
            _ => return,
        }
        event.prevent_default();
    };
    let on_input = move |event| {
        wants_open.set(true);
        active_route.set(None);
        dispatch.send(SearchAction::typed(event_target_value(&event)));
    };
    let options = live(move || {
        let active = active();
        let option = |(position, hit): (usize, Hit)| {
            let (route, selected) = (hit.route.clone(), if active == Some(position) { "true" } else { "false" });
            let (id, choose) = (option_id(position), move |_| go(route.clone()));
            view! { <li id=id class="hit" role="option" aria-selected=selected on:click=choose>{hit.view()}</li> }
        };
        hits.get().into_iter().enumerate().map(option).collect::<Vec<_>>()
    });
    let message = live(move || {
        let (text, players) = (text.get(), players.get());
        match (advice(&text), &players.failure) {
            (Some(advice), _) => advice.into(),
            (_, Some(failure)) => ["Could not search players. ", &failure.message()].concat(),
            _ if api::search(&text).is_some() && players.is_loading() => "Searching players…".into(),
            _ if hits.read().is_empty() => "Nothing found.".into(),
            _ => String::from("Use the arrow keys to choose."),
        }
    });
    let has_options = move || is_open.get() && !hits.read().is_empty();
    let popup_class = move || if is_open.get() { "popup" } else { "hidden" };
    let list_class = move || if has_options() { "" } else { "hidden" };
    view! {
        <div class="search" role="search">
            <input
                id="search"
                type="text"
                role="combobox"
                aria-label="Search heroes, teams and players"
                placeholder="Hero, team, player or Steam id"
                autocomplete="off"
                spellcheck="false"
                aria-autocomplete="list"
                aria-controls="search-hits"
                aria-keyshortcuts="/"
                aria-expanded=move || Some(if has_options() { "true" } else { "false" })
                aria-activedescendant=move || active().map(option_id)
                prop:value=text
                on:input=on_input
                on:keydown=on_key
                on:blur=move |_| { wants_open.try_set(false); }
            />
            // Pressing on the list must not take the focus from the box, which would close it.
            <div class=popup_class on:mousedown=|event: MouseEvent| event.prevent_default()>
                <ul id="search-hits" role="listbox" aria-label="Results" class=list_class>{options}</ul>
                <p class="note" role="status">{message}</p>
            </div>
        </div>
    }
    .into_any()
}

fn option_id(position: usize) -> String {
    format!("search-hit-{position}")
}

fn focus_on_slash(event: &KeyboardEvent) {
    // Autofill sends a bare `keydown` event with no key.
    let is_slash =
        event.is_instance_of::<KeyboardEvent>() && event.key() == "/" && !event.ctrl_key() && !event.meta_key();
    if is_slash && dom::closest(event, "input:not([type=checkbox],[type=range]),textarea,dialog").is_none() {
        event.prevent_default();
        dom::find("#search").inspect(|input| drop(input.focus()));
    }
}
