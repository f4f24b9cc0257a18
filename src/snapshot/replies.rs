//! The renderer's whole network: one reply that was fetched for it, and the bundled files on disk.

use futures_util::FutureExt;
use futures_util::future::LocalBoxFuture;
use opendota::failure::Cause;
use serde::Deserialize;

use crate::api::http::{self, Http, Request, SavedReplies};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct FetchedReply {
    body: String,
    /// Unix milliseconds.
    pub fetched_at: u64,
}

pub struct Replies {
    pub path: String,
    pub reply: FetchedReply,
}

impl Http for Replies {
    fn send<'a>(&'a self, Request { url, .. }: Request<'a>) -> LocalBoxFuture<'a, Result<http::Reply, Cause>> {
        let body = if url == self.path { Ok(self.reply.body.clone()) } else { std::fs::read_to_string(url) };
        let reply = body.map(|body| http::Reply { status: 200, body });
        std::future::ready(reply.map_err(|error| Cause::Local(format!("{url}: {error}")))).boxed_local()
    }
}

impl SavedReplies for Replies {
    fn get<'a>(&'a self, _: &'a str) -> LocalBoxFuture<'a, Option<(String, u64)>> {
        std::future::ready(None).boxed_local()
    }

    fn put(&self, _: String, _: String, _: u64) {}
}
