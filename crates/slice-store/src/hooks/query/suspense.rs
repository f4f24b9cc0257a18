//! Queries under `<Suspense>` and `<Transition>`.

use std::rc::Rc;

use leptos::prelude::*;
use leptos::reactive::computed::suspense::{LocalResourceNotifier, SuspenseContext, TaskHandle};

use super::asking::Asking;
use super::cache::Cache;
use super::until::until;
use crate::query::Key;
use crate::use_memo;

/// Makes each read of the hook hold the boundary around it, for as long as there is nothing to show.
pub(super) fn suspend_on_read(asking: Asking) {
    let hook = asking.hook.get_value();
    // A `<Transition>` goes on showing its children, so they need the data that they had.
    hook.keeps_previous.set(true);
    let is_pending = use_memo(move || !asking.pending().is_empty());
    asking.tell_host(|cache, want| cache.host.expect(want));
    let suspend = move || {
        let Some(boundary) = use_context::<SuspenseContext>() else { return false };
        load(asking);
        if is_pending.get() {
            hold(boundary.task_id(), asking);
        } else {
            show(asking);
        }
        true
    };
    _ = hook.suspend.set(Box::new(suspend));
}

pub(super) fn load(asking: Asking) {
    asking.tell_host(|cache, want| cache.host.load(want));
}

pub(super) fn show(asking: Asking) {
    asking.tell_host(|cache, want| cache.host.show(want, cache.entry(&want.key)));
}

/// Tells a server to send the boundary's fallback, and not to wait for what cannot come there.
pub(super) fn leave_to_browser() {
    if let Some(mut boundary) = use_context::<LocalResourceNotifier>() {
        boundary.notify();
    }
}

fn hold(boundary: TaskHandle, asking: Asking) {
    let mut pending: Vec<(Rc<Cache>, Key)> = Vec::new();
    let is_over = move || {
        if asking.hook.is_disposed() {
            // A server builds a boundary's children several times. The next hook needs the same replies.
            return !pending.iter().any(|(cache, key)| {
                let entry = cache.entry(key);
                entry.is_pending() && entry.status.is_fetching
            });
        }
        pending = asking.pending();
        // An input's reply may have brought a new argument.
        load(asking);
        pending.is_empty()
    };
    asking.hook.get_value().cache.store.wait(Box::pin(async move {
        until(is_over).await;
        drop(boundary);
    }));
}
