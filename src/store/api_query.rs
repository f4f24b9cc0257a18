//! Makes a query of every endpoint: a saved reply first, then the network.

use std::hash::{DefaultHasher, Hasher};
use std::time::Duration;

use opendota::endpoint::{Decoded, Endpoint};
use opendota::failure::{Cause, Failure};
use opendota::leagues::ProMatches;
use opendota::resource::Source;
use opendota::teams::TeamsByRating;
use serde::{Deserialize, Serialize};
use slice_store::query::{Fetch, Paged, Query};
use slice_store::{JsonError, Shared};

use super::App;
use crate::api::client::{RequestEvent, retry_after};

/// What the cache keeps of pages that have been left, counted as the bytes of their replies.
pub const CAPACITY: usize = 6_000_000;
/// Bounds the number of small replies.
const LEAST_WEIGHT: usize = CAPACITY / 100;
/// Or one long history would push out all else. Decoded, it is far smaller than its reply.
const MOST_WEIGHT: usize = CAPACITY / 2;

#[derive(Debug, Serialize, Deserialize)]
pub struct CachedReply<T> {
    pub value: Shared<T>,
    pub skipped_rows: u32,
    /// Of the body that it came from.
    bytes: usize,
    /// Of that body too.
    pub digest: u64,
}

impl<T> CachedReply<T> {
    fn new(Decoded { value, skipped_rows }: Decoded<T>, body: &str) -> Self {
        Self { value: Shared::new(value), skipped_rows, bytes: body.len(), digest: digest(body) }
    }
}

fn digest(body: &str) -> u64 {
    let mut hasher = DefaultHasher::new();
    hasher.write(body.as_bytes());
    hasher.finish()
}

#[derive(Clone, Serialize)]
#[serde(transparent)]
pub struct ApiQuery<E>(pub E);

impl<E: Endpoint> Query for ApiQuery<E> {
    const NAME: &'static str = E::NAME;
    /// Only for DevTools. A snapshot's figures come as saved replies, so they need no second decoder.
    const IS_SERIALISED: bool = cfg!(feature = "devtools");
    type Root = App;
    type Data = CachedReply<E::Data>;
    type Error = Failure;

    async fn fetch(self, cx: Fetch<Self>) -> Result<Self::Data, Failure> {
        let client = &cx.services().client;
        let resource = self.0.resource();
        let held = cx.status();
        let is_saved = E::SOURCE == Source::OpenDota;
        let decode = |body: &str| match E::decode(body) {
            Ok(data) if self.0.is_blank(&data.value) => Err(Cause::Empty),
            decoded => decoded.map(|decoded| CachedReply::new(decoded, body)),
        };
        // A saved reply that no longer decodes is as good as none.
        if is_saved
            && !held.is_invalidated
            && let Some((body, saved_at)) = client.saved(&resource).await
            && held.fetched_at < Some(saved_at)
            && let Ok(data) = decode(&body)
        {
            if cx.clock().now().checked_sub(saved_at).is_some_and(|age| Duration::from_millis(age) < resource.fresh_for)
            {
                cx.date(saved_at);
                return Ok(data);
            }
            cx.show_meanwhile(data, saved_at);
        }
        let report = |event| match event {
            RequestEvent::Waiting(wait) => cx.waiting(wait.failure, wait.until),
            RequestEvent::Receiving(bytes) => cx.receiving(bytes),
        };
        let body = client.get(&resource, &report).await?;
        let data = decode(&body).map_err(|cause| Failure { source: E::SOURCE, cause })?;
        if is_saved {
            client.save(&resource, body);
        }
        Ok(data)
    }

    fn argument_key(&self) -> Result<String, JsonError> {
        Ok(self.0.path())
    }

    fn fresh_for(&self) -> Duration {
        E::FRESH_FOR
    }

    fn refresh_every(&self) -> Option<Duration> {
        E::REFRESH_EVERY
    }

    fn retry_after(&self, failure: &Failure, failures: u32) -> Option<Duration> {
        // What is asked for again by itself waits for its next turn.
        retry_after(&self.0.resource(), failure, failures).filter(|_| E::REFRESH_EVERY.is_none())
    }

    fn is_same(held: &Self::Data, fetched: &Self::Data) -> bool {
        held.digest == fetched.digest
    }

    fn weight(data: &Self::Data) -> usize {
        data.bytes.clamp(LEAST_WEIGHT, MOST_WEIGHT)
    }
}

impl Paged for ApiQuery<TeamsByRating> {
    fn next(&self, page: &Self::Data) -> Option<Self> {
        let Self(TeamsByRating(number)) = self;
        (page.value.len() + page.skipped_rows as usize >= TeamsByRating::SIZE).then(|| Self(TeamsByRating(number + 1)))
    }
}

impl Paged for ApiQuery<ProMatches> {
    fn next(&self, page: &Self::Data) -> Option<Self> {
        Some(Self(ProMatches { before: Some(page.value.iter().map(|game| game.id).min()?) }))
    }
}
