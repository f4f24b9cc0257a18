//! The border between one user and the next. A task from before it cannot write to the cache.

use super::watched::Watched;
use super::{Progress, Queries, QueryAction, Runtime, Target};
use crate::{Has, Next, Step, Store};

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
        let turn = self.store.core.turn.get();
        self.store.core.last_reset.set(turn);
        // A task that signs in or out belongs to both sides.
        for task in self.store.causes().tasks() {
            task.since.update(|since| since.max(turn));
        }
        self.overlays.take();
        self.unwatched.take();
        self.for_watched(&Target::Everything, &Watched::abort);
        self.for_watched(&Target::Everything, &|watched| self.fetch_if_due(watched));
    }
}
