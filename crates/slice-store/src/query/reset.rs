//! The border between one user and the next. A task from before it cannot write to the cache.

use std::cell::RefCell;

use super::watched::Watched;
use super::{Progress, Queries, QueryAction, Runtime, Target};
use crate::{Builder, Has, Next, Slice, Step, Store};

/// A request that leads to a reset within this time of another is taken to be going round in a circle.
const CIRCLE_MS: u64 = 60_000;

impl<R: Has<Queries>> Builder<R> {
    /// Empties the query cache whenever `user` gives another user, be it after an action or after another tab's change.
    ///
    /// It dispatches [`Reset`](QueryAction::Reset) for a new user, and [`Clear`](QueryAction::Clear) for `None`. Give it
    /// the user's id rather than a token, so that a token's refresh empties nothing.
    pub fn queries_per_user<S: Slice, U: PartialEq + 'static>(self, user: impl Fn(&S) -> Option<U> + 'static) -> Self
    where
        R: Has<S>,
    {
        self.on_build(move |store| {
            let user = move |store: &Store<R>| store.select(|root| user(Has::<S>::slice(root)));
            let last = RefCell::new(user(store));
            let following = store.subscribe(move |notice| {
                if !notice.changed.contains(<R as Has<S>>::INDEX) {
                    return;
                }
                let before = last.replace(user(notice.store));
                if before != *last.borrow() && !notice.is_time_travel() {
                    let action = if last.borrow().is_some() { QueryAction::Reset } else { QueryAction::Clear };
                    notice.store.dispatch(<R as Has<Queries>>::wrap(action));
                }
            });
            following.keep();
        })
    }
}

/// Middleware that turns such a write into an invalidation, since the server may have changed all the same.
pub(super) fn refuse_old_writes<R: Has<Queries>>(store: &Store<R>, action: R::Action, next: &Next<R>) {
    match R::peek(&action) {
        Some(QueryAction::Step(Step { meta: key, stage: Progress::Update { .. } }))
            if store.is_sent_from_before_reset() =>
        {
            next.run(R::wrap(QueryAction::Invalidate(Target::Keys(vec![key.clone()]))));
        }
        _ => next.run(action),
    }
}

impl<R: Has<Queries>> Runtime<R> {
    pub(super) fn reset(&self) {
        let now = self.store.causes().tasks().any(|task| task.is_request.get()).then(|| self.now());
        let before = self.reset_by_request_at.replace(now);
        self.clear();
        if now.zip(before).is_none_or(|(now, before)| now.abs_diff(before) >= CIRCLE_MS) {
            self.for_watched(&Target::Everything, &|watched| watched.is_dormant.set(false));
            self.for_watched(&Target::Everything, &|watched| self.fetch_if_due(watched));
        }
    }

    pub(super) fn clear(&self) {
        let turn = self.store.core.turn.get();
        self.store.core.last_reset.set(turn);
        // A task that signs in or out belongs to both sides.
        for task in self.store.causes().tasks() {
            task.since.update(|since| since.max(turn));
        }
        self.overlays.take();
        self.changes.take();
        self.unwatched.take();
        self.for_watched(&Target::Everything, &Watched::fall_dormant);
    }
}
