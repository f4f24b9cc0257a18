//! Thunks, promise actions and sagas: all are tasks with a [`Context`], on one small executor.

mod channel;
mod combinators;
mod context;
mod executor;
mod promise;
mod task;
mod watchers;

pub use channel::Channel;
pub use combinators::{Either, all, race, timeout};
pub use context::{Context, Outcome};
pub(crate) use executor::Executor;
pub use promise::{Call, Lifecycle, Phase, Promise, PromiseBuilder, Rejection, RequestId};
pub use task::{Cancelled, Task};
