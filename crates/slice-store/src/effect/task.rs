use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll};

use super::channel::Mailbox;
use super::executor::{Executor, TaskId};

/// A running effect. Await it for its result. Dropping the handle lets the effect run on.
pub struct Task<T> {
    pub(super) id: TaskId,
    pub(super) executor: Rc<Executor>,
    pub(super) cancel: Rc<dyn Fn()>,
    pub(super) result: Rc<Mailbox<Result<T, Cancelled>>>,
}

/// The result of a task that was cancelled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cancelled;

impl std::fmt::Display for Cancelled {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("the task was cancelled")
    }
}

impl std::error::Error for Cancelled {}

impl<T> Task<T> {
    /// Drops the task's future, and with it whatever it awaits, and cancels its forks. Harmless once it has ended.
    pub fn cancel(&self) {
        (self.cancel)();
    }

    /// Whether the task or one of its forks is still at work.
    #[must_use]
    pub fn is_running(&self) -> bool {
        self.executor.is_alive(self.id)
    }
}

impl<T> Future for Task<T> {
    type Output = Result<T, Cancelled>;

    fn poll(self: Pin<&mut Self>, context: &mut Context) -> Poll<Self::Output> {
        self.result.poll(context)
    }
}
