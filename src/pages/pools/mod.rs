//! `/pools`

mod editor;

use leptos::prelude::*;
use slice_store::storage::StorageError;
use slice_store::use_selector;
use web_sys::HtmlInputElement;

use super::hooks::{use_app_dispatch, use_roster};
use super::parts::{heading, hero_chip};
use crate::browser::dom;
use crate::components::controls::{button, form, link, named_button, submit_button};
use crate::components::dialog::dialog;
use crate::components::{group, live, maybe, note, outcome, paragraph, section, stack};
use crate::dota::Choice;
use crate::dota::pool::Pool;
use crate::dota::roster::Roster;
use crate::dota::scope::Scope;
use crate::route::Route;
use crate::store::me::Me;
use crate::store::pools::file::{self, LARGEST_FILE_KB};
use crate::store::pools::{self, Dialog, Pools, PoolsAction};

pub fn page() -> AnyView {
    let (dispatch, roster, bracket) = (use_app_dispatch(), use_roster(), use_selector(Me::bracket));
    let all = use_selector(|pools: &Pools| pools.all.clone());
    let export = move || {
        if let Some(Ok(text)) = dispatch.store().map(|store| pools::document(store.services()).encode(&all.get())) {
            dom::download("herodex-pools.json", &text);
        }
    };
    let import = move |event| {
        let input: HtmlInputElement = event_target(&event);
        if let Some(chosen) = input.files().and_then(|files| files.get(0)) {
            dispatch.thunk(|cx| file::import(cx, chosen.size(), dom::read_file(chosen)));
        }
        // Or choosing the same file again would raise no event.
        input.set_value("");
    };
    let file_input = view! { <input class="visually-hidden" type="file" accept=".json,.txt" on:change=import /> };
    let actions = [
        button("primary", "New pool", move || dispatch.send(PoolsAction::open(Dialog::Edit(Pool::default())))),
        view! { <label class="button">"Import"{file_input}</label> }.into_any(),
        maybe(move || (!all.read().is_empty()).then(|| button("", "Export", export))),
    ];
    let cards = live(move || match all.get() {
        all if all.is_empty() => paragraph(
            "empty",
            "No pools yet. Make one of the heroes that you play, and see which of them wins most at your rank.",
        ),
        all => {
            group("cards", all.into_iter().map(|pool| card(pool, &roster.read(), bracket.get())).collect::<Vec<_>>())
        }
    });
    stack([
        group("page-head", [heading("Hero pools"), group("actions", actions)]),
        note(&format!(
            "Pools are kept in this browser. Import takes a file made by Export, of up to {LARGEST_FILE_KB} kB."
        )),
        storage_problem(),
        outcome(use_selector(|pools: &Pools| pools.import.clone()).into()),
        cards,
        dialogs(),
    ])
}

fn card(pool: Pool, roster: &Roster, bracket: Option<Scope>) -> AnyView {
    let (dispatch, name) = (use_app_dispatch(), pool.name.clone());
    let opener = |label: &str, dialog: Dialog| {
        named_button(
            "",
            label,
            Some(format!("{label} {name}")),
            Box::new(move || dispatch.send(PoolsAction::open(dialog.clone()))),
        )
    };
    let label = bracket.map_or_else(|| "Best picks".into(), |scope| ["Best picks in ", scope.label()].concat());
    let chips = group("chips", pool.heroes.iter().map(|key| hero_chip(roster, key, None)).collect::<Vec<_>>());
    let actions = [
        link("button", &label, &Route::best_heroes(bracket.unwrap_or_default(), Some(name.clone()))),
        opener("Edit", Dialog::Edit(pool)),
        opener("Remove", Dialog::Remove(name.clone())),
    ];
    group("card", [section(&name, [chips, group("actions", actions)])])
}

fn storage_problem() -> AnyView {
    let problem = use_selector(|pools: &Pools| match pools.problem {
        Some(StorageError::Blocked) => Some("Pools cannot be kept, because browser storage is blocked.".to_owned()),
        Some(error) => Some(format!(
            "Your stored pools cannot be read: {error}. They are untouched, and will be set aside if you save new ones."
        )),
        None => {
            (!pools.unreadable.is_empty()).then(|| "Stored pools that could not be read have been set aside.".into())
        }
    });
    let unreadable = use_selector(|pools: &Pools| pools.unreadable.clone());
    maybe(move || {
        let downloads = unreadable.get().into_iter().enumerate().map(|(position, text)| {
            let name = format!("herodex-pools-set-aside-{}.json", position + 1);
            button("", &format!("Download copy {}", position + 1), move || dom::download(&name, &text))
        });
        Some(group("notice spread", std::iter::once(problem.get()?.into_any()).chain(downloads).collect::<Vec<_>>()))
    })
}

fn dialogs() -> AnyView {
    let dispatch = use_app_dispatch();
    let open = use_selector(|pools: &Pools| pools.dialog.clone());
    let error = use_selector(|pools: &Pools| pools.dialog_error.clone().map(Err::<String, _>));
    let close = Callback::new(dispatch.bind(|()| PoolsAction::close()));
    maybe(move || {
        let open = open.get()?;
        let ending = |class, label| {
            stack([
                outcome(error.into()),
                group("actions", [button("", "Cancel", move || close.run(())), submit_button(class, label)]),
            ])
        };
        Some(untrack(|| match open {
            Dialog::Edit(pool) => dialog(
                if pool.name.is_empty() { "New pool" } else { "Edit pool" },
                close,
                editor::editor(pool, ending("primary", "Save")),
            ),
            Dialog::Remove(name) => {
                let question =
                    paragraph("", &format!("“{name}” will be removed from this browser. This cannot be undone."));
                let remove = move || dispatch.thunk(|cx| pools::remove(cx, name.clone()));
                dialog(
                    "Remove this pool?",
                    close,
                    form("", Box::new(remove), vec![question, ending("danger", "Remove")]),
                )
            }
        }))
    })
}
