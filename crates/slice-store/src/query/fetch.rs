use std::cell::Cell;
use std::marker::PhantomData;
use std::ops::Deref;
use std::rc::Rc;

use super::{Key, Progress, Queries, Query, QueryAction, Status, Value};
use crate::{Context, Has};

/// What [`Query::fetch`] works with: an effect's [`Context`], and ways to report before it ends.
pub struct Fetch<Q: Query> {
    pub(super) cx: Context<Q::Root>,
    pub(super) key: Key,
    pub(super) fetched_at: Rc<Cell<Option<u64>>>,
    pub(super) query: PhantomData<Q>,
}

impl<Q: Query> Deref for Fetch<Q> {
    type Target = Context<Q::Root>;

    fn deref(&self) -> &Self::Target {
        &self.cx
    }
}

impl<Q: Query> Fetch<Q> {
    /// The query's status, which tells a first load from a refresh.
    #[must_use]
    pub fn status(&self) -> Status {
        let status = |root: &Q::Root| Has::<Queries>::slice(root).entries.get(&self.key).map(|entry| entry.status);
        self.cx.select(status).unwrap_or_default()
    }

    /// Shows an older copy while the fetch goes on.
    pub fn show_meanwhile(&self, data: Q::Data, fetched_at: u64) {
        let weight = Q::weight(&data);
        let is_invalidated = self.status().is_invalidated;
        self.report(Progress::Update { data: Value::of::<Q, _>(data), fetched_at, weight });
        if is_invalidated {
            self.report(Progress::Outdated);
        }
    }

    /// Says that the data about to be returned is not from now, but from this time.
    pub fn date(&self, fetched_at: u64) {
        self.fetched_at.set(Some(fetched_at));
    }

    /// Shows `error` while the fetch waits to try again.
    pub fn waiting(&self, error: Q::Error, until: u64) {
        self.report(Progress::Waiting { error: Value::of::<Q, _>(error), until });
    }

    /// Shows how far a long download has come.
    pub fn receiving(&self, amount: u64) {
        self.report(Progress::Receiving(amount));
    }

    fn report(&self, progress: Progress) {
        self.cx.dispatch(Q::Root::wrap(QueryAction::step(self.key.clone(), progress)));
    }
}
