//! Queries under `<Suspense>` and `<Transition>`.

use std::rc::Rc;

use leptos::prelude::*;
use leptos::reactive::computed::suspense::{LocalResourceNotifier, SuspenseContext, TaskHandle};

use super::cache::Cache;
use super::until::until;
use super::watcher::Watcher;
use crate::query::Key;
use crate::use_memo;

/// Makes each read of the hook hold the boundary around it, for as long as there is nothing to show.
pub(super) fn suspend_on_read(watcher: Watcher) {
    let hook = watcher.hook.get_value();
    // A `<Transition>` goes on showing its children, so they need the data that they had.
    hook.keeps_previous.set(true);
    let is_pending = use_memo(move || !watcher.pending().is_empty());
    watcher.tell_host(|cache, query| cache.host.expect(query));
    let suspend = move || {
        let Some(boundary) = use_context::<SuspenseContext>() else { return false };
        load(watcher);
        if is_pending.get() {
            hold(boundary.task_id(), watcher);
        } else {
            show(watcher);
        }
        true
    };
    _ = hook.suspend.set(Box::new(suspend));
}

pub(super) fn load(watcher: Watcher) {
    watcher.tell_host(|cache, query| cache.host.load(query));
}

pub(super) fn show(watcher: Watcher) {
    watcher.tell_host(|cache, query| cache.host.show(query, cache.entry(&query.key)));
}

/// Tells a server to send the boundary's fallback, and not to wait for what cannot come there.
pub(super) fn leave_to_browser() {
    if let Some(mut boundary) = use_context::<LocalResourceNotifier>() {
        boundary.notify();
    }
}

fn hold(boundary: TaskHandle, watcher: Watcher) {
    let mut pending: Vec<(Rc<Cache>, Key)> = Vec::new();
    let is_over = move || {
        if watcher.hook.is_disposed() {
            // A server builds a boundary's children several times. The next hook needs the same replies.
            return !pending.iter().any(|(cache, key)| {
                let entry = cache.entry(key);
                entry.is_pending() && entry.status.is_fetching
            });
        }
        pending = watcher.pending();
        // An input's reply may have brought a new argument.
        load(watcher);
        pending.is_empty()
    };
    watcher.hook.get_value().cache.store.wait(Box::pin(async move {
        until(is_over).await;
        drop(boundary);
    }));
}
