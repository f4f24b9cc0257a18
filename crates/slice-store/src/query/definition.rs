use std::cell::Cell;
use std::marker::PhantomData;
use std::rc::Rc;
use std::time::Duration;

use futures_util::future::LocalBoxFuture;

use super::cache::Entry;
use super::{Fetch, Key, Progress, Queries, Query, Value};
use crate::clock::milliseconds;
use crate::{Context, Has, Root, retry};

/// A query with its types put aside, so that what runs it is compiled once.
pub(crate) struct Definition<R: Root> {
    pub key: Key,
    pub(super) refresh_every: Option<Duration>,
    fresh_for: Duration,
    #[cfg(feature = "hydration")]
    pub is_handed_over: bool,
    pub(super) can_read: fn(&Value) -> bool,
    pub(super) fetch: Rc<Fetcher<R>>,
}

/// Gives the step that ends the fetch.
type Fetcher<R> = dyn Fn(Context<R>, Key) -> LocalBoxFuture<'static, Progress>;

impl<R: Root> Definition<R> {
    #[track_caller]
    pub fn of<Q: Query<Root = R>>(query: Q) -> Self {
        Self {
            key: Key::of(&query),
            refresh_every: query.refresh_every(),
            fresh_for: query.fresh_for(),
            #[cfg(feature = "hydration")]
            is_handed_over: Q::IS_HANDED_OVER && Q::IS_SERIALISED,
            can_read: |value| value.data::<Q>().is_some(),
            fetch: Rc::new(move |cx, key| Box::pin(fetch(query.clone(), cx, key))),
        }
    }

    /// Whether `entry` needs no request.
    /// A time a little ahead, from a server's clock, is as good as one a little behind.
    pub(super) fn is_met_by(&self, entry: &Entry, now: u64) -> bool {
        let is_fresh = |fetched_at: u64| Duration::from_millis(now.abs_diff(fetched_at)) < self.fresh_for;
        !entry.status.is_fetching
            && !entry.status.is_invalidated
            && entry.error.is_none()
            && entry.status.fetched_at.is_some_and(is_fresh)
            && entry.data.as_ref().is_some_and(self.can_read)
    }
}

async fn fetch<Q: Query>(query: Q, cx: Context<Q::Root>, key: Key) -> Progress {
    let dated = Rc::new(Cell::new(None));
    let context = || Fetch { cx: cx.clone(), key: key.clone(), fetched_at: Rc::clone(&dated), query: PhantomData };
    let pause = |error: &Q::Error, failures| {
        let pause = query.retry_after(error, failures)?;
        dated.set(None);
        context().waiting(error.clone(), cx.clock().now().saturating_add(milliseconds(pause)));
        Some(pause)
    };
    match retry(cx.clock(), || query.clone().fetch(context()), pause).await {
        Ok(data) => {
            let weight = Q::weight(&data);
            let fetched_at = dated.get().unwrap_or_else(|| cx.clock().now());
            let same = held(&cx, &key).filter(|held| held.data::<Q>().is_some_and(|held| Q::is_same(&held, &data)));
            Progress::Success { data: same.unwrap_or_else(|| Value::of::<Q, _>(data)), fetched_at, weight }
        }
        Err(error) => Progress::Error(Value::of::<Q, _>(error)),
    }
}

fn held<R: Has<Queries>>(cx: &Context<R>, key: &Key) -> Option<Value> {
    cx.select(|root| root.slice().entries.get(key)?.data.clone())
}

impl<R: Root> Clone for Definition<R> {
    fn clone(&self) -> Self {
        Self { key: self.key.clone(), fetch: Rc::clone(&self.fetch), ..*self }
    }
}

impl<R: Root> PartialEq for Definition<R> {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}
