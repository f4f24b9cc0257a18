//! The box in the header. What drops from it belongs to the search section, and loads when it is first used.

use leptos::ev::{KeyboardEvent, MouseEvent};
use leptos::prelude::*;
use slice_store::{use_memo, use_selector};
use wasm_bindgen::JsCast;
use web_sys::Event;

use super::lazy::Lazy;
use crate::browser::dom;
use crate::components::loading::subject;
use crate::language::say;
use crate::pages::hooks::use_app_dispatch;
use crate::pages::search::SUGGESTIONS;
use crate::store::search::{Search, SearchAction};

/// Safari sends the Enter that confirms a composition after it has ended, with this code.
const COMPOSING: u32 = 229;

#[derive(Clone, Copy)]
pub enum Key {
    Up,
    Down,
    Enter,
}

/// What the box and its suggestions share.
#[derive(Clone, Copy, Default)]
pub struct Combobox {
    pub wants_open: RwSignal<bool>,
    /// The keys that the suggestions have yet to answer. They wait here while the section loads.
    pub keys: RwSignal<Vec<Key>>,
    pub has_options: RwSignal<bool>,
    pub active_id: RwSignal<Option<String>>,
}

#[component]
pub fn SearchBox() -> impl IntoView {
    let dispatch = use_app_dispatch();
    let combobox = Combobox::default();
    let Combobox { wants_open, keys, has_options, active_id } = combobox;
    provide_context(combobox);
    dom::listen("keydown", |event| focus_on_slash(&event));
    let text = use_selector(|search: &Search| search.text.clone());
    let is_open = use_memo(move || wants_open.get() && !text.read().trim().is_empty());
    let is_used = RwSignal::new(false);

    let on_key = move |event: KeyboardEvent| {
        match event.key().as_str() {
            _ if event.is_composing() || event.key_code() == COMPOSING => return,
            "ArrowDown" => keys.write().push(Key::Down),
            "ArrowUp" => keys.write().push(Key::Up),
            "Enter" => keys.write().push(Key::Enter),
            "Escape" if is_open.get() => wants_open.set(false),
            "Escape" => dispatch.send(SearchAction::typed(String::new())),
            _ => return,
        }
        event.prevent_default();
    };
    let on_input = move |event| {
        is_used.set(true);
        wants_open.set(true);
        dispatch.send(SearchAction::typed(event_target_value(&event)));
    };
    view! {
        <div class="search" role="search">
            <input
                id="search"
                type="text"
                role="combobox"
                aria-label=say!(search_label)
                placeholder=say!(search_placeholder)
                autocomplete="off"
                spellcheck="false"
                aria-autocomplete="list"
                aria-controls="search-hits"
                aria-keyshortcuts="/"
                aria-expanded=move || (is_open.get() && has_options.get()).to_string()
                aria-activedescendant=move || active_id.get().filter(|_| is_open.get())
                prop:value=text
                on:input=on_input
                on:keydown=on_key
                on:focus=move |_| is_used.set(true)
                on:blur=move |_| _ = wants_open.try_set(false)
            />
            // Pressing on the list must not take the focus from the box, which would close it.
            <div class="popup" hidden=move || !is_open.get() on:mousedown=|event: MouseEvent| event.prevent_default()>
                <Show when=move || is_used.get()>
                    <Lazy section=SUGGESTIONS subject=subject!(load_search) />
                </Show>
            </div>
        </div>
    }
}

fn focus_on_slash(event: &Event) {
    // On a Russian layout that key types a full stop.
    let is_slash =
        |key: &KeyboardEvent| key.key() == "/" || (key.code() == "Slash" && !key.shift_key() && !key.alt_key());
    // Autofill sends a bare `keydown` event with no key.
    if event.dyn_ref().is_some_and(|key: &KeyboardEvent| is_slash(key) && !key.ctrl_key() && !key.meta_key())
        && dom::closest(event, "input:not([type=checkbox],[type=range]),textarea,dialog").is_none()
        && let Some(input) = dom::find("#search")
    {
        event.prevent_default();
        let _ = input.focus();
    }
}
