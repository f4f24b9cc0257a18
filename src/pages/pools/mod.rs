//! `/pools`

mod dialogs;
mod grid_export;
mod grid_import;
mod route;
mod storage;

use dialogs::Dialogs;
use dota::pool::Pool;
use leptos::prelude::*;
pub use route::PoolsRoute;
use slice_store::{use_memo, use_selector};
use storage::StorageProblem;
use web_sys::HtmlInputElement;

use super::glossary::use_hero_glossary;
use super::hero_choice::HeroChips;
use super::hooks::use_app_dispatch;
use crate::browser::dom;
use crate::components::headings::PageHead;
use crate::components::loading::{Loading, subject};
use crate::components::outcome::Outcome;
use crate::language::say;
use crate::route::Route;
use crate::store::me::Me;
use crate::store::pools::{self, Dialog, Pools, PoolsPageAction, file};
use crate::words::Labelled;

#[component]
fn PoolsPage() -> impl IntoView {
    let dispatch = use_app_dispatch();
    let all = use_selector(|pools: &Pools| pools.all.clone());
    let glossary = use_hero_glossary(|| true);
    let has_pools = use_memo(move || !all.read().is_empty());
    Effect::new(move || {
        if has_pools.get() {
            dom::ask_to_keep_storage();
        }
    });
    let export = move |_| {
        let pools = Pools { all: all.get() };
        if let Some(Ok(text)) = dispatch.store().map(|store| pools::document(store.services()).encode(&pools)) {
            dom::download("herodex-pools.json", &text);
        }
    };
    let import = move |event| {
        if let Some(chosen) = dom::chosen_file(&event) {
            dispatch.thunk(|cx| file::import(cx, chosen.size(), dom::read_file(chosen)));
        }
        // Or choosing the same file again would raise no event.
        event_target::<HtmlInputElement>(&event).set_value("");
    };
    let create = dispatch.bind(|_| PoolsPageAction::open(Dialog::Edit(Pool::default())));
    let none = say!(no_pools);
    view! {
        <PageHead title=say!(hero_pools) />
        <div class="actions">
            <button type="button" class="primary" on:click=create>
                {say!(new_pool)}
            </button>
            <label class="button">
                {say!(import)} <input class="visually-hidden" type="file" accept=".json,.txt" on:change=import />
            </label>
            <button type="button" hidden=move || all.read().is_empty() on:click=export>
                {say!(export)}
            </button>
            <button type="button" on:click=dispatch.bind(|_| PoolsPageAction::open(Dialog::ExportGrid))>
                {say!(grid_for_dota_2)}
            </button>
        </div>
        <StorageProblem />
        <Loading subject=subject!(load_nicknames) request=glossary />
        <Outcome result=use_selector(|page: &pools::PoolsPage| page.report.clone()) />
        <p class="empty" hidden=move || !all.read().is_empty()>
            {none}
        </p>
        <div class="cards">{move || all.get().into_iter().map(|pool| view! { <PoolCard pool /> }).collect_view()}</div>
        <p class="note">
            {say!(pools_note)}
        </p>
        <Dialogs />
    }
}

#[component]
fn PoolCard(pool: Pool) -> impl IntoView {
    let dispatch = use_app_dispatch();
    let bracket = use_selector(Me::bracket);
    let name = pool.name.clone();
    let opener = |label: &'static str, spoken: String, dialog: Dialog| {
        let open = dispatch.bind(move |_| PoolsPageAction::open(dialog.clone()));
        view! {
            <button type="button" aria-label=spoken on:click=open>
                {label}
            </button>
        }
    };
    let buttons = (
        opener(say!(edit), say!(edit_named, name), Dialog::Edit(pool.clone())),
        opener(say!(remove), say!(remove_named, name), Dialog::Remove(name.clone())),
    );
    view! {
        <section class="card">
            <h2 dir="auto">{pool.name}</h2>
            <HeroChips keys=pool.heroes />
            <div class="actions">
                <a
                    class="button"
                    href=move || Route::best_heroes(bracket.get().unwrap_or_default(), Some(name.clone())).href()
                >
                    {move || {
                        bracket
                            .get()
                            .map_or_else(|| say!(best_picks).into(), |scope| say!(best_picks_in_medal, medal = scope.label()))
                    }}
                </a>
                {buttons}
            </div>
        </section>
    }
}
