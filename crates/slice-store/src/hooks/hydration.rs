//! A store in a page that Leptos streams from a server and hydrates in a browser.

use std::collections::HashMap;
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use hydration_context::SharedContext;
use leptos::logging::error;
use leptos::prelude::*;
use leptos::task::spawn_local;

use super::provide_store::{provide_hooks, provide_store};
use super::query::{Hydrating, Streaming};
use crate::store::Flow;
use crate::{Builder, Clock, Root, Store, SystemClock};

type Page = Arc<dyn SharedContext + Send + Sync>;

/// Leptos announces no end of hydration. Only a lazy one is still under way at the first look.
const LOOK_EVERY: Duration = Duration::from_millis(10);

impl<R: Root> Builder<R> {
    /// Builds the store and [provides](provide_store) it, for an app that is also rendered on a server.
    ///
    /// Storage and the URL are read, and sagas start, only in the browser and after hydration. Until then the state is
    /// the same on both sides, so the page cannot mismatch.
    pub fn provide(self) {
        let Some(page) = Owner::current_shared_context() else { return provide_store(self.build()) };
        let (store, start) = self.build_unstarted();
        if !page.is_browser() {
            store.core.flow.set(Flow::Running);
        }
        provide_in(page, store, start);
    }
}

pub(super) fn provide_in<R: Root>(page: Page, store: Store<R>, after_hydration: impl FnOnce() + 'static) {
    if page.is_browser() { hydrate(page, store, after_hydration) } else { stream(&page, store) }
}

fn stream<R: Root>(page: &Page, store: Store<R>) {
    let id = page.next_id();
    let driver = store.driver();
    let shown = ArcStoredValue::default();
    let host = Streaming::new(Box::new(|| spawn_local(driver)), shown.clone());
    provide_hooks(store).cache.host.set(Some(Rc::new(host)));
    // Leptos polls this after the last of the HTML, and makes it safe inside a script.
    let handover = async move {
        let json = serde_json::to_string(&*shown.read_value());
        json.inspect_err(|problem| error!("the page's queries could not be handed over: {problem}")).unwrap_or_default()
    };
    if page.get_is_hydrating() {
        page.write_async(id, Box::pin(handover));
    }
}

fn hydrate<R: Root>(page: Page, store: Store<R>, after_hydration: impl FnOnce() + 'static) {
    let handover = page.read_data(&page.next_id());
    spawn_local(store.driver());
    let provided = provide_hooks(store);
    let Some(handover) = handover else { return after_hydration() };
    let handed = serde_json::from_str(&handover).unwrap_or_else(|problem| {
        error!("the server's queries could not be read: {problem}");
        HashMap::new()
    });
    let is_over = ArcRwSignal::new(false);
    provided.cache.host.set(Some(Rc::new(Hydrating::new(handed, is_over.clone()))));
    spawn_local(async move {
        while page.during_hydration() && page.get_is_hydrating() {
            SystemClock.sleep(LOOK_EVERY).await;
        }
        after_hydration();
        is_over.set(true);
    });
}
