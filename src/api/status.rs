use opendota::failure::{Cause, Failure};
use serde::{Deserialize, Serialize};

/// All that a page says about a request. Data and a failure can stand together. Times are Unix milliseconds.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct LoadStatus {
    pub is_fetching: bool,
    pub has_data: bool,
    pub failure: Option<Failure>,
    pub retry_at: Option<u64>,
    /// `None` also for a value whose age is of no interest.
    pub fetched_at: Option<u64>,
    pub received_bytes: Option<u64>,
    pub skipped_rows: u32,
}

impl LoadStatus {
    /// Whether there is neither data nor a failure yet.
    pub fn is_pending(&self) -> bool {
        !self.has_data && self.failure.is_none()
    }

    pub fn is_busy(&self) -> bool {
        self.is_fetching || self.is_pending()
    }

    pub fn cause(&self) -> Option<&Cause> {
        self.failure.as_ref().map(|failure| &failure.cause)
    }
}
