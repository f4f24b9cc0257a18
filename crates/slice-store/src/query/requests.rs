//! When a request starts, and which of two that cross counts. A key has at most one open request.

use super::watched::{Request, Watched};
use super::{Definition, Key, Progress, Queries, QueryAction, Runtime};
use crate::{Context, Has};

/// For so long an invalidation restarts the request. Under a steady stream of them none would ever finish, so after
/// that it is left to, and another follows.
const PATIENCE_MS: u64 = 1000;

impl<R: Has<Queries>> Runtime<R> {
    pub(super) fn fetch_if_due(&self, watched: &Watched<R>) {
        if watched.is_fetching() {
            return;
        }
        let now = self.now();
        if self.entry(&watched.definition.key, |entry| Some(watched.definition.is_met_by(entry, now))) == Some(true) {
            self.answer_waiters(watched);
        } else {
            self.fetch(watched);
        }
    }

    /// An open request is aborted: its reply may be from before the reason for this one.
    pub(super) fn fetch(&self, watched: &Watched<R>) {
        self.start_request(watched, None);
    }

    pub(super) fn fetch_invalidated(&self, watched: &Watched<R>) {
        if !self.store.is_sent_from_before_reset() {
            watched.is_dormant.set(false);
        }
        let now = self.now();
        let overtaken_since = watched.open_request(|request| request.overtaken_since.unwrap_or(now));
        let is_waiting = self.entry(&watched.definition.key, |entry| entry.status.retry_at).is_some();
        if !is_waiting && overtaken_since.is_some_and(|since| now.saturating_sub(since) >= PATIENCE_MS) {
            watched.open_request(|request| request.is_outdated = true);
        } else {
            self.start_request(watched, overtaken_since);
        }
    }

    fn start_request(&self, watched: &Watched<R>, overtaken_since: Option<u64>) {
        if !self.is_live() || watched.is_dormant.get() {
            return;
        }
        let Definition { key, fetch, .. } = watched.definition.clone();
        let is_first_load = self.entry(&key, |entry| entry.status.fetched_at).is_none();
        let step = |key: &Key, progress| R::wrap(QueryAction::step(key.clone(), progress));
        self.store.batch(|| {
            watched.abort();
            let task = self.store.thunk(async move |cx: Context<R>| {
                // Its failure is no doing of whoever asked for it.
                cx.scope.causes.take();
                cx.scope.is_request.set(true);
                cx.put(step(&key, Progress::Request)).await;
                cx.put(step(&key, fetch(cx.clone(), key.clone()).await)).await;
            });
            let started_at = self.now();
            let request =
                Request { task, is_open: true, started_at, is_first_load, overtaken_since, is_outdated: false };
            watched.request.replace(Some(request));
        });
    }

    /// Follows a step that has just been applied to the entry of `need`.
    pub(super) fn follow_request(&self, watched: &Watched<R>, progress: &Progress) {
        watched.is_dormant.set(watched.is_dormant.get() && !matches!(progress, Progress::Update { .. }));
        let supersedes = |request: &mut Request| match progress {
            _ if self.is_own(request) || self.is_editing.get() => false,
            // An older copy is for showing meanwhile.
            Progress::Update { fetched_at, .. } => !request.is_first_load || *fetched_at >= request.started_at,
            _ => matches!(progress, Progress::Success { .. } | Progress::Error(_)),
        };
        if watched.open_request(supersedes) == Some(true) {
            self.cancel(watched);
            self.answer_waiters(watched);
        } else if let Progress::Success { .. } | Progress::Error(_) = progress {
            let outdated_since = watched.open_request(|request| {
                request.is_open = false;
                request.overtaken_since.filter(|_| request.is_outdated)
            });
            self.answer_waiters(watched);
            if let Some(since @ Some(_)) = outdated_since {
                // The reply has cleared the mark, which must stand if the next request is aborted.
                self.report(&watched.definition.key, Progress::Outdated);
                self.start_request(watched, since);
            }
        }
    }

    /// Whether the action that is being applied comes from `request`.
    pub(super) fn is_own(&self, request: &Request) -> bool {
        self.store.is_sent_by(request.task.id)
    }

    /// Aborts, and tells the reducers.
    pub(super) fn cancel(&self, watched: &Watched<R>) {
        if watched.is_fetching() && self.is_live() {
            self.report(&watched.definition.key, Progress::Cancel);
        }
        watched.abort();
    }

    fn answer_waiters(&self, watched: &Watched<R>) {
        if watched.waiters.borrow().is_empty() || self.store.is_paused() {
            return;
        }
        let key = &watched.definition.key;
        let trusted = self.overlay(key, |overlay| Some(overlay.trusted.clone()?.0)).flatten();
        let outcome = self.entry(key, |entry| entry.error.clone().map(Err).or(trusted.or(entry.data.clone()).map(Ok)));
        let Some(outcome) = outcome else { return };
        watched.waiters.borrow_mut().retain(|waiter| {
            if !waiter.skips_one {
                waiter.outcome.send(outcome.clone());
            }
            waiter.skips_one
        });
    }
}
