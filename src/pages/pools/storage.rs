use leptos::prelude::*;
use slice_store::storage::StorageError;
use slice_store::{use_query, use_selector};

use crate::browser::dom;
use crate::language::say;
use crate::pages::hooks::use_app_dispatch;
use crate::store::pools::{UnreadablePools, discard_set_aside};
use crate::store::storage::{StorageHealth, reason_of};

/// Why pools are not being kept, and a way to rescue any that could not be read.
#[component]
pub fn StorageProblem() -> impl IntoView {
    let dispatch = use_app_dispatch();
    let error = use_selector(|health: &StorageHealth| health.pools);
    let unreadable = use_query(move || UnreadablePools(error.get()));
    let notice = move || {
        let texts = unreadable.data().map(|texts| Vec::clone(&texts)).unwrap_or_default();
        let problem = match error.get() {
            Some(error @ (StorageError::Blocked | StorageError::Full)) => {
                say!(pools_not_stored, reason = reason_of(error))
            }
            Some(error @ StorageError::Newer(_)) => say!(pools_from_newer, reason = reason_of(error)),
            Some(error) => say!(pools_unreadable, reason = reason_of(error)),
            None if texts.is_empty() => return None,
            None => say!(pools_set_aside).into(),
        };
        let download = |(text, number): (String, usize)| {
            let download = move |_| dom::download(&format!("herodex-pools-set-aside-{number}.json"), &text);
            view! {
                <button type="button" on:click=download>
                    {say!(download_copy_number, number)}
                </button>
            }
        };
        Some(view! {
            <div class="notice spread">
                {problem} {texts.into_iter().zip(1..).map(download).collect_view()}
                <button type="button" hidden=error.get().is_some() on:click=move |_| dispatch.thunk(discard_set_aside)>
                    {say!(discard)}
                </button>
            </div>
        })
    };
    view! { <div role="status">{notice}</div> }
}
