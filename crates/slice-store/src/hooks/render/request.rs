//! One pass over a view: in one go if it can be, and as a stream if it has a `<Suspense>`.

use std::future::poll_fn;
use std::pin::pin;
use std::sync::Arc;

use futures_util::StreamExt;
use hydration_context::{SharedContext, SsrSharedContext};
use leptos::prelude::*;
use leptos::reactive::computed::ScopedFuture;

use super::executor;

pub(super) struct Request {
    pub owner: Owner,
    /// Each `<Suspense>` draws an id from it. Under a caller's owner there is none, and so no telling.
    ids: Option<Arc<SsrSharedContext>>,
    /// Asked only of a view that may need it, since asking can set Leptos's executor for good.
    can_stream: Option<bool>,
}

impl Request {
    pub fn new() -> Self {
        let ids = Owner::current().is_none().then(|| Arc::new(SsrSharedContext::new()));
        // Within another, since a new root makes itself the thread's owner.
        let root = |ids| Owner::default().with(|| Owner::new_root(Some(ids as _)));
        Self { owner: ids.clone().map_or_else(Owner::new, root), ids, can_stream: None }
    }

    pub fn run<F: Future>(passes: F) -> impl Future<Output = F::Output> {
        executor::with_spawned(passes)
    }

    pub async fn render<V: IntoView>(&mut self, owner: &Owner, view: impl Fn() -> V, driver: impl Future) -> String {
        if self.can_stream != Some(true) {
            let next_id = || self.ids.as_ref().map(|ids| ids.next_id().into_inner());
            let (before, html, after) = (next_id(), owner.with(|| view().to_html()), next_id());
            if before.zip(after).is_some_and(|(before, after)| after == before + 1) {
                return html;
            }
            if self.can_stream.is_some() || !*self.can_stream.insert(executor::stays_on_this_thread().await) {
                return html;
            }
        }
        let html = async { view().to_html_stream_in_order().collect::<String>().await };
        let mut html = pin!(owner.with(|| ScopedFuture::new_untracked(html)));
        let mut driver = pin!(driver);
        poll_fn(|context| {
            _ = driver.as_mut().poll(context);
            html.as_mut().poll(context)
        })
        .await
    }
}
