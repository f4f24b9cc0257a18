use std::cell::{Cell, OnceCell, Ref, RefCell};
use std::collections::VecDeque;
use std::future::poll_fn;
use std::rc::{Rc, Weak};
use std::task::{Poll, Waker};

use crate::effect::{Causes, Executor, RequestId, Scope};
use crate::guard::OnDrop;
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
    /// The task whose action is being applied.
    sender: RefCell<Option<Rc<Scope>>>,
    /// Of the action that is being applied, if no task sent it.
    causes: RefCell<Causes>,
    /// Counts the jobs that were queued. Jobs run in that order, so these numbers say what came before what.
    pub queued: Cell<u64>,
    /// The number of the job that is running.
    pub turn: Cell<u64>,
    /// The turn in which the query cache was last reset or cleared.
    pub last_reset: Cell<u64>,
    /// The latest turn in which a slice took in another tab's change. What follows from that is no task's doing.
    pub last_from_storage: Cell<Option<u64>>,
    /// Whether the actions are those of a watch that has been dropped.
    pub is_tidying: Cell<bool>,
    subscribers: Subscribers<R>,
    lifetime: OnceCell<Weak<Lifetime<R>>>,
    pub flow: Cell<Flow>,
    /// Counts the actions applied.
    pub version: Cell<u64>,
    #[cfg(feature = "query")]
    pub queries: RefCell<Weak<crate::query::Runtime<R>>>,
    #[cfg(feature = "leptos")]
    pub home: Rc<crate::home::Home>,
    pub executor: Rc<Executor>,
    pub settings: Settings<R>,
}

/// Whether the state shows the present. If it does not, no query is fetched.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Flow {
    Unstarted,
    /// From a jump until the next action.
    Travelling,
    /// During the first notice after either.
    Resuming,
    Running,
}

pub(crate) struct Settings<R: Root> {
    pub services: R::Services,
    pub middleware: Vec<Middleware<R>>,
    pub clock: Rc<dyn Clock>,
    pub on_error: Rc<dyn Fn(&str)>,
    pub request_ids: Option<Box<dyn Fn() -> RequestId>>,
    pub last_request: Cell<u32>,
}

pub(crate) type Callback<R> = Box<dyn FnOnce(&Store<R>)>;

enum Job<R: Root> {
    Action(R::Action, Causes),
    TaskAction(R::Action, Rc<Scope>),
    Call(Callback<R>),
}

/// A handle that does not keep the store alive. Made by [`Store::downgrade`].
pub struct WeakStore<R: Root>(Weak<Lifetime<R>>);

impl<R: Root> WeakStore<R> {
    /// The store, unless it has been dropped.
    #[must_use]
    pub fn upgrade(&self) -> Option<Store<R>> {
        let lifetime = self.0.upgrade()?;
        Some(Store { core: Rc::clone(&lifetime.0.core), lifetime: Some(lifetime) })
    }
}

impl<R: Root> Clone for WeakStore<R> {
    fn clone(&self) -> Self {
        Self(Weak::clone(&self.0))
    }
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
            sender: RefCell::default(),
            causes: RefCell::default(),
            queued: Cell::new(0),
            turn: Cell::new(0),
            last_reset: Cell::new(0),
            last_from_storage: Cell::new(None),
            is_tidying: Cell::new(false),
            subscribers: Subscribers::new(),
            lifetime: OnceCell::new(),
            flow: Cell::new(Flow::Running),
            version: Cell::new(0),
            #[cfg(feature = "query")]
            queries: RefCell::default(),
            #[cfg(feature = "leptos")]
            home: Rc::default(),
            executor: Rc::new(Executor::new()),
            settings,
        });
        let lifetime = Rc::new(Lifetime(Self { core: Rc::clone(&core), lifetime: None }));
        core.lifetime.get_or_init(|| Rc::downgrade(&lifetime));
        Self { core, lifetime: Some(lifetime) }
    }

    /// A handle for middleware, subscribers and services to keep. The store owns those, so a clone in one of them
    /// would keep it alive for ever.
    #[must_use]
    pub fn downgrade(&self) -> WeakStore<R> {
        WeakStore(self.core.lifetime.get().cloned().unwrap_or_default())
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
    #[track_caller]
    pub fn dispatch(&self, action: impl Into<R::Action>) {
        self.enqueue(Job::Action(action.into(), self.causes()));
    }

    /// Reads from the state.
    ///
    /// # Panics
    /// If called from a reducer.
    #[track_caller]
    pub fn select<T>(&self, selector: impl FnOnce(&R) -> T) -> T {
        let state = self.state();
        let value = self.while_busy(move || selector(&state));
        if !self.core.jobs.borrow().is_empty() {
            self.run_until_stalled();
        }
        value
    }

    /// Calls `listener` after every dispatch, in the order of subscription.
    ///
    /// # Panics
    /// If called from a reducer.
    #[track_caller]
    pub fn subscribe(&self, listener: impl Fn(&Notice<R>) + 'static) -> Subscription {
        drop(self.state());
        self.core.subscribers.add(Box::new(listener))
    }

    /// Swaps the whole state, as time travel does: every selector is woken, and no middleware or saga.
    pub fn replace_state(&self, state: R) {
        self.after_queued(move |store| {
            drop(store.core.state.replace(state));
            if store.core.flow.get() != Flow::Unstarted {
                store.core.flow.set(Flow::Travelling);
            }
            store.announce(Changed::ALL);
        });
    }

    /// Edits the state behind the reducers' backs. [`announce`](Self::announce) must follow.
    pub(crate) fn preload<T>(&self, edit: impl FnOnce(&mut R) -> T) -> T {
        edit(&mut self.core.state.borrow_mut())
    }

    pub(crate) fn announce(&self, changed: Changed) {
        self.core.subscribers.notify(&Notice { store: self, action: None, changed });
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

    /// How many effects are at work. Root sagas, watchers and tasks that only wait for an action do not count.
    #[must_use]
    pub fn running_tasks(&self) -> usize {
        self.core.executor.count_at_work()
    }

    /// The future that resumes effects when what they await is ready. It ends with the store.
    ///
    /// `provide_store` spawns it; without Leptos, spawn it on any single-threaded executor.
    pub fn driver(&self) -> impl Future<Output = ()> + use<R> {
        let store = self.unowned();
        poll_fn(move |context| {
            if store.core.executor.is_shut_down() {
                return Poll::Ready(());
            }
            store.drive(context.waker());
            Poll::Pending
        })
    }

    /// Drives the effects until all that are left wait only for actions, or on something [idle](Context::idle).
    ///
    /// An effect that polls in a loop never settles: make its delay idle, or put a [`timeout`](crate::timeout) on this.
    pub async fn settled(&self) {
        poll_fn(|context| {
            self.drive(context.waker());
            if self.is_settled() { Poll::Ready(()) } else { Poll::Pending }
        })
        .await;
    }

    fn drive(&self, driver: &Waker) {
        self.core.executor.wakeups.add_driver(driver);
        #[cfg(feature = "leptos")]
        self.core.home.enter(&mut || self.run_until_stalled());
        #[cfg(not(feature = "leptos"))]
        self.run_until_stalled();
    }

    pub(crate) fn is_settled(&self) -> bool {
        self.core.executor.is_settled()
    }

    /// Applies queued actions and resumes ready effects until none is left, as the driver does.
    pub fn run_until_stalled(&self) {
        if self.core.busy.get() {
            return;
        }
        self.while_busy(|| {
            loop {
                // Woken tasks go first, so that a saga is back at its `take` before the next action.
                self.core.executor.poll_ready();
                let Some(job) = self.core.jobs.borrow_mut().pop_front() else { break };
                self.core.turn.update(|turn| turn + 1);
                match job {
                    Job::Action(action, causes) => {
                        self.core.causes.replace(causes);
                        let _then = OnDrop::new(|| drop(self.core.causes.take()));
                        self.run_now(action);
                    }
                    Job::TaskAction(action, task) => self.run_for(task, || self.run_now(action)),
                    Job::Call(call) => call(self),
                }
            }
        });
    }

    /// Queues what `work` dispatches until it has returned.
    pub(crate) fn batch<T>(&self, work: impl FnOnce() -> T) -> T {
        let value = self.while_busy(work);
        self.run_until_stalled();
        value
    }

    /// The store goes on if `work` panics and that is caught.
    fn while_busy<T>(&self, work: impl FnOnce() -> T) -> T {
        let was_busy = self.core.busy.replace(true);
        let _restore = OnDrop::new(|| self.core.busy.set(was_busy));
        work()
    }

    pub(crate) fn dispatch_for(&self, task: &Rc<Scope>, action: R::Action) {
        self.enqueue(Job::TaskAction(action, Rc::clone(task)));
    }

    pub(crate) fn after_queued(&self, call: impl FnOnce(&Self) + 'static) {
        self.enqueue(Job::Call(Box::new(call)));
    }

    /// For a queued call, whose turn it is.
    pub(crate) fn run_now(&self, action: R::Action) {
        Next::top(self).run(action);
    }

    /// Does what `task` has queued, unless it has been cancelled since.
    pub(crate) fn run_for(&self, task: Rc<Scope>, work: impl FnOnce()) {
        if !task.is_cancelled() {
            self.core.sender.replace(Some(task));
            let _then = OnDrop::new(|| drop(self.core.sender.take()));
            work();
        }
    }

    pub(crate) fn apply(&self, action: &R::Action) {
        let changed = self.core.state.borrow_mut().reduce(action);
        self.core.version.set(self.core.version.get() + 1);
        let notify = || self.core.subscribers.notify(&Notice { store: self, action: Some(action), changed });
        if self.core.flow.get() == Flow::Travelling { self.resume(notify) } else { notify() }
    }

    pub(crate) fn resume(&self, notify: impl FnOnce()) {
        self.core.flow.set(Flow::Resuming);
        let _then = OnDrop::new(|| self.core.flow.set(Flow::Running));
        notify();
    }

    #[cfg(feature = "query")]
    pub(crate) fn is_paused(&self) -> bool {
        matches!(self.core.flow.get(), Flow::Unstarted | Flow::Travelling)
    }

    /// Whether the action that is being applied comes from this task or one of its forks.
    #[cfg(feature = "query")]
    pub(crate) fn is_sent_by(&self, task: u64) -> bool {
        self.core.sender.borrow().as_ref().is_some_and(|sender| sender.is_within(task))
    }

    /// The tasks that have led to the action that is being applied.
    pub(crate) fn causes(&self) -> Causes {
        if self.core.last_from_storage.get() == Some(self.core.turn.get()) {
            return Causes::default();
        }
        self.core.sender.borrow().as_ref().map_or_else(|| self.core.causes.borrow().clone(), Causes::through)
    }

    /// Whether `task` is from before a reset of the query cache, and so may hold an earlier user's data.
    pub(crate) fn is_before_reset(&self, task: &Scope) -> bool {
        task.since.get() < self.core.last_reset.get()
    }

    /// Whether the action that is being applied comes from such a task.
    #[cfg(feature = "query")]
    pub(crate) fn is_sent_from_before_reset(&self) -> bool {
        self.core.sender.borrow().as_ref().is_some_and(|sender| self.is_before_reset(sender))
    }

    pub(crate) fn request_id(&self) -> RequestId {
        let Settings { request_ids, last_request, .. } = &self.core.settings;
        if let Some(next) = request_ids {
            return next();
        }
        last_request.set(last_request.get().wrapping_add(1));
        RequestId(last_request.get())
    }

    #[track_caller]
    fn enqueue(&self, job: Job<R>) {
        drop(self.state());
        self.core.jobs.borrow_mut().push_back(job);
        self.core.queued.update(|count| count + 1);
        self.run_until_stalled();
    }

    #[track_caller]
    fn state(&self) -> Ref<'_, R> {
        let Ok(state) = self.core.state.try_borrow() else {
            panic!("a reducer used the store; put what it needs in the action, and dispatch from an effect");
        };
        state
    }
}
