//! The one way out to the network: limits, timeouts and retries.

use std::cell::Cell;
use std::pin::pin;
use std::rc::Rc;
use std::time::Duration;

use opendota::failure::{Cause, Failure};
use opendota::reader::error_in;
use opendota::resource::{Resource, Source};
use serde::{Deserialize, Serialize};
use slice_store::storage::Storage;
use slice_store::{Backoff, Clock, timeout};

use super::http::{Http, Method, Reply, Request, SavedReplies};
use super::quota::Quota;
use crate::config::Config;
use crate::language;

/// Of silence. A download may take longer, as long as bytes keep arriving.
const TIMEOUT_MS: u64 = 20_000;
/// A browser's storage can hang, and the network is asked only after it.
const SAVED_TIMEOUT: Duration = Duration::from_secs(3);
/// Progress is reported in steps of this many bytes.
const PROGRESS_STEP: usize = 500_000;
/// So many times a request that the server's limit refuses waits for the next minute.
const MOST_REFUSALS: u32 = 3;

pub struct Client {
    pub config: Config,
    saved: Rc<dyn SavedReplies>,
    http: Rc<dyn Http>,
    clock: Rc<dyn Clock>,
    quota: Quota,
}

/// A request that will be tried (again) at `until`, in Unix milliseconds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Wait {
    pub failure: Failure,
    pub until: u64,
}

/// What happens while a request is under way.
pub enum RequestEvent {
    Waiting(Wait),
    /// So many bytes have arrived.
    Receiving(u64),
}

/// 1, 3 and 9 seconds.
pub fn retry_after(resource: &Resource, failure: &Failure, failures: u32) -> Option<Duration> {
    let backoff = Backoff { factor: 3, ..Backoff::default() };
    backoff.pause(failures).filter(|_| failure.cause.may_pass() && !resource.is_costly)
}

impl Client {
    pub fn new(
        config: Config,
        http: Rc<dyn Http>,
        saved: Rc<dyn SavedReplies>,
        storage: Rc<dyn Storage>,
        clock: Rc<dyn Clock>,
    ) -> Self {
        Self { quota: Quota::new(storage, &config), config, saved, http, clock }
    }

    fn url(&self, resource: &Resource) -> String {
        let base = match resource.source {
            Source::OpenDota => &self.config.api_url,
            Source::Users => self.config.user_url.as_deref().unwrap_or_default(),
            Source::Bundled => &self.config.data_url,
            Source::Deployed => &self.config.base,
        };
        match resource.path.strip_suffix(".json").filter(|_| resource.is_translated && !language::is_english()) {
            Some(stem) => format!("{base}{stem}.{}.json", language::tag()),
            None => format!("{base}{}", resource.path),
        }
    }

    pub fn has_requests_to_spare(&self) -> bool {
        self.quota.is_under_half(self.clock.now())
    }

    /// The body of an earlier reply, and when it was fetched.
    pub async fn saved(&self, resource: &Resource) -> Option<(String, u64)> {
        timeout(&*self.clock, SAVED_TIMEOUT, self.saved.get(&self.url(resource))).await?
    }

    pub fn save(&self, resource: &Resource, body: String) {
        self.saved.put(self.url(resource), body, self.clock.now());
    }

    /// The body of a successful reply. It waits for the rate limit, and leaves retries to the query.
    pub async fn get(&self, resource: &Resource, report: &dyn Fn(RequestEvent)) -> Result<String, Failure> {
        self.request(resource, Method::Get, report).await
    }

    /// Like `get`, for a request with no body.
    pub async fn post(&self, resource: &Resource, report: &dyn Fn(RequestEvent)) -> Result<String, Failure> {
        self.request(resource, Method::Post, report).await
    }

    async fn request(
        &self,
        resource: &Resource,
        method: Method<'_>,
        report: &dyn Fn(RequestEvent),
    ) -> Result<String, Failure> {
        let failure = |cause| Failure { source: resource.source, cause };
        let mut refusals = 0;
        loop {
            let is_limited = resource.source == Source::OpenDota;
            match if is_limited { self.quota.spend(resource.calls, self.clock.now()) } else { Ok(()) } {
                Err((cause @ Cause::DailyLimit { .. }, _)) => return Err(failure(cause)),
                Err((cause, until)) => {
                    report(RequestEvent::Waiting(Wait { failure: failure(cause), until }));
                    self.clock.sleep(Duration::from_millis(until.saturating_sub(self.clock.now()))).await;
                }
                Ok(()) => match self.send(resource, method, report).await {
                    // The quota now knows how long to wait.
                    Err(Cause::MinuteLimit) if refusals < MOST_REFUSALS => refusals += 1,
                    result => return result.map_err(failure),
                },
            }
        }
    }

    /// Tried once: the user is waiting to learn whether their edit stands.
    pub async fn put(&self, resource: &Resource, json: &str) -> Result<String, Failure> {
        self.send(resource, Method::Put(json), &drop).await.map_err(|cause| Failure { source: resource.source, cause })
    }

    async fn send(
        &self,
        resource: &Resource,
        method: Method<'_>,
        report: &dyn Fn(RequestEvent),
    ) -> Result<String, Cause> {
        let url = self.url(resource);
        let last_heard = Cell::new(self.clock.now());
        let steps = Cell::new(0);
        let on_bytes = |bytes: usize| {
            last_heard.set(self.clock.now());
            if steps.replace(bytes / PROGRESS_STEP) < bytes / PROGRESS_STEP {
                report(RequestEvent::Receiving(bytes as u64));
            }
        };
        let mut reply =
            pin!(self.http.send(Request { method, url: &url, largest_mb: resource.largest_mb, on_bytes: &on_bytes }));
        let Reply { status, body } = loop {
            let patience = (last_heard.get() + TIMEOUT_MS).saturating_sub(self.clock.now()).min(TIMEOUT_MS);
            match timeout(&*self.clock, Duration::from_millis(patience), &mut reply).await {
                Some(reply) => break reply?,
                None if patience == 0 => return Err(Cause::Timeout),
                None => {}
            }
        };
        if (200..300).contains(&status) {
            return Ok(body);
        }
        let words = error_in(&body);
        Err(match status {
            404 => Cause::NotFound,
            429 if resource.source == Source::OpenDota => {
                self.quota.refused(words.is_some_and(|words| words.contains("daily")), self.clock.now())
            }
            _ => Cause::Status(status, words),
        })
    }
}
