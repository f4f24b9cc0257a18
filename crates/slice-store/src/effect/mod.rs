//! Thunks, promise actions and sagas: all are tasks with a [`Context`], on one small executor.

mod channel;
mod combinators;
mod context;
mod executor;
mod lifecycle;
mod mailbox;
mod outcome;
mod promise;
mod retry;
mod scope;
mod task;
mod unclaimed;
mod wakeups;
mod watchers;

pub use channel::Channel;
pub use combinators::{Either, all, race, timeout};
pub use context::Context;
pub(crate) use executor::Executor;
pub use lifecycle::{Call, Lifecycle, Phase, Rejection, RequestId};
#[cfg(feature = "query")]
pub(crate) use mailbox::Mailbox;
pub use outcome::Outcome;
pub use promise::{Promise, PromiseBuilder};
pub use retry::{Backoff, retry};
pub(crate) use scope::{Causes, Scope};
pub use task::{Cancelled, Task};
pub use watchers::lend;
