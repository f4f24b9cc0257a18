//! The Leptos owner that a store's effects run under.
//!
//! Leptos keeps the current owner in a thread-local. On a thread that serves several requests, whatever resumes after
//! an await would otherwise read the context of the request that ran last.

use std::cell::RefCell;
use std::future::poll_fn;
use std::iter::successors;
use std::rc::Rc;
use std::task::Poll;

use futures_util::future::LocalBoxFuture;
use leptos::prelude::{Owner, WeakOwner};

/// Weak, since the owner owns the store.
#[derive(Default)]
pub(crate) struct Home(RefCell<Option<WeakOwner>>);

impl Home {
    pub fn move_to_current_owner(&self) {
        self.0.replace(Owner::current().as_ref().map(Owner::downgrade));
    }

    /// Runs `work` under the store's owner.
    pub fn enter(&self, work: &mut dyn FnMut()) {
        self.enter_from(None, work);
    }

    /// Keeps `task` under the owner that starts it while that lives within the store's, and otherwise under the store's.
    pub fn adopt(self: &Rc<Self>, mut task: LocalBoxFuture<'static, ()>) -> LocalBoxFuture<'static, ()> {
        let home = Rc::clone(self);
        let origin = Owner::current().as_ref().map(Owner::downgrade);
        Box::pin(poll_fn(move |context| {
            let mut progress = Poll::Pending;
            let origin = origin.as_ref().and_then(WeakOwner::upgrade);
            home.enter_from(origin, &mut || progress = task.as_mut().poll(context));
            progress
        }))
    }

    fn enter_from(&self, origin: Option<Owner>, work: &mut dyn FnMut()) {
        // Once the owner is gone, no context is better than a stranger's.
        let home = self.0.borrow().as_ref().map(|home| home.upgrade().unwrap_or_default());
        let is_within = |origin: &Owner| {
            home.as_ref().is_none_or(|home| successors(Some(origin.clone()), Owner::parent).any(|owner| owner == *home))
        };
        let Some(owner) = origin.filter(is_within).or(home) else { return work() };
        owner.with(work);
        // On a server each request has an arena of its own, which `with` sets and does not set back.
        if let Some(outer) = Owner::current() {
            outer.set();
        }
    }
}
