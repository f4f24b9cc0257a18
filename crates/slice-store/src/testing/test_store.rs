use std::cell::RefCell;
use std::collections::VecDeque;
use std::ops::Deref;
use std::rc::Rc;
use std::time::Duration;

use super::FakeClock;
use crate::{Action, Builder, Notice, Root, Store};

/// A store on a fake clock that makes a test account for everything.
///
/// When it is dropped, the test fails if an effect is still at work, if an action was dispatched
/// that the test did not expect, or if an effect failed and the builder has no `on_error`. What the dropping of a
/// query's watch dispatches need not be expected, since a test's watches go just before its store.
/// See [`Context`](crate::Context) for an example.
pub struct TestStore<R: Root> {
    store: Store<R>,
    clock: Rc<FakeClock>,
    received: Rc<RefCell<VecDeque<Received<R>>>>,
    errors: Rc<RefCell<Vec<String>>>,
}

struct Received<R: Root> {
    action: R::Action,
    is_tidying: bool,
}

impl<R: Root> TestStore<R> {
    /// Builds the store, with a clock that starts at zero.
    pub fn new(builder: Builder<R>) -> Self {
        Self::with_clock(builder, FakeClock::at(0))
    }

    /// Builds the store with a clock that its services may share.
    pub fn with_clock(mut builder: Builder<R>, clock: Rc<FakeClock>) -> Self {
        let errors = Rc::new(RefCell::new(Vec::new()));
        if !builder.handles_errors {
            let log = Rc::clone(&errors);
            builder = builder.on_error(move |error| log.borrow_mut().push(error.to_owned()));
        }
        let received = Rc::new(RefCell::new(VecDeque::new()));
        let log = Rc::clone(&received);
        let record = move |notice: &Notice<R>| {
            let is_tidying = notice.store.core.is_tidying.get();
            log.borrow_mut().extend(notice.action.map(|action| Received { action: action.clone(), is_tidying }));
        };
        let recording = builder.clock(clock.clone()).on_build(|store| store.subscribe(record).keep());
        Self { store: recording.build(), clock, received, errors }
    }

    /// Dispatches `action`. Only what it causes needs expecting.
    pub fn send(&self, action: impl Into<R::Action>) {
        self.store.run_until_stalled();
        let action = action.into();
        let position = self.received.borrow().len();
        self.store.dispatch(action.clone());
        let mut received = self.received.borrow_mut();
        if received.get(position).is_some_and(|first| first.action == action) {
            received.remove(position);
        }
    }

    /// Checks the next action that effects dispatched.
    ///
    /// # Panics
    /// If there is none, or it is another.
    #[track_caller]
    pub fn expect(&self, action: impl Into<R::Action>) {
        self.store.run_until_stalled();
        assert_eq!(
            self.received.borrow_mut().pop_front().map(|next| next.action),
            Some(action.into()),
            "the next action is not the expected one"
        );
    }

    /// Checks the type names of all the actions not yet expected.
    ///
    /// # Panics
    /// If they are others.
    #[track_caller]
    pub fn expect_types(&self, type_names: &[&str]) {
        assert_eq!(self.take_received().iter().map(Action::type_name).collect::<Vec<_>>(), type_names);
    }

    /// Takes all the actions not yet expected, for a test that cares only about the state.
    #[expect(clippy::must_use_candidate, reason = "it also serves to discard them")]
    pub fn take_received(&self) -> Vec<R::Action> {
        self.store.run_until_stalled();
        self.received.take().into_iter().map(|received| received.action).collect()
    }

    /// Takes the errors that effects have returned, for a test that expects some.
    #[must_use]
    pub fn take_errors(&self) -> Vec<String> {
        self.store.run_until_stalled();
        self.errors.take()
    }

    /// Moves the clock on, running effects as their delays end.
    pub fn advance(&self, duration: Duration) {
        self.store.run_until_stalled();
        self.clock.advance(duration, || self.store.run_until_stalled());
    }
}

impl<R: Root> Deref for TestStore<R> {
    type Target = Store<R>;

    fn deref(&self) -> &Store<R> {
        self.store.run_until_stalled();
        &self.store
    }
}

impl<R: Root> Drop for TestStore<R> {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            let errors = self.take_errors();
            assert!(errors.is_empty(), "effects failed: {errors:#?}");
            self.received.borrow_mut().retain(|received| !received.is_tidying);
            let unexpected = self.take_received();
            assert!(unexpected.is_empty(), "actions were dispatched but not expected: {unexpected:#?}");
            let running = self.store.running_tasks();
            assert!(running == 0, "{running} task(s) still running; settle or cancel them, or advance the clock");
        }
    }
}
