//! What the browser's tab means for queries.

use super::Queries;
#[cfg(all(feature = "browser", target_arch = "wasm32"))]
use super::QueryAction;
use crate::{Has, Store, Subscription};

#[cfg(all(feature = "browser", target_arch = "wasm32"))]
pub(super) fn is_tab_hidden() -> bool {
    web_sys::window().and_then(|window| window.document()).is_some_and(|document| document.hidden())
}

#[cfg(all(feature = "browser", target_arch = "wasm32"))]
pub(super) fn follow_browser<R: Has<Queries>>(store: Store<R>) -> Subscription {
    let report = move |event: web_sys::Event| match event.type_().as_str() {
        _ if store.is_paused() => {}
        "online" => store.dispatch(R::wrap(QueryAction::Reconnected)),
        _ if is_tab_hidden() => {}
        _ => store.dispatch(R::wrap(QueryAction::Focused)),
    };
    crate::browser::listen(&["online", "visibilitychange"], Box::new(report))
}

#[cfg(not(all(feature = "browser", target_arch = "wasm32")))]
pub(super) fn is_tab_hidden() -> bool {
    false
}

#[cfg(not(all(feature = "browser", target_arch = "wasm32")))]
pub(super) fn follow_browser<R: Has<Queries>>(_: Store<R>) -> Subscription {
    Subscription::new(|| ())
}
