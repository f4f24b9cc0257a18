//! The one way out to the network: limits, timeouts and retries.

use std::cell::Cell;
use std::pin::pin;
use std::rc::Rc;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use slice_store::storage::Storage;
use slice_store::{Clock, timeout};

use super::failure::{Cause, Failure};
use super::http::{Http, Method, Reply, Request, SavedReplies};
use super::quota::Quota;
use super::reader::error_in;
use super::resource::{Resource, Source};
use crate::config::Config;

/// Of silence. A download may take longer, as long as bytes keep arriving.
const TIMEOUT_MS: u64 = 20_000;
/// Progress is reported in steps of this many bytes.
const PROGRESS_STEP: usize = 500_000;
const BACKOFF_MS: [u64; 3] = [1000, 3000, 9000];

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
pub enum Event {
    Waiting(Wait),
    /// So many bytes have arrived.
    Receiving(u64),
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
        };
        format!("{base}{}", resource.path)
    }

    /// The body of an earlier reply, and when it was fetched.
    pub async fn saved(&self, resource: &Resource) -> Option<(String, u64)> {
        self.saved.get(&self.url(resource)).await
    }

    pub fn save(&self, resource: &Resource, body: String) {
        self.saved.put(self.url(resource), body, self.clock.now());
    }

    /// The body of a successful reply.
    pub async fn get(&self, resource: &Resource, report: &dyn Fn(Event)) -> Result<String, Failure> {
        self.request(resource, Method::Get, 1, report).await
    }

    /// `calls` is what it counts as against the rate limit.
    pub async fn post(&self, resource: &Resource, calls: usize, report: &dyn Fn(Event)) -> Result<String, Failure> {
        self.request(resource, Method::Post, calls, report).await
    }

    async fn request(
        &self,
        resource: &Resource,
        method: Method<'_>,
        calls: usize,
        report: &dyn Fn(Event),
    ) -> Result<String, Failure> {
        let failure = |cause| Failure { source: resource.source, cause };
        let mut backoff = BACKOFF_MS.into_iter();
        loop {
            let admission =
                if resource.source == Source::OpenDota { self.quota.spend(calls, self.clock.now()) } else { Ok(()) };
            let (cause, until) = match admission {
                Err((cause @ Cause::DailyLimit { .. }, _)) => return Err(failure(cause)),
                Err(delay) => delay,
                Ok(()) => match (self.send(resource, method, report).await, backoff.next()) {
                    // The quota now knows how long to wait.
                    (Err(Cause::MinuteLimit), Some(_)) => continue,
                    (Err(cause), Some(pause)) if cause.may_pass() && !resource.is_costly => {
                        (cause, self.clock.now() + pause)
                    }
                    (result, _) => return result.map_err(failure),
                },
            };
            report(Event::Waiting(Wait { failure: failure(cause), until }));
            self.clock.sleep(Duration::from_millis(until.saturating_sub(self.clock.now()))).await;
        }
    }

    /// Tried once: the user is waiting to learn whether their edit stands.
    pub async fn put(&self, resource: &Resource, json: &str) -> Result<String, Failure> {
        self.send(resource, Method::Put(json), &drop).await.map_err(|cause| Failure { source: resource.source, cause })
    }

    async fn send(&self, resource: &Resource, method: Method<'_>, report: &dyn Fn(Event)) -> Result<String, Cause> {
        let (url, last_heard, steps) = (self.url(resource), Cell::new(self.clock.now()), Cell::new(0));
        let on_bytes = |bytes: usize| {
            last_heard.set(self.clock.now());
            if steps.replace(bytes / PROGRESS_STEP) < bytes / PROGRESS_STEP {
                report(Event::Receiving(bytes as u64));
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
