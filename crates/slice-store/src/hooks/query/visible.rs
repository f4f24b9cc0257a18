//! What a hook shows. That is what the cache holds, but for the moments in which older data serves the reader better.

use super::any_query::QueryList;
use super::cache::Cache;
use crate::query::{Entry, Key, Value};

/// Compared by identity, as [`Shared`](crate::Shared) is.
#[derive(Clone)]
pub(super) struct ByIdentity(pub Value);

impl PartialEq for ByIdentity {
    fn eq(&self, other: &Self) -> bool {
        self.0.is(&other.0)
    }
}

/// A query that is no list has one page.
#[derive(Clone, PartialEq)]
pub(super) struct Page {
    key: Key,
    /// Without optimistic edits.
    confirmed: ByIdentity,
    fetched_at: Option<u64>,
    pub data: ByIdentity,
}

impl Page {
    fn of(key: &Key, entry: &Entry) -> Option<Self> {
        let confirmed = ByIdentity(entry.data.clone()?);
        let data = ByIdentity(entry.shown()?.clone());
        Some(Self { key: key.clone(), confirmed, fetched_at: entry.status.fetched_at, data })
    }

    /// An old page still follows edits, but no newer reply: that would not fit its neighbours.
    fn kept(&self, cache: &Cache) -> Self {
        let entry = cache.entry_for_data(&self.key);
        let data = ByIdentity(entry.optimistic.clone().unwrap_or_else(|| self.confirmed.0.clone()));
        let edited = Self::of(&self.key, &entry).filter(|page| page.fetched_at == self.fetched_at);
        edited.unwrap_or_else(|| Self { data, ..self.clone() })
    }
}

#[derive(Clone, Default, PartialEq)]
pub(super) struct VisiblePages {
    pub pages: Vec<Page>,
    pub has_more: bool,
    /// Whether the pages are of an earlier argument.
    pub is_previous: bool,
    era: u64,
}

impl VisiblePages {
    pub fn after(before: Option<&Self>, list: &QueryList, cache: &Cache, keeps_previous: &dyn Fn() -> bool) -> Self {
        let pages: Vec<_> =
            list.queries.iter().map_while(|query| Page::of(&query.key, &cache.entry_for_data(&query.key))).collect();
        let is_partial = pages.len() < list.queries.len();
        let era = cache.era.get();
        if let Some(before) = before.filter(|before| before.era == era && before.pages.len() > pages.len()) {
            let is_same_list = list.queries.first().is_some_and(|first| first.key == before.pages[0].key);
            let have_cursors_moved = is_same_list && is_partial && !pages.is_empty();
            if have_cursors_moved || (pages.is_empty() && keeps_previous()) {
                let pages = before.pages.iter().map(|page| page.kept(cache)).collect();
                return Self { pages, has_more: before.has_more && is_same_list, is_previous: !is_same_list, era };
            }
        }
        Self { has_more: list.has_more || (is_partial && !pages.is_empty()), pages, is_previous: false, era }
    }
}
