use std::marker::PhantomData;
use std::time::Duration;

use leptos::prelude::*;

use super::any_query::{AnyQuery, QueryList};
use super::cache::{Cache, use_cache};
use super::reader::Reader;
use super::suspense::suspend_on_read;
use crate::Shared;
use crate::query::{Definition, Query, Status};

/// A query as a component sees it. Its data, error and status each wake their readers only when they change.
///
/// Once its component is gone it reads as empty, and `refresh` does nothing.
pub struct UseQuery<Q>(pub(super) StoredValue<Reader>, PhantomData<fn() -> Q>);

/// Keeps the query that `query` gives loaded for as long as the component lives, and follows the signals that it reads.
///
/// See the [crate's example](crate#a-fetch), and the [`query`](crate::query) module for when it fetches.
///
/// # Panics
/// If no parent called [`provide_store`](crate::provide_store).
#[track_caller]
pub fn use_query<Q: Query>(query: impl Fn() -> Q + 'static) -> UseQuery<Q> {
    use_query_if(move || Some(query()))
}

/// Like [`use_query`], but it asks for nothing while `query` gives `None`.
///
/// # Panics
/// If no parent called [`provide_store`](crate::provide_store).
#[track_caller]
pub fn use_query_if<Q: Query>(query: impl Fn() -> Option<Q> + 'static) -> UseQuery<Q> {
    let (cache, runtime) = use_cache::<Q::Root>();
    runtime.check_name::<Q>();
    let list = move |_: &Cache| {
        let queries = query().map(|query| AnyQuery::of(&runtime, &Definition::of(query))).into_iter().collect();
        QueryList { queries, ..QueryList::default() }
    };
    UseQuery::new(Reader::new(cache, Box::new(list)))
}

impl<Q: Query> UseQuery<Q> {
    pub(super) fn new(reader: Reader) -> Self {
        Self(StoredValue::new(reader), PhantomData)
    }

    pub(super) fn visible(self) -> Option<Reader> {
        self.0.try_get_value()?.visible()
    }

    /// Makes [`data`](Self::data) give that of the previous argument while a new one loads, as under a search box.
    ///
    /// It goes if the new request fails, and at a [reset](crate::query::QueryAction::Reset).
    #[must_use]
    pub fn keep_previous(self) -> Self {
        self.0.get_value().watcher.hook.get_value().keeps_previous.set(true);
        self
    }

    /// Makes a read inside `<Suspense>` or `<Transition>` hold that boundary until there is data or an error.
    ///
    /// It also waits for the queries that the argument is made from, and [keeps the previous data](Self::keep_previous).
    /// A refresh brings no fallback. A streaming server loads a query only if it is read so, or awaited.
    #[must_use]
    pub fn suspending(self) -> Self {
        suspend_on_read(self.0.get_value().watcher);
        self
    }

    /// Whether the data is that of the [previous](Self::keep_previous) argument.
    #[must_use]
    pub fn is_previous(self) -> bool {
        self.visible().is_some_and(|own| own.is_previous.get())
    }

    /// The data. It stays while a refresh is under way, and if that fails.
    #[must_use]
    pub fn data(self) -> Option<Shared<Q::Data>> {
        self.visible()?.data.read().last()?.0.data::<Q>()
    }

    /// The items of the data, for `<For>`. With no data there are none.
    #[must_use]
    pub fn items(self) -> Vec<<Q::Data as IntoIterator>::Item>
    where
        Q::Data: Clone + IntoIterator,
    {
        self.data().into_iter().flatten().collect()
    }

    /// Why the latest request failed.
    #[must_use]
    pub fn error(self) -> Option<Q::Error> {
        self.visible()?.error.get()?.0.error::<Q>()
    }

    /// Whether there is neither data nor an error yet. For a refresh, see [`status`](Self::status).
    #[must_use]
    pub fn is_loading(self) -> bool {
        self.0.try_get_value().is_some_and(Reader::is_loading)
    }

    /// Whether it is fetching, when it was fetched, and more.
    #[must_use]
    pub fn status(self) -> Status {
        self.visible().map(|own| own.status.get()).unwrap_or_default()
    }

    /// How old the data is at `now`, in Unix milliseconds. Pass a ticking signal's value for an age that moves.
    #[must_use]
    pub fn age(self, now: u64) -> Option<Duration> {
        Some(Duration::from_millis(now.saturating_sub(self.status().fetched_at?)))
    }

    /// Fetches again, fresh or not. Of a list with a failed page, it fetches only that.
    pub fn refresh(self) {
        self.0.try_get_value().inspect(|reader| reader.refresh());
    }
}

impl<Q> Clone for UseQuery<Q> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Q> Copy for UseQuery<Q> {}
