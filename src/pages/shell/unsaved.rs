//! Asks before a reload loses what is only in memory.

use leptos::prelude::*;
use slice_store::use_selector;

use crate::browser::{dom, reload};
use crate::store::pools::Pools;
use crate::store::storage::StorageHealth;
use crate::store::user::UserState;

/// Typed text and pools are worth a question however the page is left. A choice, such as the theme, is worth one only
/// before a reload that the app causes.
pub fn ask_before_losing_edits() {
    let has_unsaved_text = use_selector(|state: &UserState| state.drafts.has_unsaved_text());
    let has_pools = use_selector(|pools: &Pools| !pools.all.is_empty());
    let cannot_store_pools = use_selector(|health: &StorageHealth| health.pools.is_some());
    let has_unstored_choice = use_selector(|health: &StorageHealth| health.unstored_choices > 0);
    Effect::new(move || {
        let has_unsaved_work = has_unsaved_text.get() || (cannot_store_pools.get() && has_pools.get());
        if has_unsaved_work || has_unstored_choice.get() {
            dom::listen(reload::EVENT, |event| event.prevent_default());
        }
        // The listener is there only while needed, since it keeps a page out of the back cache.
        if has_unsaved_work {
            dom::listen("beforeunload", |event| {
                if !reload::is_agreed() {
                    event.prevent_default();
                }
            });
        }
    });
}
