//! Policies for starting a worker on matching actions.
//!
//! Each forks a watcher and returns at once. Cancelling the watcher cancels its workers.

use std::rc::Rc;
use std::time::Duration;

use futures_util::future::LocalBoxFuture;

use crate::{Channel, Context, Either, Outcome, Root, Task, race, timeout};

type StartWorker<T> = Box<dyn Fn(T) -> Task<()>>;

/// Makes a worker of an async closure that borrows what it captured, which is no `Fn` by itself.
///
/// ```
/// # use slice_store::{Context, Root, lend, matching, slice};
/// # struct Chat; #[slice] impl Chat { fn say(&mut self, _text: String) {} fn joined(&mut self) {} }
/// # #[derive(Root)] struct App { chat: Chat }
/// async fn greet(cx: Context<App>, greeting: String) {
///     let joined = matching!(AppAction::Chat(ChatAction::Joined));
///     cx.take_every(joined, lend(async move |cx: Context<App>, ()| cx.dispatch(ChatAction::say(greeting.clone()))));
/// }
/// ```
pub fn lend<R: Root, T: 'static, O>(
    worker: impl AsyncFn(Context<R>, T) -> O + 'static,
) -> impl Fn(Context<R>, T) -> LocalBoxFuture<'static, O> {
    let worker = Rc::new(worker);
    move |cx, found| {
        let worker = Rc::clone(&worker);
        Box::pin(async move { worker(cx, found).await })
    }
}

// The compiler quotes the line of an unmet bound, so the comments on `worker` become part of its error.
impl<R: Root> Context<R> {
    /// Starts a worker for every match.
    pub fn take_every<T: 'static, F: Future<Output: Outcome> + 'static>(
        &self,
        pattern: impl Fn(&R::Action) -> Option<T> + 'static,
        worker: impl Fn(Self, T) -> F + 'static, // If it borrows what it captured, wrap it in `lend(…)`.
    ) -> Task<()> {
        self.watch(pattern, worker, async |_, mut matches, start| {
            loop {
                start(matches.take().await);
            }
        })
    }

    /// Cancels the running worker before it starts the next.
    pub fn take_latest<T: 'static, F: Future<Output: Outcome> + 'static>(
        &self,
        pattern: impl Fn(&R::Action) -> Option<T> + 'static,
        worker: impl Fn(Self, T) -> F + 'static, // If it borrows what it captured, wrap it in `lend(…)`.
    ) -> Task<()> {
        self.watch(pattern, worker, async |_, mut matches, start| {
            let mut running = start(matches.take().await);
            loop {
                let next = matches.take().await;
                running.cancel();
                running = start(next);
            }
        })
    }

    /// Drops matches while its worker is busy.
    pub fn take_leading<T: 'static, F: Future<Output: Outcome> + 'static>(
        &self,
        pattern: impl Fn(&R::Action) -> Option<T> + 'static,
        worker: impl Fn(Self, T) -> F + 'static, // If it borrows what it captured, wrap it in `lend(…)`.
    ) -> Task<()> {
        self.watch(pattern, worker, async |_, mut matches, start| {
            let mut running = start(matches.take().await);
            loop {
                let next = matches.take().await;
                if !running.is_running() {
                    running = start(next);
                }
            }
        })
    }

    /// Starts a worker with the last match of a burst, once `quiet` has passed without another.
    pub fn debounce<T: 'static, F: Future<Output: Outcome> + 'static>(
        &self,
        quiet: Duration,
        pattern: impl Fn(&R::Action) -> Option<T> + 'static,
        worker: impl Fn(Self, T) -> F + 'static, // If it borrows what it captured, wrap it in `lend(…)`.
    ) -> Task<()> {
        self.watch(pattern, worker, async move |cx, mut matches, start| {
            loop {
                let mut last = matches.take().await;
                while let Some(next) = timeout(cx.clock(), quiet, matches.take()).await {
                    last = next;
                }
                start(last);
            }
        })
    }

    /// Starts a worker for the first match at once, then for the newest one as each `window` ends.
    pub fn throttle<T: 'static, F: Future<Output: Outcome> + 'static>(
        &self,
        window: Duration,
        pattern: impl Fn(&R::Action) -> Option<T> + 'static,
        worker: impl Fn(Self, T) -> F + 'static, // If it borrows what it captured, wrap it in `lend(…)`.
    ) -> Task<()> {
        self.watch(pattern, worker, async move |cx, mut matches, start| {
            loop {
                let mut held = Some(matches.take().await);
                while let Some(next) = held.take() {
                    start(next);
                    let mut window_end = cx.clock().sleep(window);
                    while let Either::Right(newer) = race(&mut window_end, matches.take()).await {
                        held = Some(newer);
                    }
                }
            }
        })
    }

    fn watch<T: 'static, F: Future<Output: Outcome> + 'static, P: Future<Output = ()> + 'static>(
        &self,
        pattern: impl Fn(&R::Action) -> Option<T> + 'static,
        worker: impl Fn(Self, T) -> F + 'static,
        policy: impl FnOnce(Self, Channel<T>, StartWorker<T>) -> P,
    ) -> Task<()> {
        Self::spawn(&self.store, Some(&self.scope), true, |cx| {
            let watcher = cx.clone();
            let worker = Rc::new(worker);
            let start = Box::new(move |found| {
                let worker = Rc::clone(&worker);
                watcher.fork(|cx| cx.reporting(move |cx| worker(cx, found)))
            });
            let matches = cx.channel(pattern);
            policy(cx, matches, start)
        })
    }
}
