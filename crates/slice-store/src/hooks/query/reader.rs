//! The half of a hook that is read: the memos over its entries.

use std::rc::Rc;

use leptos::prelude::*;

use super::any_query::QueryList;
use super::cache::Cache;
use super::visible::{ByIdentity, VisiblePages};
use super::watcher::Watcher;
use crate::hooks::use_memo::{use_memo, use_memo_with_previous};
use crate::query::{Entry, QueryAction, Status, Target};

#[derive(Clone, Copy)]
pub(super) struct Reader {
    pub watcher: Watcher,
    pub shown: Memo<VisiblePages>,
    pub data: Memo<Vec<ByIdentity>>,
    pub is_previous: Memo<bool>,
    pub error: Memo<Option<ByIdentity>>,
    pub status: Memo<Status>,
}

impl Reader {
    pub fn new(cache: Rc<Cache>, ask: Box<dyn Fn(&Cache) -> QueryList>) -> Self {
        let watcher = Watcher::new(cache, ask);
        let entries = move || -> Vec<Entry> {
            let cache = &watcher.hook.get_value().cache;
            watcher.list().queries.iter().map(|query| cache.entry(&query.key)).collect()
        };
        let shown = use_memo_with_previous(Box::new(move |before| {
            let hook = watcher.hook.get_value();
            let keeps_previous = || hook.keeps_previous.get() && !watcher.pending().is_empty();
            VisiblePages::after(before, &watcher.list(), &hook.cache, &keeps_previous)
        }));
        Self {
            watcher,
            shown,
            data: use_memo(move || shown.read().pages.iter().map(|page| page.data.clone()).collect()),
            is_previous: use_memo(move || shown.read().is_previous),
            error: use_memo(move || entries().into_iter().find_map(|entry| entry.error).map(ByIdentity)),
            status: use_memo(move || {
                entries().iter().map(|entry| entry.status).reduce(Status::and).unwrap_or_default()
            }),
        }
    }

    /// The way to the memos for every read by the app. It is closed where the host veils the read.
    pub fn visible(self) -> Option<Self> {
        let hook = self.watcher.hook.get_value();
        let is_awaited = self.watcher.serves_as_input() || hook.suspend.get().is_some_and(|suspend| suspend());
        (is_awaited || !hook.cache.host.is_veiled()).then_some(self)
    }

    pub fn is_loading(self) -> bool {
        if self.visible().is_none() {
            return self.watcher.may_ask();
        }
        self.error.read().is_none() && self.data.read().is_empty() && !self.watcher.list().queries.is_empty()
    }

    pub fn refresh(self) {
        let hook = self.watcher.hook.get_value();
        let (failed, others): (Vec<_>, _) = untrack(|| {
            let keys = self.watcher.list().queries.into_iter().map(|query| query.key);
            keys.partition(|key| hook.cache.entry(key).error.is_some())
        });
        hook.cache.dispatch(QueryAction::Invalidate(Target::Keys(if failed.is_empty() { others } else { failed })));
    }
}
