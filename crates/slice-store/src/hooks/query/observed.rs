//! One hook: the queries that it wants, their watches, and the memos over their entries.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use leptos::prelude::*;
use send_wrapper::SendWrapper;

use super::cache::Cache;
use super::shown::{Held, Shown};
use super::wanted::Wanted;
use crate::query::{Entry, QueryAction, Status, Target, Watch};

/// The part of a hook that is not reactive.
pub(super) struct Hook {
    pub cache: Rc<Cache>,
    pub keeps_previous: Cell<bool>,
    watches: RefCell<Watches>,
}

#[derive(Clone, Copy)]
pub(super) struct Observed {
    pub hook: StoredValue<Rc<Hook>, LocalStorage>,
    wanted: Memo<SendWrapper<Wanted>>,
    pub shown: Memo<Shown>,
    pub data: Memo<Vec<Held>>,
    pub error: Memo<Option<Held>>,
    pub status: Memo<Status>,
}

impl Observed {
    pub fn new(cache: Rc<Cache>, wanted: Box<dyn Fn(&Cache) -> Wanted>) -> Self {
        let hook = StoredValue::new_local(Rc::new(Hook {
            cache,
            keeps_previous: Cell::new(false),
            watches: RefCell::default(),
        }));
        let ask = SendWrapper::new(wanted);
        let wanted = Memo::new_with_compare(
            move |_| SendWrapper::new(ask(&hook.get_value().cache)),
            |old, new| old.map(|old| &**old) != new.map(|new| &**new),
        );
        let entries = move || -> Vec<Entry> {
            let cache = &hook.get_value().cache;
            wanted.read().queries.iter().map(|query| cache.entry(&query.key)).collect()
        };
        let shown = Memo::new(move |before| {
            let (hook, wanted) = (hook.get_value(), wanted.read());
            let is_pending = || wanted.queries.first().is_some_and(|first| hook.cache.entry(&first.key).is_pending());
            Shown::after(before, &wanted, &hook.cache, &|| hook.keeps_previous.get() && is_pending())
        });
        let observed = Self {
            hook,
            wanted,
            shown,
            data: Memo::new(move |_| shown.read().pages.iter().map(|page| page.data.clone()).collect()),
            error: Memo::new(move |_| entries().into_iter().find_map(|entry| entry.error).map(Held)),
            status: Memo::new(move |_| {
                entries().iter().map(|entry| entry.status).reduce(Status::and).unwrap_or_default()
            }),
        };
        // At once, since a server runs no effect and a browser should not wait for one.
        untrack(|| observed.follow());
        Effect::new(move || observed.follow());
        observed
    }

    pub fn wanted(self) -> Wanted {
        Wanted::clone(&self.wanted.read())
    }

    /// Watches what is wanted now, and then lets go of the rest.
    fn follow(self) {
        let (hook, wanted) = (self.hook.get_value(), self.wanted());
        let watches = untrack(|| wanted.queries.iter().map(|query| (query.watch)()).collect());
        drop(hook.watches.replace(Watches(watches)));
    }

    pub fn is_loading(self) -> bool {
        self.error.read().is_none() && self.data.read().is_empty() && !self.wanted.read().queries.is_empty()
    }

    pub fn refresh(self) {
        let Some(hook) = self.hook.try_get_value() else { return };
        let (failed, others): (Vec<_>, _) = untrack(|| {
            self.wanted()
                .queries
                .into_iter()
                .map(|query| query.key)
                .partition(|key| hook.cache.entry(key).error.is_some())
        });
        hook.cache.dispatch(QueryAction::Invalidate(Target::Keys(if failed.is_empty() { others } else { failed })));
    }
}

#[derive(Default)]
struct Watches(Vec<Watch>);

impl Drop for Watches {
    fn drop(&mut self) {
        // After the next page has been built, so that a request that both pages need goes on.
        if cfg!(target_arch = "wasm32") && !self.0.is_empty() {
            let watches = std::mem::take(&mut self.0);
            leptos::task::spawn_local(async move { drop(watches) });
        }
    }
}
