use std::cell::Cell;
use std::future::{pending, poll_fn};
use std::pin::pin;
use std::rc::Rc;
use std::time::Duration;

use futures_util::future::LocalBoxFuture;

use super::Scope;
use super::mailbox::Mailbox;
use super::task::Ending;
use super::unclaimed::failure_in;
use crate::guard::OnDrop;
use crate::store::Callback;
use crate::{Cancelled, Channel, Clock, Outcome, RequestId, Root, Store, Task};

/// What an effect works with: dispatch, live state, services, time and child tasks.
///
/// ```
/// # use std::time::Duration;
/// # use slice_store::{Context, Root, Store, matching, slice, testing::TestStore};
/// # #[derive(Default)] struct Search { hits: usize }
/// # #[slice] impl Search {
/// #     fn typed(&mut self, _text: &str) {}
/// #     fn found(&mut self, hits: usize) { self.hits = hits; }
/// # }
/// # #[derive(Default, Root)] struct App { search: Search }
/// async fn search_saga(cx: Context<App>) {
///     let typed = matching!(AppAction::Search(SearchAction::Typed { text }) => text.clone());
///     cx.take_latest(typed, async |cx, text| {
///         cx.delay(Duration::from_millis(300)).await;
///         cx.put(SearchAction::found(text.len())).await;
///     });
/// }
///
/// let store = TestStore::new(Store::builder(App::default(), ()).saga(search_saga));
/// store.send(SearchAction::typed("a".into()));
/// store.send(SearchAction::typed("axe".into()));
/// store.advance(Duration::from_millis(300));
/// store.expect(SearchAction::found(3));
/// ```
pub struct Context<R: Root> {
    pub(crate) store: Store<R>,
    pub(crate) scope: Rc<Scope>,
}

impl<R: Root> Clone for Context<R> {
    fn clone(&self) -> Self {
        Self { store: self.store.clone(), scope: Rc::clone(&self.scope) }
    }
}

impl<R: Root> Context<R> {
    /// Queues `action`, to be applied when this task next waits.
    ///
    /// It also works from a callback after the task has returned. Only cancelling the task silences it.
    pub fn dispatch(&self, action: impl Into<R::Action>) {
        self.store.dispatch_for(&self.scope, action.into());
    }

    /// Dispatches `action` and resumes once it is applied, before anything that it causes.
    pub async fn put(&self, action: impl Into<R::Action>) {
        let action = action.into();
        self.in_turn(Box::new(move |store| store.run_now(action))).await;
    }

    /// Reads from the current state.
    pub fn select<T>(&self, selector: impl FnOnce(&R) -> T) -> T {
        self.store.select(selector)
    }

    /// The injected services.
    #[must_use]
    pub fn services(&self) -> &R::Services {
        self.store.services()
    }

    /// The store's clock.
    #[must_use]
    pub fn clock(&self) -> &dyn Clock {
        &*self.store.core.settings.clock
    }

    /// A new id, by which a reducer can tell a current reply from an outdated one.
    #[must_use]
    pub fn request_id(&self) -> RequestId {
        self.store.request_id()
    }

    /// Waits for `duration` on the store's clock.
    pub async fn delay(&self, duration: Duration) {
        self.clock().sleep(duration).await;
    }

    /// Awaits what may never come, such as a socket's next message, without counting as work for
    /// [`Store::settled`] and [`Store::running_tasks`]. Waiting for an action never counts.
    ///
    /// What follows either wait is new work. So it may write to the query cache again, if that was reset meanwhile.
    pub async fn idle<F: Future>(&self, future: F) -> F::Output {
        let value = self.wait_idly(future).await;
        self.take_up_new_work();
        value
    }

    pub(super) fn take_up_new_work(&self) {
        self.scope.since.set(self.store.core.queued.get());
    }

    pub(crate) async fn wait_idly<F: Future>(&self, future: F) -> F::Output {
        let mut future = pin!(future);
        poll_fn(|context| self.store.core.executor.idly(context, |context| future.as_mut().poll(context))).await
    }

    /// Waits for the next action that `pattern` matches, after the reducers have seen it.
    pub async fn take<T: 'static>(&self, pattern: impl Fn(&R::Action) -> Option<T> + 'static) -> T {
        self.channel(pattern).take().await
    }

    /// Buffers matching actions from now on.
    pub fn channel<T: 'static>(&self, pattern: impl Fn(&R::Action) -> Option<T> + 'static) -> Channel<T> {
        Channel::open(self, pattern)
    }

    /// Starts a child at once. This task ends only after it, and cancelling this task cancels it.
    pub fn fork<F: Future + 'static>(&self, child: impl FnOnce(Self) -> F) -> Task<F::Output> {
        Self::spawn(&self.store, Some(&self.scope), false, child)
    }

    /// Runs a child, with its own forks, to its end. Dropping the call cancels it.
    pub async fn call<F: Future + 'static>(&self, child: impl FnOnce(Self) -> F) -> F::Output {
        self.join(self.fork(child)).await
    }

    /// Waits for `task`. Cancelling either of the two cancels the other.
    pub async fn join<T>(&self, task: Task<T>) -> T {
        let cancel = Rc::clone(&task.cancel);
        let cancel_on_drop = OnDrop::new(move || cancel());
        if let Ok(value) = task.await {
            cancel_on_drop.disarm();
            return value;
        }
        self.cancel();
        pending().await
    }

    /// Cancels this task: it dispatches no more and is not resumed.
    pub fn cancel(&self) {
        self.store.batch(|| self.store.core.executor.cancel(&self.scope));
    }

    /// Dispatches `action` if this task is cancelled, for instance to clear a loading flag.
    pub fn on_cancel(&self, action: impl Into<R::Action>) {
        let action = action.into();
        self.finally(move |store, is_cancelled| {
            if is_cancelled {
                store.dispatch(action);
            }
        });
    }

    /// Runs `cleanup` when this task ends, telling it whether the task was cancelled.
    pub fn finally(&self, cleanup: impl FnOnce(&Store<R>, bool) + 'static) {
        let store = self.store.clone();
        self.store.core.executor.finally(&self.scope, Box::new(move |is_cancelled| cleanup(&store, is_cancelled)));
    }

    pub(crate) fn spawn<F: Future + 'static>(
        store: &Store<R>,
        parent: Option<&Rc<Scope>>,
        is_watcher: bool,
        body: impl FnOnce(Self) -> F,
    ) -> Task<F::Output> {
        store.batch(|| {
            let cx = Self { store: store.unowned(), scope: store.core.executor.add(parent, is_watcher) };
            cx.descend_from(parent);
            let body = Box::pin(body(cx.clone()));
            cx.start(body)
        })
    }

    fn descend_from(&self, parent: Option<&Rc<Scope>>) {
        self.scope.causes.replace(parent.map_or_else(|| self.store.causes(), |parent| parent.causes.borrow().clone()));
        match parent.filter(|parent| self.store.is_before_reset(parent)) {
            Some(parent) => self.scope.since.set(parent.since.get()),
            None => self.take_up_new_work(),
        }
    }

    /// Apart from `spawn` so that it is compiled once for each result type, not for each body.
    fn start<T: 'static>(self, body: LocalBoxFuture<'static, T>) -> Task<T> {
        let id = self.scope.id;
        let executor = Rc::clone(&self.store.core.executor);
        let on_error = Rc::clone(&self.store.core.settings.on_error);
        let value = Rc::new(Cell::new(None));
        let ending = Rc::new(Ending { result: Mailbox::new(), find_failure: Cell::new(failure_in), on_error });
        let returned = Rc::clone(&value);
        let sender = Rc::clone(&ending);
        self.finally(move |_, is_cancelled| {
            sender.result.send(returned.take().filter(|_| !is_cancelled).ok_or(Cancelled));
        });
        let task = Box::pin(async move { value.set(Some(body.await)) });
        #[cfg(feature = "leptos")]
        let task = self.store.core.home.adopt(task);
        executor.poll(id, task);
        Task { id, executor, ending, cancel: Rc::new(move || self.cancel()) }
    }

    pub(crate) async fn reporting<F: Future<Output: Outcome>>(self, body: impl FnOnce(Self) -> F) {
        if let Some(message) = body(self.clone()).await.failure() {
            (self.store.core.settings.on_error)(&message);
        }
    }

    /// Runs `call` after what is already queued, unless this task is cancelled first, and then resumes.
    pub(super) async fn in_turn(&self, call: Callback<R>) {
        let done = Mailbox::new();
        let sender = Rc::clone(&done);
        let scope = Rc::clone(&self.scope);
        self.store.after_queued(move |store| {
            store.run_for(scope, || call(store));
            sender.send(());
        });
        done.receive().await;
    }
}
