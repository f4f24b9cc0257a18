use leptos::prelude::*;

use super::UseQuery;
use super::any_query::{AnyQuery, QueryList};
use super::cache::{Cache, use_cache};
use super::reader::Reader;
use crate::Shared;
use crate::query::{Definition, Key, Paged, Progress, QueryAction, chain};

/// The pages of a list, as a component sees them.
pub struct UsePages<Q> {
    /// The status and error of all pages together, and the data of the last that has any.
    pub query: UseQuery<Q>,
}

/// Keeps the page that `first` gives loaded, and those after it that [`UsePages::load_more`] asks for.
///
/// The cache remembers how far a list was loaded, so a reader who comes back finds all of it. If a refresh moves the
/// cursors, the old pages stay until all of the new ones are there.
///
/// # Panics
/// If no parent called [`provide_store`](crate::provide_store).
#[track_caller]
pub fn use_pages<Q: Paged>(first: impl Fn() -> Q + 'static) -> UsePages<Q> {
    let (cache, runtime) = use_cache::<Q::Root>();
    runtime.check_name::<Q>();
    let list = move |cache: &Cache| {
        let first = first();
        let count = cache.entry_for_data(&Key::of(&first)).pages.max(1);
        let mut pages = chain(first, |key| cache.entry_for_data(key).data);
        let queries =
            pages.by_ref().take(count).map(|(_, page)| AnyQuery::of(&runtime, &Definition::of(page))).collect();
        QueryList { queries, count, has_more: pages.next().is_some() }
    };
    UsePages { query: UseQuery::new(Reader::new(cache, Box::new(list))) }
}

impl<Q: Paged> UsePages<Q> {
    /// See [`UseQuery::keep_previous`].
    #[must_use]
    pub fn keep_previous(self) -> Self {
        Self { query: self.query.keep_previous() }
    }

    /// See [`UseQuery::suspending`]. Only the first page holds the boundary.
    #[must_use]
    pub fn suspending(self) -> Self {
        Self { query: self.query.suspending() }
    }

    /// The pages that have arrived, in order.
    #[must_use]
    pub fn pages(self) -> Vec<Shared<Q::Data>> {
        let Some(reader) = self.query.visible() else { return Vec::new() };
        reader.data.read().iter().map_while(|page| page.0.data::<Q>()).collect()
    }

    /// The items of all pages, for `<For>`.
    #[must_use]
    pub fn items(self) -> Vec<<Q::Data as IntoIterator>::Item>
    where
        Q::Data: Clone + IntoIterator,
    {
        self.pages().into_iter().flatten().collect()
    }

    /// The items of all pages, where a page holds more than its items: `items_in(|page| &page.items)`.
    #[must_use]
    pub fn items_in<T: Clone>(self, field: impl Fn(&Q::Data) -> &[T]) -> Vec<T> {
        self.pages().iter().flat_map(|page| field(page)).cloned().collect()
    }

    /// Whether a page follows those that have arrived.
    #[must_use]
    pub fn has_more(self) -> bool {
        self.query.visible().is_some_and(|own| own.shown.read().has_more)
    }

    /// Whether the page that [`load_more`](Self::load_more) asked for is on its way.
    #[must_use]
    pub fn is_loading_more(self) -> bool {
        let Some(reader) = self.query.0.try_get_value() else { return false };
        let is_short = self.has_more() && reader.data.read().len() < reader.watcher.list().count;
        is_short && (reader.error.read().is_none() || reader.status.read().is_fetching)
    }

    /// Asks for one page more than has arrived, and tries again those that failed. After the last it asks for nothing.
    pub fn load_more(self) {
        let Some(reader) = self.query.0.try_get_value() else { return };
        let hook = reader.watcher.hook.get_value();
        untrack(|| {
            if reader.error.read().is_some() {
                reader.refresh();
            }
            if let Some(first) = reader.watcher.list().queries.first().filter(|_| reader.shown.read().has_more) {
                let count = reader.data.read().len() + 1;
                hook.cache.dispatch(QueryAction::step(first.key.clone(), Progress::Pages(count)));
            }
        });
    }
}

impl<Q> Clone for UsePages<Q> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Q> Copy for UsePages<Q> {}
