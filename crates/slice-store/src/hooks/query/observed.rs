//! One hook: the queries that it wants, their watches, and the memos over their entries.

use std::cell::RefCell;
use std::rc::Rc;

use leptos::prelude::*;
use send_wrapper::SendWrapper;

use super::cache::Cache;
use crate::Has;
use crate::query::{Definition, Entry, Key, Queries, QueryAction, Runtime, Status, Target, Value, Watch};

/// A query with all of its types put aside.
#[derive(Clone)]
pub(super) struct Want {
    pub key: Key,
    watch: Rc<dyn Fn() -> Watch>,
}

impl Want {
    pub fn of<R: Has<Queries>>(runtime: &Rc<Runtime<R>>, definition: Definition<R>) -> Self {
        let (key, runtime) = (definition.key.clone(), Rc::clone(runtime));
        Self { key, watch: Rc::new(move || runtime.watch(definition.clone())) }
    }
}

impl PartialEq for Want {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

/// One query, none, or the pages of a list.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Wanted {
    pub queries: Vec<Want>,
}

/// Compared by identity, as [`Shared`](crate::Shared) is.
#[derive(Clone)]
pub(super) struct Held(pub Value);

impl PartialEq for Held {
    fn eq(&self, other: &Self) -> bool {
        self.0.is(&other.0)
    }
}

/// The part of a hook that is not reactive.
pub(super) struct Hook {
    pub cache: Rc<Cache>,
    watches: RefCell<Watches>,
}

#[derive(Clone, Copy)]
pub(super) struct Observed {
    pub hook: StoredValue<Rc<Hook>, LocalStorage>,
    wanted: Memo<SendWrapper<Wanted>>,
    pub data: Memo<Vec<Held>>,
    pub error: Memo<Option<Held>>,
    pub status: Memo<Status>,
}

impl Observed {
    pub fn new(cache: Rc<Cache>, wanted: Box<dyn Fn(&Cache) -> Wanted>) -> Self {
        let hook = StoredValue::new_local(Rc::new(Hook { cache, watches: RefCell::default() }));
        let ask = SendWrapper::new(wanted);
        let wanted = Memo::new_with_compare(
            move |_| SendWrapper::new(ask(&hook.get_value().cache)),
            |old, new| old.map(|old| &**old) != new.map(|new| &**new),
        );
        let entries = move || -> Vec<Entry> {
            let cache = &hook.get_value().cache;
            wanted.read().queries.iter().map(|query| cache.entry(&query.key)).collect()
        };
        let observed = Self {
            hook,
            wanted,
            data: Memo::new(move |_| entries().iter().map_while(|entry| entry.shown().cloned().map(Held)).collect()),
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
        self.error.read().is_none() && self.data.read().len() < self.wanted().queries.len()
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
