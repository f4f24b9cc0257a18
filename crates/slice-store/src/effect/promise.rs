use std::cell::{Cell, RefCell};
use std::pin::Pin;
use std::rc::Rc;
use std::task::Poll;

use super::Scope;
use crate::guard::OnDrop;
use crate::{Call, Context, Lifecycle, Phase, Rejection, Root, Step, Store, Task};

type Creator<R, A, T, E> = Rc<dyn Fn(Lifecycle<A, T, E>) -> <R as Root>::Action>;
type Guard<R, A> = Box<dyn FnOnce(&A, &R, &<R as Root>::Services) -> bool>;

/// A promise action that has not started. Made by [`Store::promise`] or [`Context::promise`].
#[must_use = "call `run` to start the promise"]
pub struct PromiseBuilder<R: Root, A, T, E> {
    store: Store<R>,
    parent: Option<Rc<Scope>>,
    creator: Creator<R, A, T, E>,
    argument: A,
    guard: Option<Guard<R, A>>,
    reports_refusal: bool,
}

/// A running promise action. Await it for its result. Dropping the handle lets it run on.
pub struct Promise<T, E> {
    task: Task<()>,
    progress: Rc<Progress<T, E>>,
}

/// What the reducers have been told so far. Both actions are applied in the turn that records them here, so
/// cancelling at any moment leaves either none or a whole pair.
struct Progress<T, E> {
    is_pending: Cell<bool>,
    outcome: RefCell<Option<Result<T, Rejection<E>>>>,
    abort_reason: Cell<&'static str>,
}

impl<T, E> Progress<T, E> {
    fn aborted(&self) -> Rejection<E> {
        Rejection::Aborted(self.abort_reason.get().into())
    }
}

impl<R: Root> Store<R> {
    /// Prepares a promise action, whose steps `creator` turns into actions.
    ///
    /// ```
    /// # use slice_store::{Lifecycle, Phase, Root, Store, slice};
    /// #[derive(Default)]
    /// struct Greeting(String);
    ///
    /// #[slice]
    /// impl Greeting {
    ///     #[action(staged)]
    ///     fn load(&mut self, step: Lifecycle<&'static str, String, ()>) {
    ///         if let Phase::Fulfilled(text) = step.stage {
    ///             self.0 = text;
    ///         }
    ///     }
    /// }
    /// # #[derive(Default, Root)] struct App { greeting: Greeting }
    /// # let store = Store::new(App::default());
    ///
    /// store
    ///     .promise(GreetingAction::load, "Axe")
    ///     .guard(|_, app, _| app.greeting.0.is_empty())
    ///     .run(async |_, name| Ok(format!("Hello, {name}")));
    /// assert_eq!(store.select(|app| app.greeting.0.clone()), "Hello, Axe");
    /// ```
    pub fn promise<A, T, E, X: Into<R::Action>>(
        &self,
        creator: impl Fn(Lifecycle<A, T, E>) -> X + 'static,
        argument: A,
    ) -> PromiseBuilder<R, A, T, E> {
        let creator = Rc::new(move |step| creator(step).into());
        PromiseBuilder { store: self.unowned(), parent: None, creator, argument, guard: None, reports_refusal: false }
    }
}

impl<R: Root> Context<R> {
    /// Like [`Store::promise`], but cancelling this task aborts the promise.
    pub fn promise<A, T, E, X: Into<R::Action>>(
        &self,
        creator: impl Fn(Lifecycle<A, T, E>) -> X + 'static,
        argument: A,
    ) -> PromiseBuilder<R, A, T, E> {
        PromiseBuilder { parent: Some(Rc::clone(&self.scope)), ..self.store.promise(creator, argument) }
    }
}

impl<R: Root, A: Clone + 'static, T: Clone + 'static, E: Clone + 'static> PromiseBuilder<R, A, T, E> {
    /// Runs only if `guard` allows it, given the argument, state and services. A refusal dispatches nothing.
    pub fn guard(mut self, guard: impl FnOnce(&A, &R, &R::Services) -> bool + 'static) -> Self {
        self.guard = Some(Box::new(guard));
        self
    }

    /// Dispatches the guard's refusal as a rejection.
    pub fn report_refusal(mut self) -> Self {
        self.reports_refusal = true;
        self
    }

    /// Dispatches `Pending`, runs `body`, and dispatches its outcome.
    pub fn run<F: Future<Output = Result<T, E>> + 'static>(
        self,
        body: impl FnOnce(Context<R>, A) -> F + 'static,
    ) -> Promise<T, E> {
        let Self { store, parent, creator, argument, guard, reports_refusal } = self;
        let abort_reason = Cell::new("cancelled");
        let progress = Rc::new(Progress { is_pending: Cell::new(false), outcome: RefCell::new(None), abort_reason });
        let meta = Call { request: store.request_id(), argument: argument.clone() };
        let action = Rc::new(move |stage| creator(Step { meta: meta.clone(), stage }));

        let begin = {
            let progress = Rc::clone(&progress);
            let action = Rc::clone(&action);
            let argument = argument.clone();
            move |store: &Store<R>| {
                if guard.is_none_or(|guard| store.select(|state| guard(&argument, state, store.services()))) {
                    progress.is_pending.set(true);
                    return store.run_now(action(Phase::Pending));
                }
                progress.outcome.replace(Some(Err(Rejection::Refused)));
                if reports_refusal {
                    store.run_now(action(Phase::Rejected(Rejection::Refused)));
                }
            }
        };
        let abandon = {
            let progress = Rc::clone(&progress);
            let action = Rc::clone(&action);
            move |store: &Store<R>, _| {
                if progress.is_pending.get() {
                    store.dispatch(action(Phase::Rejected(progress.aborted())));
                }
            }
        };
        let shared = Rc::clone(&progress);
        let task = Context::spawn(&store, parent.as_ref(), false, async move |cx| {
            cx.finally(abandon);
            cx.in_turn(Box::new(begin)).await;
            if shared.is_pending.get() {
                let result = body(cx.clone(), argument).await.map_err(Rejection::Failed);
                let settle = move |store: &Store<R>| {
                    shared.is_pending.set(false);
                    shared.outcome.replace(Some(result.clone()));
                    store.run_now(action(result.map_or_else(Phase::Rejected, Phase::Fulfilled)));
                };
                cx.in_turn(Box::new(settle)).await;
            }
        });
        Promise { task, progress }
    }
}

impl<T, E> Promise<T, E> {
    /// Drops the body and rejects with `reason`. Harmless once the promise has settled.
    pub fn abort(&self, reason: &'static str) {
        if self.task.is_running() {
            self.progress.abort_reason.set(reason);
            self.task.cancel();
        }
    }

    /// The promise as a future that aborts it when dropped, as on losing a [`race`](crate::race).
    ///
    /// # Errors
    /// The promise's own rejection.
    pub fn abort_on_drop(self) -> impl Future<Output = Result<T, Rejection<E>>> {
        let cancel = Rc::clone(&self.task.cancel);
        let cancel_on_drop = OnDrop::new(move || cancel());
        async move {
            let result = self.await;
            cancel_on_drop.disarm();
            result
        }
    }
}

impl<T, E> Future for Promise<T, E> {
    type Output = Result<T, Rejection<E>>;

    fn poll(mut self: Pin<&mut Self>, context: &mut std::task::Context) -> Poll<Self::Output> {
        let ended = Pin::new(&mut self.task).poll(context);
        ended.map(|_| self.progress.outcome.take().unwrap_or_else(|| Err(self.progress.aborted())))
    }
}
