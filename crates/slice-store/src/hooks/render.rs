use leptos::prelude::*;

use super::provide_store::provide_hooks;
use crate::{Root, Store};

/// Queries that depend on one another need a pass each, so this many means that they never come to rest.
const MOST_PASSES: usize = 16;

/// The HTML of `view` once the store's effects have settled, queries included. It needs Leptos's `ssr` feature.
///
/// `view` is built anew until doing so starts no more work, so a query may depend on another's data. It must not call
/// [`provide_store`](crate::provide_store). Follow it with [`Store::hand_over`].
///
/// The view and the store's effects see the context that the caller has, and no other request's.
///
/// The future is not `Send`, and a store must stay on the thread that made it. On a multi-threaded server, make one
/// for each request inside a task that is pinned to its thread, and send only the strings out.
pub fn render_settled<R: Root, V: IntoView>(store: &Store<R>, view: impl Fn() -> V) -> impl Future<Output = String> {
    // Now, since another request's owner may be the current one by the first poll.
    let request = Owner::new();
    async move {
        request.with(|| store.core.home.move_to_current_owner());
        #[cfg(feature = "query")]
        let host = std::rc::Rc::new(super::query::Settling::default());
        // Each stays, since an effect that it started may read its context.
        let mut passes = Vec::new();
        loop {
            store.settled().await;
            let (owner, version) = (request.child(), store.core.version.get());
            let html = owner.with(|| {
                #[cfg(feature = "query")]
                provide_hooks(store.clone()).cache.host.set(Some(host.clone()));
                #[cfg(not(feature = "query"))]
                provide_hooks(store.clone());
                view().to_html()
            });
            passes.push(owner);
            if (store.is_settled() && store.core.version.get() == version) || passes.len() == MOST_PASSES {
                request.cleanup();
                #[cfg(feature = "query")]
                host.finish();
                return html;
            }
        }
    }
}
