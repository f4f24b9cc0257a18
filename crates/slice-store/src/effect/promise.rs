use std::cell::Cell;
use std::pin::Pin;
use std::rc::Rc;
use std::task::Poll;

use serde::{Deserialize, Serialize};

use crate::{Cancelled, Context, Root, Stage, Step, Store, Task};

/// Tells one call from another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RequestId(pub u32);

/// One action of a promise with the argument `A`, the value `T` and the error `E`.
pub type Lifecycle<A, T, E> = Step<Call<A>, Phase<T, E>>;

/// The meta on every action of one promise.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Call<A> {
    /// The id of this call.
    pub request: RequestId,
    /// What it was called with. It is also the optimistic data: see [`Optimistic`](crate::Optimistic).
    pub argument: A,
}

/// `Pending` comes first, then exactly one of the others.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Phase<T, E> {
    /// The body is about to run.
    Pending,
    /// It gave a value.
    Fulfilled(T),
    /// It gave none.
    Rejected(Rejection<E>),
}

/// Why a promise gave no value.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Rejection<E> {
    /// The body returned this error.
    Failed(E),
    /// It was aborted for this reason, or cancelled with its parent.
    Aborted(String),
    /// The guard said no.
    Refused,
}

impl<T, E> Stage for Phase<T, E> {
    fn name(&self) -> &'static str {
        match self {
            Self::Pending => "pending",
            Self::Fulfilled(_) => "fulfilled",
            Self::Rejected(_) => "rejected",
        }
    }

    fn is_error(&self) -> bool {
        matches!(self, Self::Rejected(_))
    }
}

type Creator<R, A, T, E> = Rc<dyn Fn(Lifecycle<A, T, E>) -> <R as Root>::Action>;
type Guard<R, A> = Box<dyn FnOnce(&A, &R, &<R as Root>::Services) -> bool>;

/// A promise action that has not started. Made by [`Store::promise`] or [`Context::promise`].
#[must_use = "call `run` to start the promise"]
pub struct PromiseBuilder<R: Root, A, T, E> {
    store: Store<R>,
    parent: Option<u64>,
    creator: Creator<R, A, T, E>,
    argument: A,
    guard: Option<Guard<R, A>>,
    reports_refusal: bool,
}

/// A running promise action. Await it for its result. Dropping the handle lets it run on.
pub struct Promise<T, E> {
    task: Task<Result<T, Rejection<E>>>,
    abort_reason: Rc<Cell<&'static str>>,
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
        PromiseBuilder { parent: Some(self.task), ..self.store.promise(creator, argument) }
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
        let abort_reason = Rc::new(Cell::new("cancelled"));
        let reason = Rc::clone(&abort_reason);
        let task = Context::spawn(&store, parent, false, async move |cx| {
            let meta = Call { request: cx.request_id(), argument: argument.clone() };
            let action = Rc::new(move |stage| creator(Step { meta: meta.clone(), stage }));
            if let Some(guard) = guard {
                // The guard must see the `Pending` of a call made just before this one.
                while cx.store.has_queued_actions() {
                    cx.queued_actions().await;
                }
                if !cx.select(|state| guard(&argument, state, cx.services())) {
                    if reports_refusal {
                        cx.put(action(Phase::Rejected(Rejection::Refused))).await;
                    }
                    return Err(Rejection::Refused);
                }
            }

            let is_settled = Rc::new(Cell::new(false));
            let (was_settled, abort_action) = (Rc::clone(&is_settled), Rc::clone(&action));
            cx.finally(move |store, _| {
                if !was_settled.get() {
                    store.dispatch(abort_action(Phase::Rejected(Rejection::Aborted(reason.get().into()))));
                }
            });
            cx.put(action(Phase::Pending)).await;
            let result = body(cx.clone(), argument).await.map_err(Rejection::Failed);
            is_settled.set(true);
            cx.put(action(result.clone().map_or_else(Phase::Rejected, Phase::Fulfilled))).await;
            result
        });
        Promise { task, abort_reason }
    }
}

impl<T, E> Promise<T, E> {
    /// Drops the body and rejects with `reason`. Harmless once the promise has settled.
    pub fn abort(&self, reason: &'static str) {
        self.abort_reason.set(reason);
        self.task.cancel();
    }
}

impl<T, E> Future for Promise<T, E> {
    type Output = Result<T, Rejection<E>>;

    fn poll(mut self: Pin<&mut Self>, context: &mut std::task::Context) -> Poll<Self::Output> {
        let ended = Pin::new(&mut self.task).poll(context);
        ended.map(|result| result.unwrap_or_else(|Cancelled| Err(Rejection::Aborted(self.abort_reason.get().into()))))
    }
}
