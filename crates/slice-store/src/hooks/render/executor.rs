//! An executor for Leptos, if it has none: what a render spawns runs inside that render's own future.

use std::cell::RefCell;
use std::future::poll_fn;
use std::pin::pin;
use std::sync::Once;
use std::task::Poll;
use std::thread;

use any_spawner::{CustomExecutor, Executor, PinnedFuture, PinnedLocalFuture};
use futures_util::StreamExt;
use futures_util::stream::FuturesUnordered;

use crate::guard::OnDrop;

thread_local! {
    /// Present while a render is being polled.
    static SPAWNED: RefCell<Option<Vec<PinnedLocalFuture<()>>>> = const { RefCell::new(None) };
}

struct WithinRender;

impl CustomExecutor for WithinRender {
    fn spawn(&self, task: PinnedFuture<()>) {
        self.spawn_local(task);
    }

    fn spawn_local(&self, task: PinnedLocalFuture<()>) {
        let advice = "Leptos has no executor outside `render_settled`; set one before the first render";
        SPAWNED.with_borrow_mut(|spawned| spawned.as_mut().expect(advice).push(task));
    }

    fn poll_local(&self) {}
}

/// Whether Leptos runs its tasks where the store is.
pub(super) async fn stays_on_this_thread() -> bool {
    static OFFER: Once = Once::new();
    OFFER.call_once(|| _ = Executor::init_custom_executor(WithinRender));
    let (sender, place) = futures_channel::oneshot::channel();
    Executor::spawn(async move { _ = sender.send(thread::current().id()) });
    place.await == Ok(thread::current().id())
}

/// Polls `render` and what it spawns, until `render` ends.
pub(super) async fn with_spawned<F: Future>(render: F) -> F::Output {
    let mut render = pin!(render);
    let mut tasks = FuturesUnordered::new();
    poll_fn(|context| {
        let outer = SPAWNED.replace(Some(Vec::new()));
        let _restore = OnDrop::new(|| SPAWNED.set(outer));
        let output = render.as_mut().poll(context);
        while output.is_pending() {
            while let Poll::Ready(Some(())) = tasks.poll_next_unpin(context) {}
            let spawned = SPAWNED.replace(Some(Vec::new())).unwrap_or_default();
            if spawned.is_empty() {
                break;
            }
            tasks.extend(spawned);
        }
        output
    })
    .await
}
