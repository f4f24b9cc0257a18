//! A tree of cancellable tasks.
//!
//! The store polls its tasks itself, between actions. On a foreign executor a woken saga would run
//! some time later, and miss the actions in between.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::task::{Context, Wake, Waker};

use futures_util::future::LocalBoxFuture;

pub type TaskId = u64;

/// Runs when a task ends, and is told whether it was cancelled.
pub type Finaliser = Box<dyn FnOnce(bool)>;

#[derive(Default)]
pub struct Executor {
    /// Ordered by id, which only grows.
    tasks: RefCell<Vec<Entry>>,
    last_id: Cell<TaskId>,
    wakeups: Arc<Mutex<Wakeups>>,
    is_shut_down: Cell<bool>,
}

struct Entry {
    id: TaskId,
    parent: Option<TaskId>,
    is_watcher: bool,
    /// Taken out while it is polled.
    body: Option<LocalBoxFuture<'static, ()>>,
    has_returned: bool,
    finalisers: Vec<Finaliser>,
}

#[derive(Default)]
struct Wakeups {
    ready: VecDeque<TaskId>,
    driver: Option<Waker>,
}

struct TaskWaker(TaskId, Arc<Mutex<Wakeups>>);

fn lock(wakeups: &Mutex<Wakeups>) -> MutexGuard<'_, Wakeups> {
    wakeups.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Wake for TaskWaker {
    fn wake(self: Arc<Self>) {
        lock(&self.1).ready.push_back(self.0);
        wake_driver(&self.1);
    }
}

fn wake_driver(wakeups: &Mutex<Wakeups>) {
    let driver = lock(wakeups).driver.take();
    if let Some(driver) = driver {
        driver.wake();
    }
}

impl Executor {
    /// Registers a task. Under a parent that has ended, or after shutdown, it is born cancelled.
    pub fn add(&self, parent: Option<TaskId>, is_watcher: bool) -> TaskId {
        let id = self.last_id.get() + 1;
        self.last_id.set(id);
        if !self.is_shut_down.get() && parent.is_none_or(|parent| self.is_alive(parent)) {
            let entry = Entry { id, parent, is_watcher, body: None, has_returned: false, finalisers: Vec::new() };
            self.tasks.borrow_mut().push(entry);
        }
        id
    }

    pub fn is_alive(&self, id: TaskId) -> bool {
        self.with(id, |_| ()).is_some()
    }

    pub fn workers(&self) -> usize {
        self.tasks.borrow().iter().filter(|entry| !entry.is_watcher).count()
    }

    pub fn finally(&self, id: TaskId, finaliser: Finaliser) {
        if self.is_alive(id) {
            self.with(id, |entry| entry.finalisers.push(finaliser));
        } else {
            finaliser(true);
        }
    }

    /// Polls `body` as the task `id`. No borrow is held while it runs or is dropped.
    pub fn poll(&self, id: TaskId, mut body: LocalBoxFuture<'static, ()>) {
        if !self.is_alive(id) {
            return;
        }
        let waker = Waker::from(Arc::new(TaskWaker(id, Arc::clone(&self.wakeups))));
        if body.as_mut().poll(&mut Context::from_waker(&waker)).is_ready() {
            drop(body);
            self.with(id, |entry| entry.has_returned = true);
            self.finish_if_childless(id);
        } else if self.is_alive(id) {
            self.with(id, |entry| entry.body = Some(body));
        }
    }

    pub fn poll_ready(&self) {
        loop {
            let Some(id) = lock(&self.wakeups).ready.pop_front() else { return };
            if let Some(body) = self.with(id, |entry| entry.body.take()).flatten() {
                self.poll(id, body);
            }
        }
    }

    pub fn cancel(&self, id: TaskId) {
        self.end(id, true);
    }

    /// Returns false after shutdown.
    pub fn set_driver(&self, waker: &Waker) -> bool {
        lock(&self.wakeups).driver = Some(waker.clone());
        !self.is_shut_down.get()
    }

    pub fn shut_down(&self) {
        self.is_shut_down.set(true);
        while let Some(id) = self.child_of(None) {
            self.cancel(id);
        }
        wake_driver(&self.wakeups);
    }

    fn finish_if_childless(&self, id: TaskId) {
        if self.with(id, |entry| entry.has_returned) == Some(true) && self.child_of(Some(id)).is_none() {
            self.end(id, false);
        }
    }

    fn end(&self, id: TaskId, is_cancelled: bool) {
        let Some(position) = self.position(id) else { return };
        let entry = self.tasks.borrow_mut().remove(position);
        while let Some(child) = self.child_of(Some(id)) {
            self.cancel(child);
        }
        drop(entry.body);
        for finaliser in entry.finalisers.into_iter().rev() {
            finaliser(is_cancelled);
        }
        if let Some(parent) = entry.parent {
            self.finish_if_childless(parent);
        }
    }

    fn child_of(&self, parent: Option<TaskId>) -> Option<TaskId> {
        self.tasks.borrow().iter().find(|entry| entry.parent == parent).map(|entry| entry.id)
    }

    fn position(&self, id: TaskId) -> Option<usize> {
        self.tasks.borrow().binary_search_by_key(&id, |entry| entry.id).ok()
    }

    fn with<T>(&self, id: TaskId, change: impl FnOnce(&mut Entry) -> T) -> Option<T> {
        let position = self.position(id)?;
        Some(change(&mut self.tasks.borrow_mut()[position]))
    }
}
