//! What the fetch path needs from the outside world. `browser` supplies it, and tests fake it.

use futures_util::future::LocalBoxFuture;
use opendota::failure::Cause;

#[derive(Clone, Copy)]
pub enum Method<'a> {
    Get,
    /// With no body, which needs no preflight.
    Post,
    /// With this JSON.
    Put(&'a str),
}

#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub method: Method<'a>,
    pub url: &'a str,
    pub largest_mb: u32,
    /// Hears how many bytes have arrived.
    pub on_bytes: &'a dyn Fn(usize),
}

pub struct Reply {
    pub status: u16,
    pub body: String,
}

pub trait Http {
    /// Dropping the future aborts the request.
    fn send<'a>(&'a self, request: Request<'a>) -> LocalBoxFuture<'a, Result<Reply, Cause>>;
}

/// Replies kept between visits. Failing to keep or find one is no error.
pub trait SavedReplies {
    /// The body and when it was fetched, in Unix milliseconds.
    fn get<'a>(&'a self, url: &'a str) -> LocalBoxFuture<'a, Option<(String, u64)>>;
    fn put(&self, url: String, body: String, fetched_at: u64);
}
