//! Replies in Cache Storage, whose room is apart from the `localStorage` that holds the user's own data.

use futures_util::future::LocalBoxFuture;
use js_sys::{Array, Promise};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Cache, Request, Response};

use crate::api::http::SavedReplies;

/// `web/early.ts` looks here too. The number is the format version.
const CACHE: &str = "herodex-replies-1";
const MOST_MB: u32 = 16;
const MOST_BYTES: u64 = MOST_MB as u64 * 1_000_000;
const MOST_REPLIES: usize = 200;
/// Kept on the request, where listing the cache gives it without opening any body.
const BYTES: &str = "x-bytes";
const FETCHED_AT: &str = "x-fetched-at";

pub struct CachedReplies;

impl SavedReplies for CachedReplies {
    fn get<'a>(&'a self, url: &'a str) -> LocalBoxFuture<'a, Option<(String, u64)>> {
        Box::pin(async move {
            let found = match super::early::take(&format!("saved {url}")) {
                Some((_, found)) => found,
                None => open().await?.match_with_str(url),
            };
            let response: Response = settle(found).await?;
            let fetched_at = response.headers().get(FETCHED_AT).ok()??.parse().ok()?;
            Some((super::http::body(&response.into(), MOST_MB, &drop).await.ok()?, fetched_at))
        })
    }

    fn put(&self, url: String, body: String, fetched_at: u64) {
        // One long history must not push out all else.
        if body.len() as u64 > MOST_BYTES / 2 {
            return;
        }
        spawn_local(async move {
            save(&url, &body, fetched_at).await;
        });
    }
}

async fn save(url: &str, body: &str, fetched_at: u64) -> Option<()> {
    let cache = open().await?;
    let request = Request::new_with_str(url).ok()?;
    let response = Response::new_with_opt_str(Some(body)).ok()?;
    request.headers().set(BYTES, &body.len().to_string()).ok()?;
    response.headers().set(FETCHED_AT, &fetched_at.to_string()).ok()?;
    settle::<JsValue>(cache.put_with_request(&request, &response)).await;

    // The cache lists its entries oldest first.
    let mut bytes = 0;
    for (newer, request) in
        settle::<Array>(cache.keys()).await?.iter().rev().map(Request::unchecked_from_js).enumerate()
    {
        bytes += request.headers().get(BYTES).ok()?.and_then(|size| size.parse().ok()).unwrap_or(MOST_BYTES);
        if newer >= MOST_REPLIES || bytes > MOST_BYTES {
            settle::<JsValue>(cache.delete_with_request(&request)).await;
        }
    }
    Some(())
}

async fn open() -> Option<Cache> {
    // Pages served over plain http have no `caches`.
    settle(leptos::prelude::window().caches().ok().filter(|caches| !caches.is_undefined())?.open(CACHE)).await
}

async fn settle<T: JsCast>(promise: Promise) -> Option<T> {
    JsFuture::from(promise).await.ok().filter(|value| !value.is_undefined()).map(JsCast::unchecked_into)
}
