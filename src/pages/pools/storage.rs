use leptos::prelude::*;
use slice_store::storage::StorageError;
use slice_store::{use_query, use_selector};

use crate::browser::dom;
use crate::pages::hooks::use_app_dispatch;
use crate::store::pools::{UnreadablePools, discard_set_aside};
use crate::store::storage::StorageHealth;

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
                format!("Changes last only until you leave: {error}. Export your pools to keep them.")
            }
            Some(error @ StorageError::Newer(_)) => {
                format!(
                    "Your stored pools are untouched, and changes last only until you leave: {error}. Reload to update."
                )
            }
            Some(error) => {
                format!("Your stored pools cannot be read: {error}. They will be set aside if you save new ones.")
            }
            None if texts.is_empty() => return None,
            None => "Stored pools that could not be read have been set aside.".into(),
        };
        let download = |(text, number): (String, usize)| {
            let download = move |_| dom::download(&format!("herodex-pools-set-aside-{number}.json"), &text);
            view! {
                <button type="button" on:click=download>
                    {format!("Download copy {number}")}
                </button>
            }
        };
        Some(view! {
            <div class="notice spread">
                {problem} {texts.into_iter().zip(1..).map(download).collect_view()}
                <button type="button" hidden=error.get().is_some() on:click=move |_| dispatch.thunk(discard_set_aside)>
                    "Discard"
                </button>
            </div>
        })
    };
    view! { <div role="status">{notice}</div> }
}
