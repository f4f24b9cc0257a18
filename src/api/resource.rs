use std::time::Duration;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Source {
    OpenDota,
    Users,
    /// The files in `public/data`.
    Bundled,
}

/// Something to fetch, and the rules for fetching it.
#[derive(Clone, Debug)]
pub struct Resource {
    pub source: Source,
    pub path: String,
    pub fresh_for: Duration,
    /// The server works long on it, so a failure is not followed by more of the same.
    pub is_costly: bool,
    /// A longer body is refused.
    pub largest_mb: u32,
}
