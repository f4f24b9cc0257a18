//! How edits reach the cache. Each step runs in the store's queue, after what was dispatched before it.

use std::rc::Rc;

use super::crossing::Crossing;
use super::overlay::{Change, Edit, Overlay, Verdict, Weighed};
use super::{Key, Progress, Queries, QueryAction, Runtime, Status, Target};
use crate::Has;
use crate::effect::Scope;

impl<R: Has<Queries>> Runtime<R> {
    pub(super) fn for_each_later(self: &Rc<Self>, keys: Vec<Key>, step: impl Fn(&Self, &Key) + 'static) {
        let runtime = Rc::clone(self);
        self.store.after_queued(move |_| keys.iter().for_each(|key| step(&runtime, key)));
    }

    pub(super) fn begin_edit(&self, key: &Key, edit: &Rc<Edit>) {
        let data = self.weighed(key);
        self.overlays.borrow_mut().entry(key.clone()).or_insert_with(|| Overlay::over(data)).add(Rc::clone(edit));
        self.show_edits(key);
    }

    pub(super) fn end_edit(&self, key: &Key, edit: &Rc<Edit>, verdict: Verdict, task: &Scope) {
        if verdict != Verdict::Refused {
            // Under its own name, it would hide an earlier change from the task's next write.
            self.note_write(key, (self.crossing(key, task) == Crossing::None).then_some(task.id));
        }
        let Some(settled) =
            self.overlay(key, |overlay| overlay.has(edit).then(|| overlay.end(edit, verdict))).flatten()
        else {
            // It has missed this entry, which may be from before the mutation.
            if verdict != Verdict::Refused {
                self.fetch_anew(key);
            }
            return;
        };
        let is_unsure = self.entry(key, |entry| Some(entry.error.is_some() || entry.status.is_fetching)) == Some(true);
        let mut needs_refetch = is_unsure && (settled.is_some() || verdict == Verdict::Confirmed);
        if let Some(data) = settled {
            self.write(key, data);
        }
        if self.overlay(key, |overlay| overlay.is_empty()) == Some(true) {
            needs_refetch |= self.overlays.borrow_mut().remove(key).is_some_and(|overlay| overlay.needs_refetch());
        }
        self.show_edits(key);
        if needs_refetch {
            self.fetch_anew(key);
        }
    }

    /// `at_call` is how the write stood when `task` asked for it.
    pub(super) fn set(&self, key: &Key, update: Progress, task: &Scope, at_call: Crossing) {
        self.checked_write(key, task, at_call, |crossing| {
            if crossing != Crossing::Overtaken || self.weighed(key).is_none() {
                self.store.run_now(R::wrap(QueryAction::step(key.clone(), update)));
            }
        });
    }

    /// Changes the confirmed data, beneath any optimistic edits.
    pub(super) fn edit(&self, key: &Key, change: &Change, task: &Scope, at_call: Crossing) {
        self.checked_write(key, task, at_call, |_| {
            let is_fetching =
                self.watched(key).and_then(|watched| watched.open_request(|request| !self.is_own(request)));
            // The write clears the error, and must not make data that failed to refresh look sound.
            let has_failed = self.entry(key, |entry| Some(entry.data.is_some() && entry.error.is_some()));
            if let Some(data) = self.weighed(key).and_then(|(data, _)| change(&data)) {
                self.write(key, data);
                if self.overlay(key, |overlay| overlay.receive_change(change)).is_some() {
                    self.show_edits(key);
                }
            }
            if is_fetching.or(has_failed) == Some(true) {
                self.invalidate(key);
            }
        });
    }

    fn checked_write(&self, key: &Key, task: &Scope, at_call: Crossing, write: impl FnOnce(Crossing)) {
        if self.store.is_before_reset(task) {
            return self.invalidate(key);
        }
        let crossing = at_call.max(self.crossing(key, task));
        write(crossing);
        if crossing != Crossing::None {
            self.fetch_anew(key);
        }
        self.note_write(key, Some(task.id));
    }

    pub(super) fn crossing(&self, key: &Key, task: &Scope) -> Crossing {
        self.changes.borrow().crossing(key, task)
    }

    fn note_write(&self, key: &Key, writer: Option<u64>) {
        let turn = self.store.core.turn.get();
        self.store.select(|root| self.changes.borrow_mut().note_write(key, writer, turn, root.slice()));
    }

    pub(super) fn note_invalidation(&self, target: &Target) {
        let turn = self.store.core.turn.get();
        self.store.select(|root| self.changes.borrow_mut().note_invalidation(target, turn, root.slice()));
    }

    pub(super) fn follow_data(self: &Rc<Self>, key: &Key, progress: &Progress) {
        let (Progress::Success { data, weight, .. } | Progress::Update { data, weight, .. }) = progress else { return };
        let is_fetched =
            self.watched(key).and_then(|watched| watched.open_request(|request| self.is_own(request))) == Some(true);
        let receive = |overlay: &mut Overlay| overlay.receive((data.clone(), *weight), is_fetched);
        if !self.is_editing.get() && self.overlay(key, receive).is_some() {
            self.for_each_later(vec![key.clone()], Self::show_edits);
        }
    }

    /// For an entry that was evicted or replaced.
    pub(super) fn rebase_edits(&self, key: &Key) {
        let data = self.weighed(key);
        self.overlay(key, |overlay| overlay.start_over(data));
    }

    pub(super) fn overlay<T>(&self, key: &Key, visit: impl FnOnce(&mut Overlay) -> T) -> Option<T> {
        // Taken out, since an edit is the app's code.
        let (key, mut overlay) = self.overlays.borrow_mut().remove_entry(key)?;
        let value = visit(&mut overlay);
        self.overlays.borrow_mut().insert(key, overlay);
        Some(value)
    }

    fn weighed(&self, key: &Key) -> Option<Weighed> {
        self.entry(key, |entry| Some((entry.data.clone()?, entry.weight)))
    }

    fn show_edits(&self, key: &Key) {
        if self.weighed(key).is_some() {
            let shown = self.overlay(key, |overlay| overlay.shown()).flatten();
            self.store.run_now(R::wrap(QueryAction::step(key.clone(), Progress::Optimistic(shown))));
        }
    }

    /// An edit leaves the data as old as it was, and as much in doubt.
    fn write(&self, key: &Key, (data, weight): Weighed) {
        let Some(Status { fetched_at: Some(fetched_at), is_invalidated, .. }) =
            self.entry(key, |entry| Some(entry.status))
        else {
            return;
        };
        self.is_editing.set(true);
        self.store.run_now(R::wrap(QueryAction::step(key.clone(), Progress::Update { data, fetched_at, weight })));
        self.is_editing.set(false);
        if is_invalidated {
            self.store.run_now(R::wrap(QueryAction::step(key.clone(), Progress::Outdated)));
        }
    }

    /// The open request never lands, since its reply could undo the mutation.
    fn fetch_anew(&self, key: &Key) {
        self.watched(key).inspect(|watched| watched.abort());
        self.invalidate(key);
    }

    fn invalidate(&self, key: &Key) {
        if !self.watched(key).is_some_and(|watched| watched.is_dormant.get()) {
            self.store.run_now(R::wrap(QueryAction::Invalidate(Target::Keys(vec![key.clone()]))));
        }
    }
}
