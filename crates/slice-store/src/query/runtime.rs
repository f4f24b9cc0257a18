//! Who watches what, and the requests under way. This is kept out of the state, which time travel replaces.

use std::any::TypeId;
use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;

use super::cache::Entry;
use super::crossing::Changes;
use super::eviction::Unwatched;
use super::key::in_order;
use super::overlay::Overlay;
use super::tab::{follow_browser, is_tab_hidden};
use super::watched::{Waiter, Watched};
use super::{Definition, Key, Progress, Queries, Query, QueryAction, Target, Value};
use crate::effect::Mailbox;
use crate::store::Flow;
use crate::{Has, Notice, Root, Step, Store, Subscription, Task};

/// Keeps a query loaded, until it is dropped. Made by [`Store::watch`].
#[must_use = "dropping a watch aborts its request"]
pub struct Watch {
    _end: Subscription,
}

pub(crate) struct Runtime<R: Root> {
    pub store: Store<R>,
    all_watched: RefCell<HashMap<Key, Rc<Watched<R>>>>,
    watched_so_far: Cell<u64>,
    pub(super) unwatched: RefCell<Unwatched>,
    kinds: RefCell<HashMap<&'static str, TypeId>>,
    pub(super) overlays: RefCell<HashMap<Key, Overlay>>,
    pub(super) changes: RefCell<Changes>,
    /// Whether the update that is being applied is an edit's.
    pub(super) is_editing: Cell<bool>,
    /// When the latest reset was, if a request led to it.
    pub(super) reset_by_request_at: Cell<Option<u64>>,
}

impl<R: Has<Queries>> Runtime<R> {
    /// The store's runtime, which starts on first use.
    pub fn of(store: &Store<R>) -> Rc<Self> {
        let running = store.core.queries.borrow().upgrade();
        running.unwrap_or_else(|| Self::start(store))
    }

    fn start(store: &Store<R>) -> Rc<Self> {
        let runtime = Rc::new(Self {
            store: store.unowned(),
            all_watched: RefCell::default(),
            watched_so_far: Cell::default(),
            unwatched: RefCell::default(),
            kinds: RefCell::default(),
            overlays: RefCell::default(),
            changes: RefCell::default(),
            is_editing: Cell::default(),
            reset_by_request_at: Cell::default(),
        });
        store.core.queries.replace(Rc::downgrade(&runtime));
        let follower = Rc::clone(&runtime);
        let events = follow_browser(store.unowned());
        let following = store.subscribe(move |notice| {
            let _owned_by_the_store = &events;
            follower.follow(notice);
        });
        following.keep();
        runtime.file_all();
        runtime
    }

    pub fn watch(self: &Rc<Self>, definition: Definition<R>) -> Watch {
        let (watched, watch) = self.join(definition);
        // Only the first: a component that appears with the data must not have it fetched again.
        if watched.is_dormant.replace(false) || watched.watchers.get() == 1 {
            self.fetch_if_due(&watched);
        }
        watch
    }

    /// Like `watch`, but a server's data or error stands, however old: the page that shows it has only just arrived.
    #[cfg(feature = "hydration")]
    pub fn take_over(self: &Rc<Self>, definition: Definition<R>) -> Watch {
        let (watched, watch) = self.join(definition);
        let stands = |entry: &Entry| {
            let has_outcome = entry.error.is_some() || entry.data.as_ref().is_some_and(watched.definition.can_read);
            Some(has_outcome && !entry.status.is_invalidated)
        };
        if self.entry(&watched.definition.key, stands) != Some(true) {
            self.fetch_if_due(&watched);
        }
        watch
    }

    /// The data, without optimistic edits, or the error: at once if the data is fresh, and otherwise after a request.
    pub(super) async fn outcome(self: &Rc<Self>, definition: Definition<R>) -> Result<Value, Value> {
        let ((watched, _watch), outcome) = (self.join(definition), Mailbox::new());
        watched.is_dormant.set(false);
        let skips_one = watched.open_request(|request| request.is_outdated) == Some(true);
        watched.waiters.borrow_mut().push(Waiter { outcome: Rc::clone(&outcome), skips_one });
        self.fetch_if_due(&watched);
        outcome.receive().await
    }

    pub(super) fn watched(&self, key: &Key) -> Option<Rc<Watched<R>>> {
        self.all_watched.borrow().get(key).cloned()
    }

    pub(super) fn entry<T>(&self, key: &Key, read: impl FnOnce(&Entry) -> Option<T>) -> Option<T> {
        self.store.select(|root| root.slice().entries.get(key).and_then(read))
    }

    pub(super) fn report(&self, key: &Key, progress: Progress) {
        self.store.dispatch(R::wrap(QueryAction::step(key.clone(), progress)));
    }

    pub(super) fn is_live(&self) -> bool {
        !self.store.is_paused() && !self.store.core.executor.is_shut_down()
    }

    pub(super) fn now(&self) -> u64 {
        self.store.core.settings.clock.now()
    }

    #[track_caller]
    pub fn check_name<Q: Query>(&self) {
        self.check_kind(Q::NAME, TypeId::of::<Q>());
    }

    #[track_caller]
    fn check_kind(&self, name: &'static str, kind: TypeId) {
        let known = *self.kinds.borrow_mut().entry(name).or_insert(kind);
        assert!(known == kind, "two queries are named `{name}`; change one's `NAME`");
    }

    fn join(self: &Rc<Self>, definition: Definition<R>) -> (Rc<Watched<R>>, Watch) {
        let watched = self.watched(&definition.key).unwrap_or_else(|| self.add(definition));
        watched.watchers.set(watched.watchers.get() + 1);
        let runtime = Rc::clone(self);
        let joined = Rc::clone(&watched);
        (watched, Watch { _end: Subscription::new(move || runtime.tidy(&joined)) })
    }

    fn add(self: &Rc<Self>, definition: Definition<R>) -> Rc<Watched<R>> {
        let watched = Rc::new(Watched::new(definition, self.watched_so_far.replace(self.watched_so_far.get() + 1)));
        self.unwatched.borrow_mut().remove(&watched.definition.key);
        self.all_watched.borrow_mut().insert(watched.definition.key.clone(), Rc::clone(&watched));
        if let Some(pause) = watched.definition.refresh_every {
            let runtime = Rc::clone(self);
            let polled = Rc::clone(&watched);
            watched.interval.set(Some(self.store.thunk(async move |cx| {
                loop {
                    cx.idle(cx.delay(pause)).await;
                    if !polled.is_fetching() && !is_tab_hidden() {
                        runtime.fetch(&polled);
                    }
                }
            })));
        }
        watched
    }

    fn tidy(self: &Rc<Self>, watched: &Watched<R>) {
        let was_tidying = self.store.core.is_tidying.replace(true);
        self.store.batch(|| self.release(watched));
        self.store.core.is_tidying.set(was_tidying);
    }

    fn release(self: &Rc<Self>, watched: &Watched<R>) {
        if watched.watchers.replace(watched.watchers.get() - 1) > 1 {
            return;
        }
        self.all_watched.borrow_mut().remove(&watched.definition.key);
        self.file(&watched.definition.key);
        self.cancel(watched);
        watched.interval.take().iter().for_each(Task::cancel);
        self.evict_later();
    }

    /// Each is looked up in its turn, since restarting one request releases the queries that it awaited.
    pub(super) fn for_watched(&self, target: &Target, visit: &dyn Fn(&Watched<R>)) {
        let numbered = |watched: &Rc<Watched<R>>| (watched.number, watched.definition.key.clone());
        let all_watched = self.all_watched.borrow();
        let keys = match target {
            Target::Keys(keys) => keys.iter().filter_map(|key| all_watched.get(key)).map(numbered).collect(),
            _ => {
                all_watched.values().filter(|watched| target.contains(&watched.definition.key)).map(numbered).collect()
            }
        };
        drop(all_watched);
        in_order(keys).filter_map(|key| self.watched(&key)).for_each(|watched| visit(&watched));
    }

    fn follow(self: &Rc<Self>, notice: &Notice<R>) {
        if self.store.core.flow.get() == Flow::Resuming {
            self.for_watched(&Target::Everything, &|watched| self.fetch_if_due(watched));
        }
        if notice.is_time_travel() {
            // A reply would land in the past, and end the stay there.
            self.for_watched(&Target::Everything, &Watched::abort);
        }
        match notice.action.and_then(R::peek) {
            Some(QueryAction::Step(Step { meta: key, stage })) => self.follow_step(key, stage),
            Some(QueryAction::Invalidate(target)) => {
                self.note_invalidation(target);
                self.for_watched(target, &|watched| self.fetch_invalidated(watched));
            }
            Some(QueryAction::Remove(key)) => {
                self.watched(key).inspect(|watched| watched.fall_dormant());
                self.note_invalidation(&Target::Keys(vec![key.clone()]));
                self.file(key);
                self.rebase_edits(key);
            }
            Some(QueryAction::Evict(keys)) => {
                for key in keys {
                    self.file(key);
                    self.rebase_edits(key);
                }
                self.for_watched(&Target::Keys(keys.clone()), &|watched| self.fetch(watched));
            }
            Some(QueryAction::Reset) => self.reset(),
            Some(QueryAction::Clear) => self.clear(),
            Some(QueryAction::Focused) => self.for_watched(&Target::Everything, &|watched| self.fetch_if_due(watched)),
            Some(QueryAction::Reconnected) => self.for_watched(&Target::Everything, &|watched| {
                let is_waiting = self.entry(&watched.definition.key, |entry| entry.status.retry_at).is_some();
                if is_waiting { self.fetch(watched) } else { self.fetch_if_due(watched) }
            }),
            None if notice.changed.contains(R::INDEX) => {
                self.file_all();
                let edited: Vec<_> = self.overlays.borrow().keys().cloned().collect();
                for key in &edited {
                    self.rebase_edits(key);
                }
            }
            Some(QueryAction::Mutation(_)) | None => {}
        }
    }

    fn follow_step(self: &Rc<Self>, key: &Key, progress: &Progress) {
        self.follow_data(key, progress);
        if let Some(watched) = self.watched(key) {
            self.follow_request(&watched, progress);
        } else {
            self.file(key);
            self.evict_later();
        }
    }
}
