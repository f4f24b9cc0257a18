//! How effects ask for queries: watching, prefetching and awaiting.

use super::{Definition, Queries, Query, Runtime, Value, Watch};
use crate::{Context, Has, Shared, Store, Task};

impl<R: Has<Queries>> Store<R> {
    /// Keeps `query` loaded and fresh until the watch is dropped. Read it from the [`Queries`] slice.
    ///
    /// # Panics
    /// If another type of query has the same name.
    #[track_caller]
    pub fn watch<Q: Query<Root = R>>(&self, query: Q) -> Watch {
        Runtime::of(self).watch(self.define(query))
    }

    /// Loads `query` into the cache, unless it is fresh there.
    ///
    /// # Panics
    /// If another type of query has the same name.
    #[track_caller]
    pub fn prefetch<Q: Query<Root = R>>(&self, query: Q) -> Task<()> {
        let definition = self.define(query);
        self.thunk(async |cx| drop(cx.outcome(definition).await))
    }

    #[track_caller]
    fn define<Q: Query<Root = R>>(&self, query: Q) -> Definition<R> {
        Runtime::of(self).check_name::<Q>();
        Definition::of(query)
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
        let outcome = self.outcome(self.store.define(query)).await;
        let typed = outcome.map_or_else(|error| error.error::<Q>().map(Err), |data| data.data::<Q>().map(Ok));
        typed.expect("what was just checked or fetched has the query's types")
    }

    async fn outcome(&self, definition: Definition<R>) -> Result<Value, Value> {
        self.wait_idly(Runtime::of(&self.store).outcome(definition)).await
    }
}
