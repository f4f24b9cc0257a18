//! A tree of cancellable tasks.
//!
//! The store polls its tasks itself, between actions. On a foreign executor a woken saga would run
//! some time later, and miss the actions in between.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;
use std::sync::{Arc, Weak};
use std::task::{Context, Waker};

use futures_util::future::LocalBoxFuture;

use super::scope::{Scope, TaskId};
use super::wakeups::{TaskWaker, Wakeups};
use crate::guard::OnDrop;

/// Runs when a task ends, and is told whether it was cancelled.
pub type Finaliser = Box<dyn FnOnce(bool)>;

pub struct Executor {
    /// Ordered by id, which only grows.
    tasks: RefCell<VecDeque<Entry>>,
    last_id: Cell<TaskId>,
    /// The ancestor of all tasks.
    root: Rc<Scope>,
    /// The waker of the task that is being polled.
    current: Cell<Weak<TaskWaker>>,
    pub wakeups: Wakeups,
}

struct Entry {
    scope: Rc<Scope>,
    is_watcher: bool,
    /// Taken out while it is polled.
    body: Option<LocalBoxFuture<'static, ()>>,
    /// The task is at work while anything holds this: see [`Executor::idly`].
    waker: Weak<TaskWaker>,
    has_returned: bool,
    children: usize,
    finalisers: Vec<Finaliser>,
}

impl Executor {
    pub fn new() -> Self {
        let (tasks, last_id, root, current, wakeups) = Default::default();
        Self { tasks, last_id, root, current, wakeups }
    }

    /// Registers a task. Under a cancelled parent, or after shutdown, it is born cancelled.
    pub fn add(&self, parent: Option<&Rc<Scope>>, is_watcher: bool) -> Rc<Scope> {
        let id = self.last_id.get() + 1;
        self.last_id.set(id);
        let scope = parent.unwrap_or(&self.root).child(id);
        if !scope.is_cancelled() {
            scope.parent_id().and_then(|parent| self.with(parent, |entry| entry.children += 1));
            self.tasks.borrow_mut().push_back(Entry {
                scope: Rc::clone(&scope),
                is_watcher,
                body: None,
                waker: Weak::new(),
                has_returned: false,
                children: 0,
                finalisers: Vec::new(),
            });
        }
        scope
    }

    pub fn is_alive(&self, id: TaskId) -> bool {
        self.position(id).is_some()
    }

    /// Watchers are left out.
    pub fn count_at_work(&self) -> usize {
        self.tasks.borrow().iter().filter(|entry| !entry.is_watcher && self.is_at_work(entry)).count()
    }

    pub fn is_settled(&self) -> bool {
        // The newest are the likeliest to be at work.
        !self.tasks.borrow().iter().rev().any(|entry| self.is_at_work(entry))
    }

    fn is_at_work(&self, entry: &Entry) -> bool {
        !entry.has_returned && (entry.waker.strong_count() > 0 || self.wakeups.is_ready(entry.scope.id))
    }

    /// Polls with a stand-in for the task's waker, so that waiting on this does not count as work.
    pub fn idly<T>(&self, context: &mut Context, poll: impl FnOnce(&mut Context) -> T) -> T {
        let current = self.current.take();
        let own = current.upgrade().filter(|own| Arc::as_ptr(own).cast() == context.waker().data());
        self.current.set(current);
        match own {
            Some(own) => poll(&mut Context::from_waker(&Waker::from(self.wakeups.waker(own.task)))),
            None => poll(context),
        }
    }

    pub fn finally(&self, scope: &Scope, finaliser: Finaliser) {
        if self.is_alive(scope.id) {
            self.with(scope.id, |entry| entry.finalisers.push(finaliser));
        } else {
            finaliser(scope.is_cancelled());
        }
    }

    /// Polls `body` as the task `id`. No borrow is held while it runs or is dropped.
    pub fn poll(&self, id: TaskId, mut body: LocalBoxFuture<'static, ()>) {
        let waker = self.wakeups.waker(id);
        if self.with(id, |entry| entry.waker = Arc::downgrade(&waker)).is_none() {
            return;
        }
        let outer = self.current.replace(Arc::downgrade(&waker));
        let on_panic = OnDrop::new(|| self.end(id, true));
        let is_ready = body.as_mut().poll(&mut Context::from_waker(&Waker::from(waker))).is_ready();
        on_panic.disarm();
        self.current.set(outer);
        if is_ready {
            drop(body);
            self.with(id, |entry| entry.has_returned = true);
            self.finish_if_childless(id);
        } else if self.is_alive(id) {
            self.with(id, |entry| entry.body = Some(body));
        }
    }

    pub fn poll_ready(&self) {
        while let Some(id) = self.wakeups.next() {
            if let Some(body) = self.with(id, |entry| entry.body.take()).flatten() {
                self.poll(id, body);
            }
        }
    }

    /// Also reaches what was forked from `scope` after its own task had ended.
    pub fn cancel(&self, scope: &Scope) {
        if !scope.mark_cancelled() {
            self.end_all(scope);
        }
    }

    fn end_all(&self, scope: &Scope) {
        self.end(scope.id, true);
        scope.children().iter().for_each(|child| self.end_all(child));
    }

    pub fn is_shut_down(&self) -> bool {
        self.root.is_cancelled()
    }

    pub fn shut_down(&self) {
        self.cancel(&self.root);
        self.wakeups.wake_drivers();
    }

    fn finish_if_childless(&self, id: TaskId) {
        if self.with(id, |entry| entry.has_returned && entry.children == 0) == Some(true) {
            self.end(id, false);
        }
    }

    fn end(&self, id: TaskId, is_cancelled: bool) {
        let Some(entry) = self.position(id).and_then(|position| self.tasks.borrow_mut().remove(position)) else {
            return;
        };
        for child in entry.scope.children() {
            self.end(child.id, true);
        }
        drop(entry.body);
        for finaliser in entry.finalisers.into_iter().rev() {
            finaliser(is_cancelled);
        }
        if let Some(parent) = entry.scope.parent_id() {
            self.with(parent, |parent| parent.children -= 1);
            self.finish_if_childless(parent);
        }
        // One of them may be waiting for the store to settle.
        self.wakeups.wake_drivers();
    }

    fn position(&self, id: TaskId) -> Option<usize> {
        self.tasks.borrow().binary_search_by_key(&id, |entry| entry.scope.id).ok()
    }

    fn with<T>(&self, id: TaskId, change: impl FnOnce(&mut Entry) -> T) -> Option<T> {
        let position = self.position(id)?;
        Some(change(&mut self.tasks.borrow_mut()[position]))
    }
}
