//! The cache as hooks read it. Each key has a trigger, so a reply costs the same however many queries are watched.

use std::cell::{Cell, OnceCell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;
use std::sync::Arc;

use futures_util::future::LocalBoxFuture;
use leptos::prelude::*;

use super::host::{Browser, Host};
use crate::hooks::provide_store::{Provided, expect_provided};
use crate::query::{Entry, Key, Progress, Queries, QueryAction, Runtime, Target, Watch};
use crate::{Has, Notice, Step, Store, Subscription};

/// Filled by the first hook, since `provide_store` cannot know whether the root has queries.
#[derive(Default)]
pub(in crate::hooks) struct CacheSlot {
    /// A browser, unless it is set before then.
    pub host: Cell<Option<Rc<dyn Host>>>,
    filled: OnceCell<(Rc<Cache>, Subscription)>,
}

pub(super) struct Cache {
    pub store: Rc<dyn QueryStore>,
    pub host: Rc<dyn Host>,
    entry_triggers: Triggers,
    data_triggers: Triggers,
    /// Counts the resets, the removals and the jumps in time, which nothing that was shown may outlast.
    pub era: Cell<u64>,
    pub new_era: ArcTrigger,
}

/// A trigger leaves when it fires, and its readers make another as they rerun.
#[derive(Default)]
struct Triggers(RefCell<HashMap<Key, ArcTrigger>>);

impl Triggers {
    fn track(&self, key: &Key) {
        self.0.borrow_mut().entry(key.clone()).or_default().track();
    }

    fn wake(&self, key: &Key) {
        let trigger = self.0.borrow_mut().remove(key);
        trigger.inspect(Notify::notify);
    }

    fn wake_all(&self) {
        self.0.take().values().for_each(Notify::notify);
    }
}

/// A store with its root's type put aside.
pub(in crate::hooks) trait QueryStore {
    fn entry(&self, key: &Key) -> Option<Entry>;
    fn send(&self, action: QueryAction);
    /// Polls `future` for as long as the store lives, without counting it as work.
    fn wait(&self, future: LocalBoxFuture<'static, ()>);
    fn release_and_spare(&self, watches: HashMap<Key, Watch>);
}

impl<R: Has<Queries>> QueryStore for Store<R> {
    fn entry(&self, key: &Key) -> Option<Entry> {
        self.select(|root| root.slice().entries.get(key).cloned())
    }

    fn send(&self, action: QueryAction) {
        self.dispatch(R::wrap(action));
    }

    fn wait(&self, future: LocalBoxFuture<'static, ()>) {
        self.thunk(async |cx| cx.idle(future).await);
    }

    fn release_and_spare(&self, watches: HashMap<Key, Watch>) {
        self.batch(|| Runtime::of(self).spare(watches.into_keys().collect()));
    }
}

/// The cache of the store that a parent provides, and what runs its queries.
#[track_caller]
pub(super) fn use_cache<R: Has<Queries>>() -> (Rc<Cache>, Rc<Runtime<R>>) {
    let provided = expect_provided::<Arc<Provided<R>>, R>();
    // First, so that it hears of each action before the hooks do.
    let runtime = Runtime::of(&provided.store);
    let (cache, _) = provided.cache.filled.get_or_init(|| {
        let (entry_triggers, data_triggers, era, new_era) = Default::default();
        let host = provided.cache.host.take().unwrap_or_else(|| Rc::new(Browser));
        let cache = Rc::new(Cache {
            store: Rc::new(provided.store.unowned()),
            host,
            entry_triggers,
            data_triggers,
            era,
            new_era,
        });
        cache.host.connect(&cache.store);
        let follower = Rc::clone(&cache);
        (cache, provided.store.subscribe(move |notice| follower.follow(notice)))
    });
    (Rc::clone(cache), runtime)
}

impl Cache {
    /// The caller reruns when this entry changes.
    pub fn entry(&self, key: &Key) -> Entry {
        self.entry_triggers.track(key);
        self.read(key)
    }

    /// The caller reruns when the entry's data or its number of pages changes, but not when only its request moves on.
    pub fn entry_for_data(&self, key: &Key) -> Entry {
        self.data_triggers.track(key);
        self.read(key)
    }

    fn read(&self, key: &Key) -> Entry {
        self.host.entry(key).or_else(|| self.store.entry(key)).unwrap_or_default()
    }

    pub fn dispatch(&self, action: QueryAction) {
        self.store.send(action);
    }

    fn follow<R: Has<Queries>>(&self, notice: &Notice<R>) {
        let action = notice.action.and_then(R::peek);
        if notice.is_time_travel()
            || matches!(action, Some(QueryAction::Reset | QueryAction::Clear | QueryAction::Remove(_)))
        {
            self.era.set(self.era.get() + 1);
            self.new_era.notify();
        }
        match action {
            Some(QueryAction::Step(Step { meta: key, stage: Progress::Request | Progress::Receiving(_) })) => {
                self.entry_triggers.wake(key);
            }
            Some(QueryAction::Invalidate(Target::Keys(keys))) => {
                for key in keys {
                    self.entry_triggers.wake(key);
                }
            }
            Some(QueryAction::Invalidate(_)) => self.entry_triggers.wake_all(),
            Some(QueryAction::Step(Step { meta: key, .. }) | QueryAction::Remove(key)) => self.wake(key),
            Some(QueryAction::Evict(keys)) => keys.iter().for_each(|key| self.wake(key)),
            Some(QueryAction::Mutation(_) | QueryAction::Focused | QueryAction::Reconnected) => {}
            _ if notice.changed.contains(R::INDEX) => {
                self.data_triggers.wake_all();
                self.entry_triggers.wake_all();
            }
            _ => {}
        }
    }

    fn wake(&self, key: &Key) {
        self.data_triggers.wake(key);
        self.entry_triggers.wake(key);
    }
}
