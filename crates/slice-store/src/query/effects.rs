//! Queries as effects use them: awaiting, prefetching and optimistic edits.

use std::rc::Rc;

use super::{Definition, Key, Progress, Queries, Query, QueryAction, Runtime, Target, Value, Watch};
use crate::guard::OnDrop;
use crate::{Context, Has, Shared, Store, Task};

/// A change that is shown but not confirmed. It gives the changed data and its weight.
pub(crate) struct Edit {
    key: Key,
    apply: Box<Change>,
}

type Change = dyn Fn(&Value) -> Option<(Value, usize)>;

impl<R: Has<Queries>> Store<R> {
    /// Keeps `query` loaded and fresh until the watch is dropped. Read it from the [`Queries`] slice.
    ///
    /// # Panics
    /// If another type of query has the same name.
    pub fn watch<Q: Query<Root = R>>(&self, query: Q) -> Watch {
        Runtime::of(self).watch(Definition::of(query))
    }

    /// Loads `query` into the cache, unless it is fresh there.
    pub fn prefetch<Q: Query<Root = R>>(&self, query: Q) -> Task<()> {
        let definition = Definition::of(query);
        self.thunk(async |cx| drop(cx.outcome(definition).await))
    }
}

impl<R: Has<Queries>> Context<R> {
    /// The data of `query`: from the cache if it is fresh, otherwise from a request, which others share. It holds no
    /// optimistic edit, which might yet be refused.
    ///
    /// # Errors
    /// The query's own.
    ///
    /// # Panics
    /// If another type of query has the same name.
    pub async fn query<Q: Query<Root = R>>(&self, query: Q) -> Result<Shared<Q::Data>, Q::Error> {
        let outcome = self.outcome(Definition::of(query)).await;
        let typed = outcome.map_or_else(|error| error.error::<Q>().map(Err), |data| data.data::<Q>().map(Ok));
        typed.expect("what was just checked or fetched has the query's types")
    }

    /// Shows `edit` of the data of `query` while `mutation` runs.
    /// If that succeeds the edit stays, and otherwise it goes.
    ///
    /// Edits may overlap and end in any order. Each is applied again to data that arrives meanwhile, which may
    /// already include it: write it to set a value, not to toggle one. With no data to edit, only `mutation` runs.
    ///
    /// # Errors
    /// The mutation's own.
    pub async fn optimistically<Q: Query<Root = R>, T, E>(
        &self,
        query: &Q,
        edit: impl Fn(&Q::Data) -> Q::Data + 'static,
        mutation: impl Future<Output = Result<T, E>>,
    ) -> Result<T, E> {
        let apply = Box::new(move |data: &Value| {
            let edited = edit(&*data.data::<Q>()?);
            let weight = Q::weight(&edited);
            Some((Value::new(edited), weight))
        });
        let (runtime, edit) = (Runtime::of(&self.store), Rc::new(Edit { key: Key::of(query), apply }));
        runtime.edits.borrow_mut().push(Rc::clone(&edit));
        runtime.show_edits(&edit.key, false);
        let roll_back = OnDrop::new(|| runtime.end_edit(Rc::clone(&edit), false));
        let value = mutation.await?;
        roll_back.disarm();
        runtime.end_edit(edit, true);
        Ok(value)
    }

    async fn outcome(&self, definition: Definition<R>) -> Result<Value, Value> {
        self.idle(Runtime::of(&self.store).outcome(definition)).await
    }
}

impl<R: Has<Queries>> Runtime<R> {
    /// Shows the data of `key` with all its edits, once what is queued has been applied.
    pub(super) fn show_edits(self: &Rc<Self>, key: &Key, has_lost_one: bool) {
        if !has_lost_one && !self.edits.borrow().iter().any(|edit| edit.key == *key) {
            return;
        }
        let (runtime, key) = (Rc::clone(self), key.clone());
        self.store.after_queued(move |store| {
            let Some(data) = runtime.entry(&key, |entry| entry.data.clone()) else { return };
            let edits: Vec<_> = runtime.edits.borrow().iter().filter(|edit| edit.key == key).cloned().collect();
            let edited = edits.iter().try_fold(data, |data, edit| Some((edit.apply)(&data)?.0));
            let shown = Progress::Optimistic(edited.filter(|_| !edits.is_empty()));
            store.run_now(R::wrap(QueryAction::step(key, shown)));
        });
    }

    fn end_edit(self: &Rc<Self>, edit: Rc<Edit>, is_confirmed: bool) {
        let runtime = Rc::clone(self);
        self.store.after_queued(move |store| {
            let key = &edit.key;
            runtime.edits.borrow_mut().retain(|other| !Rc::ptr_eq(other, &edit));
            let held =
                runtime.entry(key, |entry| entry.data.clone().zip(entry.status.fetched_at)).filter(|_| is_confirmed);
            if let Some((data, fetched_at)) = held
                && let Some((data, weight)) = (edit.apply)(&data)
            {
                runtime.is_editing.set(true);
                store.run_now(R::wrap(QueryAction::step(key.clone(), Progress::Update { data, fetched_at, weight })));
                runtime.is_editing.set(false);
            }
            // A reply that is on its way may be from before the mutation.
            if is_confirmed && runtime.is_fetching(key) {
                store.run_now(R::wrap(QueryAction::Invalidate(Target::Keys(vec![key.clone()]))));
            }
            runtime.show_edits(key, true);
        });
    }
}
