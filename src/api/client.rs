//! The one way out to the network: limits, timeouts and retries.

use std::rc::Rc;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use slice_store::storage::Storage;
use slice_store::{Clock, timeout};

use super::endpoint::{Resource, Source};
use super::failure::{Cause, Failure};
use super::http::{Http, Reply, SavedReplies};
use super::json::Json;
use super::quota::Quota;
use crate::config::Config;

const TIMEOUT: Duration = Duration::from_secs(20);
const BACKOFF_MS: [u64; 3] = [1000, 3000, 9000];

pub struct Client {
    pub config: Config,
    pub saved: Rc<dyn SavedReplies>,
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

    pub fn url(&self, resource: &Resource) -> String {
        let base = match resource.source {
            Source::OpenDota => &self.config.api_url,
            Source::Users => self.config.user_url.as_deref().unwrap_or_default(),
            Source::Bundled => &self.config.data_url,
        };
        [base, &resource.path].concat()
    }

    /// The body of a successful reply. `on_wait` hears of each delay and its cause.
    pub async fn get(&self, resource: &Resource, on_wait: &dyn Fn(Wait)) -> Result<String, Failure> {
        let failure = |cause| Failure { source: resource.source, cause };
        let mut backoff = BACKOFF_MS.into_iter();
        loop {
            let admission =
                if resource.source == Source::OpenDota { self.quota.spend(self.clock.now()) } else { Ok(()) };
            let (cause, until) = match admission {
                Err((cause @ Cause::DailyLimit { .. }, _)) => return Err(failure(cause)),
                Err(delay) => delay,
                Ok(()) => match (self.send(resource, None).await, backoff.next()) {
                    // The quota now knows how long to wait.
                    (Err(Cause::MinuteLimit), Some(_)) => continue,
                    (Err(cause), Some(pause)) if cause.may_pass() && !resource.is_costly => {
                        (cause, self.clock.now() + pause)
                    }
                    (result, _) => return result.map_err(failure),
                },
            };
            on_wait(Wait { failure: failure(cause), until });
            self.clock.sleep(Duration::from_millis(until.saturating_sub(self.clock.now()))).await;
        }
    }

    /// Tried once: the user is waiting to learn whether their edit stands.
    pub async fn put(&self, resource: &Resource, json: &str) -> Result<String, Failure> {
        self.send(resource, Some(json)).await.map_err(|cause| Failure { source: resource.source, cause })
    }

    async fn send(&self, resource: &Resource, json: Option<&str>) -> Result<String, Cause> {
        let url = self.url(resource);
        let Reply { status, body } =
            timeout(&*self.clock, TIMEOUT, self.http.send(&url, json)).await.ok_or(Cause::Timeout)??;
        if (200..300).contains(&status) {
            return Ok(body);
        }
        let words = Json::parse(&body).ok().and_then(|json| json.error());
        Err(match status {
            404 => Cause::NotFound,
            429 if resource.source == Source::OpenDota => {
                self.quota.refused(words.is_some_and(|words| words.contains("daily")), self.clock.now())
            }
            _ => Cause::Status(status, words),
        })
    }
}
