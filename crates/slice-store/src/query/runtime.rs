//! Who watches what, and the requests under way. This is kept out of the state, which time travel replaces.

use std::any::TypeId;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::cache::Entry;
use super::effects::Edit;
use super::eviction::Unwatched;
use super::{Definition, Key, Progress, Queries, QueryAction};
use crate::store::Flow;
use crate::{Context, Has, Notice, Root, Step, Store, Subscription, Task};

/// Keeps a query loaded, until it is dropped. Made by [`Store::watch`].
#[must_use = "dropping a watch aborts its request"]
pub struct Watch {
    _end: Subscription,
}

pub(crate) struct Runtime<R: Root> {
    pub(super) store: Store<R>,
    needs: RefCell<Vec<Rc<Need<R>>>>,
    pub(super) unwatched: RefCell<Unwatched>,
    kinds: RefCell<Vec<(String, TypeId)>>,
    pub(super) edits: RefCell<Vec<Rc<Edit>>>,
}

/// A query that has watchers.
pub(super) struct Need<R: Root> {
    definition: Definition<R>,
    watchers: Cell<usize>,
    request: RefCell<Option<Task<()>>>,
    interval: Cell<Option<Task<()>>>,
}

impl<R: Root> Need<R> {
    fn is_fetching(&self) -> bool {
        self.request.borrow().as_ref().is_some_and(Task::is_running)
    }
}

impl<R: Has<Queries>> Runtime<R> {
    /// The store's runtime, which starts on first use.
    pub fn of(store: &Store<R>) -> Rc<Self> {
        let running = store.core.queries.borrow().upgrade();
        running.unwrap_or_else(|| Self::start(store))
    }

    fn start(store: &Store<R>) -> Rc<Self> {
        let (needs, unwatched, kinds, edits) = Default::default();
        let runtime = Rc::new(Self { store: store.unowned(), needs, unwatched, kinds, edits });
        store.core.queries.replace(Rc::downgrade(&runtime));
        let (follower, events) = (Rc::clone(&runtime), follow_browser(store.unowned()));
        let following = store.subscribe(move |notice| {
            let _owned_by_the_store = &events;
            follower.follow(notice);
        });
        following.keep();
        runtime.file_all();
        runtime
    }

    pub fn watch(self: &Rc<Self>, definition: Definition<R>) -> Watch {
        self.check_name(&definition);
        let need = self.need(&definition.key).unwrap_or_else(|| self.add(definition));
        need.watchers.set(need.watchers.get() + 1);
        // Only the first: a component that appears with the data must not have it fetched again.
        if need.watchers.get() == 1 {
            self.fetch_if_due(&need);
        }
        let runtime = Rc::clone(self);
        Watch { _end: Subscription::new(move || runtime.store.batch(|| runtime.release(&need))) }
    }

    /// For a caller that waits for the outcome, and so cannot do with what is stale.
    pub(super) fn demand(&self, key: &Key) {
        if let Some(need) = self.need(key) {
            self.fetch_if_due(&need);
        }
    }

    pub(super) fn is_fetching(&self, key: &Key) -> bool {
        self.need(key).is_some_and(|need| need.is_fetching())
    }

    pub(super) fn entry<T>(&self, key: &Key, read: impl FnOnce(&Entry) -> Option<T>) -> Option<T> {
        self.store.select(|root| root.slice().entries.get(key).and_then(read))
    }

    fn report(&self, key: &Key, progress: Progress) {
        self.store.dispatch(R::wrap(QueryAction::step(key.clone(), progress)));
    }

    fn check_name(&self, definition: &Definition<R>) {
        let (name, mut kinds) = (definition.key.name(), self.kinds.borrow_mut());
        match kinds.iter().find(|(known, _)| known == name) {
            Some((_, kind)) => assert!(*kind == definition.kind, "two queries are named `{name}`; change one's `NAME`"),
            None => kinds.push((name.into(), definition.kind)),
        }
    }

    pub(super) fn need(&self, key: &Key) -> Option<Rc<Need<R>>> {
        self.needs.borrow().iter().find(|need| need.definition.key == *key).cloned()
    }

    fn add(self: &Rc<Self>, definition: Definition<R>) -> Rc<Need<R>> {
        let (watchers, request, interval) = Default::default();
        self.unwatched.borrow_mut().remove(&definition.key);
        let need = Rc::new(Need { definition, watchers, request, interval });
        self.needs.borrow_mut().push(Rc::clone(&need));
        if let Some(pause) = need.definition.refresh_every {
            let (runtime, polled) = (Rc::clone(self), Rc::clone(&need));
            need.interval.set(Some(self.store.thunk(async move |cx| {
                loop {
                    cx.idle(cx.delay(pause)).await;
                    if !polled.is_fetching() && !is_tab_hidden() {
                        runtime.fetch(&polled);
                    }
                }
            })));
        }
        need
    }

    fn release(self: &Rc<Self>, need: &Rc<Need<R>>) {
        if need.watchers.replace(need.watchers.get() - 1) > 1 {
            return;
        }
        let key = &need.definition.key;
        self.needs.borrow_mut().retain(|other| !Rc::ptr_eq(other, need));
        self.file(key);
        if need.is_fetching() && self.is_live() {
            self.report(key, Progress::Cancel);
        }
        [need.request.take(), need.interval.take()].iter().flatten().for_each(Task::cancel);
        self.evict_later();
    }

    pub(super) fn is_live(&self) -> bool {
        !self.store.is_paused() && !self.store.core.executor.is_shut_down()
    }

    fn fetch_if_due(&self, need: &Need<R>) {
        let now = self.store.core.settings.clock.now();
        let is_met = self.entry(&need.definition.key, |entry| Some(need.definition.is_met_by(entry, now)));
        if is_met != Some(true) && !need.is_fetching() {
            self.fetch(need);
        }
    }

    /// A request under way is aborted: its reply may be from before the reason for this one.
    fn fetch(&self, need: &Need<R>) {
        if !self.is_live() {
            return;
        }
        let Definition { key, fetch, .. } = need.definition.clone();
        let step = {
            let key = key.clone();
            move |progress| R::wrap(QueryAction::step(key.clone(), progress))
        };
        self.store.batch(|| {
            need.request.take().iter().for_each(Task::cancel);
            let request = self.store.thunk(async move |cx: Context<R>| {
                cx.put(step(Progress::Request)).await;
                cx.put(step(fetch(cx.clone(), key).await)).await;
            });
            need.request.replace(Some(request));
        });
    }

    fn follow(self: &Rc<Self>, notice: &Notice<R>) {
        let needs = || self.needs.borrow().clone();
        if self.store.core.flow.get() == Flow::Resuming {
            for need in needs() {
                self.fetch_if_due(&need);
            }
        }
        if notice.is_time_travel() {
            // A reply would land in the past, and end the stay there.
            needs().iter().filter_map(|need| need.request.take()).for_each(|request| request.cancel());
        }
        let action = notice.action.and_then(R::peek);
        if action.is_none() && notice.changed.contains(R::INDEX) {
            self.file_all();
        }
        match action {
            Some(QueryAction::Step(Step { meta: key, stage })) => {
                if let (Progress::Success { .. } | Progress::Error(_), Some(need)) = (stage, self.need(key)) {
                    // Its task ends only after this round, and those who await the query run before that.
                    need.request.take();
                }
                self.file(key);
                if matches!(stage, Progress::Success { .. } | Progress::Update { .. }) {
                    self.show_edits(key, false);
                    self.evict_later();
                }
            }
            Some(QueryAction::Invalidate(target)) => {
                needs().iter().filter(|need| target.contains(&need.definition.key)).for_each(|need| self.fetch(need));
            }
            Some(action @ (QueryAction::Focused | QueryAction::Reconnected)) => {
                for need in needs() {
                    let is_waiting = self.entry(&need.definition.key, |entry| entry.status.retry_at).is_some();
                    if is_waiting && *action == QueryAction::Reconnected {
                        self.fetch(&need);
                    } else {
                        self.fetch_if_due(&need);
                    }
                }
            }
            Some(QueryAction::Evict(keys)) => keys.iter().for_each(|key| self.file(key)),
            None => {}
        }
    }
}

#[cfg(all(feature = "browser", target_arch = "wasm32"))]
fn is_tab_hidden() -> bool {
    web_sys::window().and_then(|window| window.document()).is_some_and(|document| document.hidden())
}

#[cfg(all(feature = "browser", target_arch = "wasm32"))]
fn follow_browser<R: Has<Queries>>(store: Store<R>) -> Subscription {
    let report = move |event: web_sys::Event| match event.type_().as_str() {
        _ if store.is_paused() => {}
        "online" => store.dispatch(R::wrap(QueryAction::Reconnected)),
        _ if is_tab_hidden() => {}
        _ => store.dispatch(R::wrap(QueryAction::Focused)),
    };
    crate::browser::listen(&["online", "visibilitychange"], Box::new(report))
}

#[cfg(not(all(feature = "browser", target_arch = "wasm32")))]
fn is_tab_hidden() -> bool {
    false
}

#[cfg(not(all(feature = "browser", target_arch = "wasm32")))]
fn follow_browser<R: Root>(_: Store<R>) -> Subscription {
    Subscription::new(|| ())
}
