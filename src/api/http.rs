//! What the fetch path needs from the outside world. `browser` supplies it, and tests fake it.

use futures_util::future::LocalBoxFuture;

use super::failure::Cause;

/// The largest real reply, the ability descriptions, is about 2 MB.
pub const LARGEST_BODY_MB: u32 = 12;

pub struct Reply {
    pub status: u16,
    pub body: String,
}

pub trait Http {
    /// A GET, or a PUT of `json`. Dropping the future aborts the request.
    fn send<'a>(&'a self, url: &'a str, json: Option<&'a str>) -> LocalBoxFuture<'a, Result<Reply, Cause>>;
}

/// Replies kept between visits. Failing to keep or find one is no error.
pub trait SavedReplies {
    /// The body and when it was fetched, in Unix milliseconds.
    fn get<'a>(&'a self, url: &'a str) -> LocalBoxFuture<'a, Option<(String, u64)>>;
    fn put(&self, url: String, body: String, fetched_at: u64);
}
