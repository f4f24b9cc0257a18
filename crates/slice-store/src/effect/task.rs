use std::cell::Cell;
use std::fmt::Display;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll};

use super::executor::Executor;
use super::mailbox::Mailbox;
use super::scope::TaskId;

/// A running effect. Await it for its result.
///
/// Dropping the handle lets the effect run on. If it can fail, call [`detach`](Self::detach) instead: a dropped task's
/// `Err` is reported too, but for most types without its message.
pub struct Task<T> {
    pub(crate) id: TaskId,
    pub(super) executor: Rc<Executor>,
    pub(super) cancel: Rc<dyn Fn()>,
    pub(super) ending: Rc<Ending<T>>,
}

/// Where a task leaves its result for its handle.
pub(super) struct Ending<T> {
    pub result: Rc<Mailbox<Result<T, Cancelled>>>,
    /// For a result that nobody takes.
    pub find_failure: Cell<fn(&T) -> Option<String>>,
    pub on_error: Rc<dyn Fn(&str)>,
}

impl<T> Drop for Ending<T> {
    fn drop(&mut self) {
        if let Some(Ok(value)) = self.result.try_receive()
            && let Some(message) = self.find_failure.get()(&value)
        {
            (self.on_error)(&message);
        }
    }
}

/// The result of a task that was cancelled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cancelled;

impl Display for Cancelled {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("the task was cancelled")
    }
}

impl std::error::Error for Cancelled {}

impl<T> Task<T> {
    /// Drops the task's future, and with it whatever it awaits, and cancels its forks.
    ///
    /// Nothing that they dispatch lands from now on: neither what is still queued, nor what a callback that holds
    /// their context sends later. That holds for a task that has already returned, too.
    pub fn cancel(&self) {
        (self.cancel)();
    }

    /// Whether the task or one of its forks is still at work.
    #[must_use]
    pub fn is_running(&self) -> bool {
        self.executor.is_alive(self.id)
    }
}

impl<T, E: Display> Task<Result<T, E>> {
    /// Lets the task run on. If it fails, the message goes to [`Builder::on_error`](crate::Builder::on_error), or fails
    /// the test of a [`TestStore`](crate::testing::TestStore).
    pub fn detach(self) {
        self.ending.find_failure.set(|result| result.as_ref().err().map(E::to_string));
    }
}

impl<T> Future for Task<T> {
    type Output = Result<T, Cancelled>;

    fn poll(self: Pin<&mut Self>, context: &mut Context) -> Poll<Self::Output> {
        self.executor.idly(context, |context| self.ending.result.poll(context))
    }
}
