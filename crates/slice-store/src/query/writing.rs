//! What effects write to the cache: updates, edits and optimistic edits.

use std::cell::Cell;
use std::marker::PhantomData;
use std::rc::Rc;

use super::crossing::Crossing;
use super::overlay::{Change, Edit, Verdict};
use super::{Key, Paged, Progress, Queries, Query, Runtime, Value, chain};
use crate::effect::Scope;
use crate::guard::OnDrop;
use crate::{Context, Has};

/// What an edit applies to: `&query`, [`AllPages`] or [`all_of`].
pub trait Editable {
    /// The kind of query whose data is edited.
    type Query: Query;

    /// The entries to edit.
    fn keys(&self, cache: &Queries) -> Vec<Key>;
}

impl<Q: Query> Editable for &Q {
    type Query = Q;

    fn keys(&self, _: &Queries) -> Vec<Key> {
        vec![Key::of(*self)]
    }
}

/// Every cached page of the list that starts with this one. An edit is applied to each.
#[derive(Clone, Copy, Debug)]
pub struct AllPages<Q>(pub Q);

impl<Q: Paged> Editable for AllPages<Q> {
    type Query = Q;

    fn keys(&self, cache: &Queries) -> Vec<Key> {
        // Not what is shown: an optimistic edit moves no cursor.
        let pages = chain(self.0.clone(), |key| cache.entries.get(key)?.data.clone());
        pages.map(|(key, _)| key).filter(|key| cache.entries.contains_key(key)).collect()
    }
}

/// Every cached query of the kind `Q`, whatever its argument, such as a list under each of its filters.
#[must_use]
pub fn all_of<Q: Query>() -> impl Editable<Query = Q> {
    AllOf(PhantomData)
}

struct AllOf<Q>(PhantomData<Q>);

impl<Q: Query> Editable for AllOf<Q> {
    type Query = Q;

    fn keys(&self, cache: &Queries) -> Vec<Key> {
        let mut keys: Vec<_> = cache.entries.keys().filter(|key| key.name() == Q::NAME).cloned().collect();
        // So that the actions come in one order.
        keys.sort_unstable();
        keys
    }
}

impl<R: Has<Queries>> Context<R> {
    /// Replaces the data of `query`, as with a mutation's reply or a socket's message. A refetch that is on its way is
    /// aborted.
    ///
    /// If something else has written or invalidated the query since this task began, the two may have crossed on the
    /// server, and the query is fetched again. Until then it shows the write of the task that began last.
    pub fn set_data<Q: Query<Root = R>>(&self, query: &Q, data: Q::Data) {
        let weight = Q::weight(&data);
        let update = Progress::Update { data: Value::of::<Q, _>(data), fetched_at: self.clock().now(), weight };
        self.write(vec![Key::of(query)], move |runtime, key, task, crossing| {
            runtime.set(key, update.clone(), task, crossing);
        });
    }

    /// Changes cached data in place, for what the server has done already. With no data, it does nothing.
    ///
    /// Unlike a read followed by [`set_data`](Self::set_data), it never takes in an optimistic edit. Like that,
    /// it has the query fetched again if it has crossed another change.
    #[expect(clippy::needless_pass_by_value, reason = "a query is given as a reference already")]
    pub fn edit<Q: Query<Root = R, Data: Clone>>(
        &self,
        target: impl Editable<Query = Q>,
        edit: impl Fn(&mut Q::Data) + 'static,
    ) {
        let change = in_place::<Q>(edit);
        self.write(self.select(|root| target.keys(root.slice())), move |runtime, key, task, crossing| {
            runtime.edit(key, &change, task, crossing);
        });
    }

    /// Writes in the store's queue, unless this task is cancelled first.
    fn write(&self, keys: Vec<Key>, write: impl Fn(&Runtime<R>, &Key, &Scope, Crossing) + 'static) {
        let runtime = Runtime::of(&self.store);
        let task = Rc::clone(&self.scope);
        let writes: Vec<_> = keys.into_iter().map(|key| (runtime.crossing(&key, &task), key)).collect();
        self.store.after_queued(move |store| {
            store.run_for(Rc::clone(&task), || {
                for (crossing, key) in &writes {
                    write(&runtime, key, &task, *crossing);
                }
            });
        });
    }

    /// Shows `edit` while `mutation` runs. If that succeeds the edit stays, and otherwise it goes.
    ///
    /// Edits may overlap and end in any order; of two that set one value, the later wins. Data that arrives meanwhile
    /// shows only after them, so an inserted item is never there twice. If it is unclear what the server now holds,
    /// the query is invalidated.
    ///
    /// # Errors
    /// The mutation's own.
    pub async fn edit_optimistically<Q: Query<Root = R, Data: Clone>, T, E>(
        &self,
        target: impl Editable<Query = Q>,
        edit: impl Fn(&mut Q::Data) + 'static,
        mutation: impl Future<Output = Result<T, E>>,
    ) -> Result<T, E> {
        self.showing(target, Edit { change: in_place::<Q>(edit), is_replayed: false }, mutation).await
    }

    /// Like [`edit_optimistically`](Self::edit_optimistically), for data that cannot be cloned, or that must stay live.
    ///
    /// The edit is applied again to data that arrives meanwhile, which may already include it: write it to set a value,
    /// not to toggle one.
    ///
    /// # Errors
    /// The mutation's own.
    #[deprecated = "write `edit_optimistically`, and derive `Clone` for the data"]
    pub async fn optimistically<Q: Query<Root = R>, T, E>(
        &self,
        query: &Q,
        edit: impl Fn(&Q::Data) -> Q::Data + 'static,
        mutation: impl Future<Output = Result<T, E>>,
    ) -> Result<T, E> {
        self.showing(query, Edit { change: change::<Q>(edit), is_replayed: true }, mutation).await
    }

    async fn showing<T, E>(
        &self,
        target: impl Editable,
        edit: Edit,
        mutation: impl Future<Output = Result<T, E>>,
    ) -> Result<T, E> {
        let runtime = Runtime::of(&self.store);
        let edit = Rc::new(edit);
        let keys = || self.select(|root| target.keys(root.slice()));
        let edited = keys();
        let begun = Rc::clone(&edit);
        let verdict = Cell::new(Verdict::Unknown);
        let scope = Rc::clone(&self.scope);
        runtime.for_each_later(edited.clone(), move |runtime, key| {
            if !runtime.store.is_before_reset(&scope) {
                runtime.begin_edit(key, &begun);
            }
        });
        let _end = OnDrop::new(|| {
            let verdict = verdict.get();
            let added = keys().into_iter().filter(|key| !edited.contains(key));
            let all = edited.iter().cloned().chain(added).collect();
            let task = Rc::clone(&self.scope);
            runtime.for_each_later(all, move |runtime, key| runtime.end_edit(key, &edit, verdict, &task));
        });
        let result = mutation.await;
        verdict.set(if result.is_ok() { Verdict::Confirmed } else { Verdict::Refused });
        result
    }
}

fn change<Q: Query>(edit: impl Fn(&Q::Data) -> Q::Data + 'static) -> Box<Change> {
    Box::new(move |data| {
        let edited = edit(&*data.data::<Q>()?);
        let weight = Q::weight(&edited);
        Some((Value::of::<Q, _>(edited), weight))
    })
}

fn in_place<Q: Query<Data: Clone>>(edit: impl Fn(&mut Q::Data) + 'static) -> Box<Change> {
    change::<Q>(move |data| {
        let mut copy = data.clone();
        edit(&mut copy);
        copy
    })
}
