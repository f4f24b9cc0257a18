use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::{Definition, Value};
use crate::effect::Mailbox;
use crate::{Root, Task};

/// A query that has watchers.
pub(super) struct Watched<R: Root> {
    pub definition: Definition<R>,
    /// Lower for one that was watched earlier.
    pub number: u64,
    pub watchers: Cell<usize>,
    /// Whether it was emptied on purpose, and so is not fetched until somebody asks for it anew.
    pub is_dormant: Cell<bool>,
    pub interval: Cell<Option<Task<()>>>,
    /// The latest. It is kept after its reply, since what it forked lives until the next request.
    pub request: RefCell<Option<Request>>,
    pub waiters: RefCell<Vec<Waiter>>,
}

/// Times are Unix milliseconds.
pub(super) struct Request {
    pub task: Task<()>,
    pub is_open: bool,
    pub started_at: u64,
    pub is_first_load: bool,
    /// Since when each request has been overtaken by an invalidation.
    pub overtaken_since: Option<u64>,
    /// Whether it was invalidated and yet left to finish, so that another must follow.
    pub is_outdated: bool,
}

/// An effect that awaits the query.
pub(super) struct Waiter {
    pub outcome: Rc<Mailbox<Result<Value, Value>>>,
    /// It came after the invalidation that outdated the open request.
    pub skips_one: bool,
}

impl<R: Root> Watched<R> {
    pub fn new(definition: Definition<R>, number: u64) -> Self {
        let (watchers, is_dormant, interval, request, waiters) = Default::default();
        Self { definition, number, watchers, is_dormant, interval, request, waiters }
    }

    pub fn open_request<T>(&self, read: impl FnOnce(&mut Request) -> T) -> Option<T> {
        self.request.borrow_mut().as_mut().filter(|request| request.is_open && request.task.is_running()).map(read)
    }

    pub fn is_fetching(&self) -> bool {
        self.open_request(|_| ()).is_some()
    }

    pub fn fall_dormant(&self) {
        self.is_dormant.set(true);
        self.abort();
    }

    /// Ends the latest request and its forks, in silence.
    pub fn abort(&self) {
        self.waiters.borrow_mut().iter_mut().for_each(|waiter| waiter.skips_one = false);
        if let Some(request) = self.request.take() {
            request.task.cancel();
        }
    }
}
