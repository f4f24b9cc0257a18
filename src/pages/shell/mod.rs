//! What surrounds every page.

mod header;
mod intent;
mod language_menu;
pub(super) mod lazy;
mod main_menu;
pub(super) mod search_box;
mod theme;
mod unsaved;

use header::Header;
use intent::prefetch_on_intent;
use lazy::{Lazy, load_sections_when_idle};
use leptos::prelude::*;
use slice_store::router::Arrival;
use slice_store::use_selector;
use unsaved::ask_before_losing_edits;

use super::hooks::{use_app_dispatch, use_route};
use super::user::FAILED_SAVE_NOTICE;
use crate::browser::{IN_BROWSER, dom};
use crate::components::freshness::provide_freshness;
use crate::components::loading::subject;
use crate::components::sentence::{GAP, Sentence};
use crate::components::table::provide_table_memory;
use crate::language::say;
use crate::route::Route;
use crate::store::heroes::load_positions;
use crate::store::storage::{StorageHealth, StorageHealthAction, reason_of};
use crate::store::user::UserState;

#[component]
pub fn Shell() -> impl IntoView {
    let page = use_route(Route::identity);
    provide_table_memory(Signal::derive(move || page.read().url()));
    load_sections_when_idle();
    prefetch_on_intent();
    if IN_BROWSER {
        use_app_dispatch().thunk(load_positions);
    }
    move_focus_to(page);
    ask_before_losing_edits();
    view! {
        <Header page />
        <main id="main" tabindex="-1">
            <StorageNotice />
            <FailedSave />
            {move || view! { <CurrentPage route=page.get() /> }}
        </main>
        <footer>
            <Sentence text=say!(credits, link = GAP)>
                <a href="https://www.opendota.com">"OpenDota"</a>
            </Sentence>
        </footer>
    }
}

#[component]
fn CurrentPage(route: Route) -> impl IntoView {
    provide_freshness();
    view! { <Lazy section=route.page().section route subject=subject!(load_this_page) /> }
}

/// Does for each new page what a page load would.
fn move_focus_to(page: Memo<Route>) {
    let dispatch = use_app_dispatch();
    Effect::new(move |before: Option<Route>| {
        if before.is_some_and(|before| !matches!(before, Route::Home(_))) {
            dom::focus("main");
            // On Back and Forward the browser restores the position.
            if dispatch.store().is_some_and(|store| store.select(|app| app.router.arrival) == Arrival::Push) {
                window().scroll_to_with_x_and_y(0.0, 0.0);
            }
        }
        page.get()
    });
}

/// Its words belong to the user section, which is here by the time that a save can fail.
#[component]
fn FailedSave() -> impl IntoView {
    let has_failed = use_selector(|state: &UserState| state.failed_off_screen().next().is_some());
    view! {
        <div class="stays-in-view" role="status">
            <Show when=move || has_failed.get()>
                <Lazy section=FAILED_SAVE_NOTICE subject=subject!(load_user) />
            </Show>
        </div>
    }
}

#[component]
fn StorageNotice() -> impl IntoView {
    let dispatch = use_app_dispatch();
    let error = use_selector(|health: &StorageHealth| health.choices);
    let notice = move |error| {
        view! {
            <div class="notice spread">
                {say!(choice_not_stored, reason = reason_of(error))}
                <button type="button" on:click=dispatch.bind(|_| StorageHealthAction::dismiss())>
                    {say!(dismiss)}
                </button>
            </div>
        }
    };
    view! { <div role="status">{move || error.get().map(notice)}</div> }
}
