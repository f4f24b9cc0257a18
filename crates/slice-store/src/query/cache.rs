use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::reset::refuse_old_writes;
use super::{Key, Progress, Query, QueryAction, Runtime, Target, Value};
use crate::{Builder, Has, Shared, Slice, Step};

/// The slice that holds the data of every query.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Queries {
    pub(super) capacity: usize,
    pub(crate) entries: HashMap<Key, Entry>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Entry {
    pub data: Option<Value>,
    pub optimistic: Option<Value>,
    pub error: Option<Value>,
    pub weight: usize,
    pub status: Status,
    /// Of a list's first page. It lives here so that it lasts as long as the list does.
    #[serde(default)]
    pub pages: usize,
}

/// All about a query but its data and error. Times are Unix milliseconds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Status {
    /// Whether a request is under way, be it the first or a refresh.
    pub is_fetching: bool,
    /// Whether it was invalidated after its data arrived.
    pub is_invalidated: bool,
    /// When the data was fetched.
    pub fetched_at: Option<u64>,
    /// When the request under way will try again.
    pub retry_at: Option<u64>,
    /// What the request under way has [received](super::Fetch::receiving) so far.
    pub received: Option<u64>,
}

impl Status {
    /// The status of two pages together.
    #[cfg(feature = "leptos")]
    pub(crate) fn and(self, other: Self) -> Self {
        Self {
            is_fetching: self.is_fetching || other.is_fetching,
            is_invalidated: self.is_invalidated || other.is_invalidated,
            fetched_at: self.fetched_at.into_iter().chain(other.fetched_at).min(),
            retry_at: self.retry_at.or(other.retry_at),
            received: self.received.or(other.received),
        }
    }
}

impl Entry {
    pub fn shown(&self) -> Option<&Value> {
        self.optimistic.as_ref().or(self.data.as_ref())
    }

    /// Whether it has no data, and no error that is the last word.
    #[cfg(feature = "leptos")]
    pub fn is_pending(&self) -> bool {
        self.data.is_none() && (self.error.is_none() || self.status.retry_at.is_some())
    }

    fn is_vacant(&self) -> bool {
        self.data.is_none() && self.error.is_none() && !self.status.is_fetching
    }

    fn follow(&mut self, progress: &Progress) {
        let Status { is_invalidated, fetched_at, retry_at, .. } = self.status;
        let ended = Status { is_invalidated, fetched_at, ..Status::default() };
        // A failure stands until there is data. What a request only waited on goes when the wait is over.
        if matches!(progress, Progress::Request | Progress::Receiving(_) | Progress::Cancel) {
            self.error.take_if(|_| retry_at.is_some());
        }
        match progress {
            Progress::Request => self.status = Status { is_fetching: true, ..ended },
            Progress::Receiving(amount) => (self.status.retry_at, self.status.received) = (None, Some(*amount)),
            Progress::Waiting { error, until } => {
                (self.error, self.status.retry_at, self.status.received) = (Some(error.clone()), Some(*until), None);
            }
            Progress::Success { data, fetched_at, weight } => {
                (self.data, self.weight, self.error) = (Some(data.clone()), *weight, None);
                self.status = Status { fetched_at: Some(*fetched_at), ..Status::default() };
            }
            Progress::Error(error) => (self.error, self.status) = (Some(error.clone()), ended),
            Progress::Cancel => self.status = ended,
            Progress::Outdated => self.status.is_invalidated = true,
            Progress::Update { data, fetched_at, weight } => {
                (self.data, self.weight, self.status.fetched_at) = (Some(data.clone()), *weight, Some(*fetched_at));
                self.error = None;
                self.status.is_invalidated = false;
            }
            Progress::Optimistic(shown) => self.optimistic.clone_from(shown),
            Progress::Pages(count) => self.pages = *count,
        }
    }
}

/// A capacity of 100.
impl Default for Queries {
    fn default() -> Self {
        Self::with_capacity(100)
    }
}

impl Queries {
    /// A cache that keeps what nobody watches up to this total [weight](Query::weight), least recently used out first.
    /// What is watched is always kept.
    #[must_use]
    pub fn with_capacity(capacity: usize) -> Self {
        Self { capacity, entries: HashMap::new() }
    }

    /// The data of `query`, with any optimistic edits.
    pub fn data<Q: Query>(&self, query: &Q) -> Option<Shared<Q::Data>> {
        self.entries.get(&Key::of(query))?.shown()?.data::<Q>()
    }

    /// Why `query` last failed, until data arrives. Earlier data can stand beside it.
    pub fn error<Q: Query>(&self, query: &Q) -> Option<Q::Error> {
        self.entries.get(&Key::of(query))?.error.as_ref()?.error::<Q>()
    }

    /// The status of `query`.
    pub fn status(&self, query: &impl Query) -> Status {
        self.entries.get(&Key::of(query)).map(|entry| entry.status).unwrap_or_default()
    }
}

/// It needs no request ids: a fetch is cancelled before the next of its key begins, and is then silent.
impl Slice for Queries {
    type Action = QueryAction;

    fn reduce(&mut self, action: &QueryAction) {
        match action {
            QueryAction::Step(Step { meta: key, stage }) => {
                let entry = self.entries.entry(key.clone()).or_default();
                entry.follow(stage);
                if entry.is_vacant() {
                    self.entries.remove(key);
                }
            }
            QueryAction::Invalidate(Target::Keys(keys)) => {
                for key in keys {
                    if let Some(entry) = self.entries.get_mut(key) {
                        entry.status.is_invalidated = true;
                    }
                }
            }
            QueryAction::Invalidate(target) => {
                for (key, entry) in &mut self.entries {
                    entry.status.is_invalidated |= target.contains(key);
                }
            }
            QueryAction::Remove(key) => drop(self.entries.remove(key)),
            QueryAction::Evict(keys) => keys.iter().for_each(|key| drop(self.entries.remove(key))),
            QueryAction::Reset | QueryAction::Clear => self.entries.clear(),
            QueryAction::Mutation(_) | QueryAction::Focused | QueryAction::Reconnected => {}
        }
    }

    /// The runtime starts with the store, so that it misses no reset.
    fn __install<R: Has<Self>>(builder: &mut Builder<R>) {
        builder.settings.middleware.push(Box::new(|store, action, next| refuse_old_writes(store, action, &next)));
        builder.setups.push(Box::new(|store| drop(Runtime::of(store))));
    }
}
