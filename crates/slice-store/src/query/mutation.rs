//! A mutation is a promise action whose steps go to the cache's slice, and which a reset cancels.

use std::future::pending;

use serde::Serialize;

use super::{Key, Queries, QueryAction, Value};
use crate::{Context, Has, Lifecycle, Phase, Promise, PromiseBuilder, Rejection, Root, Step, Store};

/// A change on the server. A value of the type is the argument.
///
/// A component runs it with `use_mutator`, and anything else with [`Store::mutate`]. Each call dispatches
/// `name/pending`, and then `name/fulfilled` or `name/rejected`. Those actions hold the argument's JSON, so give a
/// password `#[serde(skip)]`.
///
/// A [reset](QueryAction::Reset) cancels a call, unless one of the call's own actions has led to it.
///
/// ```
/// # use slice_store::{Context, Root, Store, query::{Mutation, Queries}, testing::TestStore};
/// # #[derive(Default, Root)] struct App { queries: Queries }
/// #[derive(Clone, serde::Serialize)]
/// struct Archive(u32);
///
/// impl Mutation for Archive {
///     const NAME: &str = "archive";
///     type Root = App;
///     type Data = ();
///     type Error = String;
///
///     async fn run(self, _: Context<App>) -> Result<(), String> {
///         Err(format!("Issue {} is locked.", self.0))
///     }
/// }
///
/// let store = TestStore::new(Store::builder(App::default(), ()));
/// store.mutate(Archive(7));
/// store.expect_types(&["archive/pending", "archive/rejected"]);
/// ```
pub trait Mutation: Clone + Serialize + 'static {
    /// What its actions are called, as in `rename/pending`.
    const NAME: &'static str;

    /// The app's state, whose services [`run`](Self::run) gets.
    type Root: Has<Queries>;
    /// What it gives.
    type Data: Clone + Serialize + Send + Sync + 'static;
    /// Why it failed.
    type Error: Clone + Serialize + Send + Sync + 'static;

    /// Makes the change, and brings the cache up to date. Cancelling drops the future.
    fn run(self, cx: Context<Self::Root>) -> impl Future<Output = Result<Self::Data, Self::Error>>;
}

impl<R: Has<Queries>> Store<R> {
    /// Starts `mutation`, just as the hook does. Await the promise for its result, or drop it to let it run on.
    ///
    /// # Panics
    /// If the mutation's `Serialize` fails.
    #[track_caller]
    pub fn mutate<M: Mutation<Root = R>>(&self, mutation: M) -> Promise<M::Data, M::Error> {
        self.promise(typed_step::<M>, key_of(&mutation)).run_as_mutation(|cx| mutation.run(cx))
    }
}

impl<R: Has<Queries>> Context<R> {
    /// Like [`Store::mutate`], but cancelling this task cancels the mutation.
    ///
    /// # Panics
    /// If the mutation's `Serialize` fails.
    #[track_caller]
    pub fn mutate<M: Mutation<Root = R>>(&self, mutation: M) -> Promise<M::Data, M::Error> {
        self.promise(typed_step::<M>, key_of(&mutation)).run_as_mutation(|cx| mutation.run(cx))
    }

    fn cancel_at_reset(&self) {
        let task = self.clone();
        let listening = self.store.subscribe(move |notice| {
            if notice.store.is_before_reset(&task.scope) {
                task.cancel();
            }
        });
        self.finally(move |_, _| drop(listening));
    }
}

impl<R: Has<Queries>, T: Clone + 'static, E: Clone + 'static> PromiseBuilder<R, Key, T, E> {
    pub(crate) fn run_as_mutation<F: Future<Output = Result<T, E>> + 'static>(
        self,
        body: impl FnOnce(Context<R>) -> F + 'static,
    ) -> Promise<T, E> {
        self.run(async |cx, _| {
            // It would send an earlier user's change in the name of the present one.
            if cx.store.is_before_reset(&cx.scope) {
                cx.cancel();
                return pending().await;
            }
            cx.cancel_at_reset();
            body(cx).await
        })
    }
}

#[track_caller]
pub(crate) fn key_of<M: Mutation>(mutation: &M) -> Key {
    Key::new(M::NAME, serde_json::to_string(mutation))
}

pub(crate) fn typed_step<M: Mutation>(step: Lifecycle<Key, M::Data, M::Error>) -> <M::Root as Root>::Action {
    M::Root::wrap(erase(step, Value::new, Value::new))
}

pub(crate) fn erase<T, E>(step: Lifecycle<Key, T, E>, data: fn(T) -> Value, error: fn(E) -> Value) -> QueryAction {
    let stage = match step.stage {
        Phase::Pending => Phase::Pending,
        Phase::Fulfilled(value) => Phase::Fulfilled(data(value)),
        Phase::Rejected(Rejection::Failed(value)) => Phase::Rejected(Rejection::Failed(error(value))),
        Phase::Rejected(Rejection::Aborted(reason)) => Phase::Rejected(Rejection::Aborted(reason)),
        Phase::Rejected(Rejection::Refused) => Phase::Rejected(Rejection::Refused),
    };
    QueryAction::Mutation(Step { meta: step.meta, stage })
}
