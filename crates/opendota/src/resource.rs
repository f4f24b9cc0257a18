use std::time::Duration;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Source {
    OpenDota,
    Users,
    /// The files in `public/data`.
    Bundled,
    /// A file beside `index.html`, which a deployment can replace with no build.
    Deployed,
}

/// Something to fetch, and the rules for fetching it.
#[derive(Clone, Debug)]
pub struct Resource {
    pub source: Source,
    pub path: String,
    pub is_translated: bool,
    pub fresh_for: Duration,
    /// The server works long on it, so a failure is not followed by more of the same.
    pub is_costly: bool,
    /// What it counts as against the rate limit.
    pub calls: usize,
    /// A longer body is refused.
    pub largest_mb: u32,
}
