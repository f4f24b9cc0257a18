mod logger;
mod persist;

pub use logger::logger;

use std::cell::Cell;

use crate::{Root, Store};

pub(crate) type Middleware<R> = Box<dyn Fn(&Store<R>, <R as Root>::Action, Next<R>)>;

/// The rest of the middleware chain, ending at the reducers and subscribers.
///
/// Middleware passes an action on with [`run`](Self::run). It may as well drop it, run another in
/// its place, or [dispatch](Store::dispatch), which starts again at the top once this action is done.
///
/// ```
/// # use slice_store::{Root, Store, slice};
/// # #[derive(Default)] struct Counter(i32);
/// # #[slice] impl Counter { fn add(&mut self, amount: i32) { self.0 += amount; } }
/// # #[derive(Default, Root)] struct App { counter: Counter }
/// let store = Store::builder(App::default(), ())
///     .middleware(|store, action, next| {
///         if store.select(|app| app.counter.0 < 10) {
///             next.run(action);
///         }
///     })
///     .build();
/// store.dispatch(CounterAction::add(10));
/// store.dispatch(CounterAction::add(1));
/// assert_eq!(store.select(|app| app.counter.0), 10);
/// ```
pub struct Next<'a, R: Root> {
    store: &'a Store<R>,
    rest: &'a [Middleware<R>],
    has_run: Cell<bool>,
}

impl<'a, R: Root> Next<'a, R> {
    pub(crate) fn top(store: &'a Store<R>) -> Self {
        Self { store, rest: &store.core.settings.middleware, has_run: Cell::new(false) }
    }

    /// Passes `action` inward. On return the state is updated, unless inner middleware dropped it.
    pub fn run(&self, action: R::Action) {
        if self.has_run.replace(true) {
            // As between any two actions, so that a saga is back at its `take`.
            self.store.core.executor.poll_ready();
        }
        match self.rest.split_first() {
            Some((middleware, rest)) => {
                middleware(self.store, action, Next { store: self.store, rest, has_run: Cell::new(false) });
            }
            None => self.store.apply(&action),
        }
    }
}
