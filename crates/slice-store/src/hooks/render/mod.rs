#[cfg(not(target_arch = "wasm32"))]
mod executor;
#[cfg_attr(target_arch = "wasm32", path = "request_in_wasm.rs")]
mod request;

use leptos::prelude::*;
use request::Request;

use super::provide_store::provide_hooks;
use crate::{Root, Store};

/// Queries that depend on one another need a pass each, so this many means that they never come to rest.
const MOST_PASSES: usize = 16;

/// The HTML of `view` once the store's effects have settled, queries included. It needs Leptos's `ssr` feature.
///
/// `view` is built anew until doing so starts no more work, so a query may depend on another's data. It must not call
/// [`provide_store`](crate::provide_store).
///
/// The view and the store's effects see the context that the caller has, and no other request's.
///
/// The future is not `Send`, and a store must stay on the thread that made it. On a multi-threaded server, make one
/// for each request inside a task that is pinned to its thread, and send only the strings out.
///
/// `<Suspense>` gives its content, for which it spawns a task. If Leptos has no executor by then, it gets one that
/// serves only this function, so set your own first. With one that runs tasks on other threads, and in wasm,
/// `<Suspense>` gives its fallback.
pub fn render_settled<R: Root, V: IntoView>(store: &Store<R>, view: impl Fn() -> V) -> impl Future<Output = String> {
    // Now, since another request's owner may be the current one by the first poll.
    let mut request = Request::new();
    Request::run(async move {
        request.owner.with(|| store.core.home.move_to_current_owner());
        #[cfg(feature = "query")]
        let host = std::rc::Rc::new(super::query::Settling::default());
        let view = || {
            #[cfg(feature = "query")]
            provide_hooks(store.clone()).cache.host.set(Some(host.clone()));
            #[cfg(not(feature = "query"))]
            provide_hooks(store.clone());
            view()
        };
        // Each stays, since an effect that it started may read its context.
        let mut passes = Vec::new();
        loop {
            store.settled().await;
            let owner = request.owner.child();
            let version = store.core.version.get();
            let html = request.render(&owner, view, store.driver()).await;
            passes.push(owner);
            if (store.is_settled() && store.core.version.get() == version) || passes.len() == MOST_PASSES {
                request.owner.cleanup();
                #[cfg(feature = "query")]
                host.finish();
                return html;
            }
        }
    })
}
