//! The one fetch mechanism.
//!
//! Each slice says what the current page needs. One saga starts what is missing or stale, cancels what
//! is no longer needed, and reports every step as an action. A new endpoint takes a [`Remotes`] field,
//! a one-line reducer and a [`Need`].

mod need;
mod remote;
mod saga;

pub use need::Need;
pub use remote::{Fetch, Progress, Receipt, Remotes, Status};
pub use saga::saga;
use serde::{Deserialize, Serialize};
use slice_store::slice;

/// Holds no state: its actions are requests to the saga.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Network;

#[slice(serde)]
impl Network {
    /// Fetches one resource again.
    fn retry(&mut self, _path: &str) {}

    /// Fetches again all that failed.
    fn came_online(&mut self) {}
}
