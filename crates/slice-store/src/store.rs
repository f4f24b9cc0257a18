use std::cell::{Cell, Ref, RefCell};
use std::collections::VecDeque;
use std::future::poll_fn;
use std::rc::Rc;
use std::task::Poll;

use crate::effect::{Executor, RequestId};
use crate::middleware::Middleware;
use crate::subscribers::Subscribers;
use crate::{Builder, Changed, Clock, Context, Next, Notice, Root, Subscription, Task};

/// Holds the state. Clones are handles to the same store; dropping the last one cancels its effects.
///
/// ```
/// use slice_store::{Root, Store, slice};
///
/// #[derive(Default)]
/// struct Counter(i32);
///
/// #[slice]
/// impl Counter {
///     fn add(&mut self, amount: i32) {
///         self.0 += amount;
///     }
/// }
///
/// #[derive(Default, Root)]
/// struct App {
///     counter: Counter,
/// }
///
/// let store = Store::new(App::default());
/// store.dispatch(CounterAction::add(2));
/// assert_eq!(store.select(|app| app.counter.0), 2);
/// ```
pub struct Store<R: Root> {
    pub(crate) core: Rc<Core<R>>,
    /// Absent in the handles that the store's own tasks hold, or it could never be dropped.
    lifetime: Option<Rc<Lifetime<R>>>,
}

pub(crate) struct Core<R: Root> {
    state: RefCell<R>,
    jobs: RefCell<VecDeque<Job<R>>>,
    busy: Cell<bool>,
    subscribers: Subscribers<R>,
    pub executor: Rc<Executor>,
    pub settings: Settings<R>,
}

pub(crate) struct Settings<R: Root> {
    pub services: R::Services,
    pub middleware: Vec<Middleware<R>>,
    pub clock: Rc<dyn Clock>,
    pub on_error: Box<dyn Fn(&str)>,
    pub request_ids: Box<dyn Fn() -> RequestId>,
}

type Callback<R> = Box<dyn FnOnce(&Store<R>)>;

enum Job<R: Root> {
    Action(R::Action),
    Call(Callback<R>),
}

struct Lifetime<R: Root>(Store<R>);

impl<R: Root> Drop for Lifetime<R> {
    fn drop(&mut self) {
        let core = &self.0.core;
        core.subscribers.clear();
        self.0.batch(|| core.executor.shut_down());
    }
}

impl<R: Root> Clone for Store<R> {
    fn clone(&self) -> Self {
        Self { core: Rc::clone(&self.core), lifetime: self.lifetime.clone() }
    }
}

impl<R: Root<Services = ()>> Store<R> {
    /// A store with no middleware and no services.
    pub fn new(state: R) -> Self {
        Self::builder(state, ()).build()
    }
}

impl<R: Root> Store<R> {
    /// Starts a store with middleware, sagas, a router or persistence.
    pub fn builder(state: R, services: R::Services) -> Builder<R> {
        Builder::new(state, services)
    }

    pub(crate) fn assemble(state: R, settings: Settings<R>) -> Self {
        let core = Rc::new(Core {
            state: RefCell::new(state),
            jobs: RefCell::default(),
            busy: Cell::new(false),
            subscribers: Subscribers::new(),
            executor: Rc::default(),
            settings,
        });
        let mut store = Self { core, lifetime: None };
        store.lifetime = Some(Rc::new(Lifetime(store.clone())));
        store
    }

    pub(crate) fn unowned(&self) -> Self {
        Self { core: Rc::clone(&self.core), lifetime: None }
    }

    /// Sends `action` through the middleware to the reducers, subscribers and sagas.
    ///
    /// The new state is readable on return. From inside middleware, a subscriber or an effect, the
    /// action is queued instead, and applied before the outermost call returns.
    ///
    /// # Panics
    /// If called from a reducer.
    pub fn dispatch(&self, action: impl Into<R::Action>) {
        self.enqueue(Job::Action(action.into()));
    }

    /// Reads from the state.
    ///
    /// # Panics
    /// If called from a reducer.
    pub fn select<T>(&self, selector: impl FnOnce(&R) -> T) -> T {
        let was_busy = self.core.busy.replace(true);
        let value = selector(&self.state());
        self.core.busy.set(was_busy);
        if !self.core.jobs.borrow().is_empty() {
            self.run_until_stalled();
        }
        value
    }

    /// Calls `listener` after every dispatch, in the order of subscription.
    ///
    /// # Panics
    /// If called from a reducer.
    pub fn subscribe(&self, listener: impl Fn(&Notice<R>) + 'static) -> Subscription {
        drop(self.state());
        self.core.subscribers.add(Box::new(listener))
    }

    /// Swaps the whole state, as time travel does: every selector is woken, and no middleware or saga.
    pub fn replace_state(&self, state: R) {
        self.after_queued(move |store| {
            drop(store.core.state.replace(state));
            store.core.subscribers.notify(&Notice { store, action: None, changed: Changed::ALL });
        });
    }

    /// Starts an async effect at once. The returned task gives its result and can cancel it.
    pub fn thunk<F: Future + 'static>(&self, thunk: impl FnOnce(Context<R>) -> F) -> Task<F::Output> {
        Context::spawn(self, None, false, thunk)
    }

    /// The services given to the builder.
    #[must_use]
    pub fn services(&self) -> &R::Services {
        &self.core.settings.services
    }

    /// How many effects are at work. Root sagas and watchers, which only wait, do not count.
    #[must_use]
    pub fn running_tasks(&self) -> usize {
        self.core.executor.workers()
    }

    /// The future that resumes effects when what they await is ready. It ends with the store.
    ///
    /// `provide_store` spawns it; without Leptos, spawn it on any single-threaded executor.
    pub fn driver(&self) -> impl Future<Output = ()> + use<R> {
        let store = self.unowned();
        poll_fn(move |context| {
            if !store.core.executor.set_driver(context.waker()) {
                return Poll::Ready(());
            }
            store.run_until_stalled();
            Poll::Pending
        })
    }

    /// Applies queued actions and resumes ready effects until none is left, as the driver does.
    pub fn run_until_stalled(&self) {
        if self.core.busy.replace(true) {
            return;
        }
        loop {
            // Woken tasks go first, so that a saga is back at its `take` before the next action.
            self.core.executor.poll_ready();
            let job = self.core.jobs.borrow_mut().pop_front();
            match job {
                Some(Job::Action(action)) => Next::top(self).run(action),
                Some(Job::Call(call)) => call(self),
                None => break,
            }
        }
        self.core.busy.set(false);
    }

    /// Queues what `work` dispatches until it has returned.
    pub(crate) fn batch<T>(&self, work: impl FnOnce() -> T) -> T {
        let was_busy = self.core.busy.replace(true);
        let value = work();
        self.core.busy.set(was_busy);
        self.run_until_stalled();
        value
    }

    pub(crate) fn after_queued(&self, call: impl FnOnce(&Self) + 'static) {
        self.enqueue(Job::Call(Box::new(call)));
    }

    pub(crate) fn has_queued_actions(&self) -> bool {
        self.core.jobs.borrow().iter().any(|job| matches!(job, Job::Action(_)))
    }

    pub(crate) fn apply(&self, action: &R::Action) {
        let changed = self.core.state.borrow_mut().reduce(action);
        self.core.subscribers.notify(&Notice { store: self, action: Some(action), changed });
    }

    fn enqueue(&self, job: Job<R>) {
        drop(self.state());
        self.core.jobs.borrow_mut().push_back(job);
        self.run_until_stalled();
    }

    fn state(&self) -> Ref<'_, R> {
        let Ok(state) = self.core.state.try_borrow() else {
            panic!("a reducer used the store; put what it needs in the action, and dispatch from an effect");
        };
        state
    }
}
