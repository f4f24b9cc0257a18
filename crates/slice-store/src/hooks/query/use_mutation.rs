//! The hook for a mutation that is a bare function. Its actions can hold no argument and no JSON.
#![expect(deprecated, reason = "it is defined here")]

use std::rc::Rc;

use leptos::prelude::*;

use super::calls::Calls;
use crate::query::mutation::erase;
use crate::query::{Key, Queries, Value};
use crate::{Context, Has, Shared};

/// A change on the server, as a component sees it. Made by [`use_mutation`].
#[deprecated = "write `Mutator<M>`, which `use_mutator` gives"]
pub struct UseMutation<A, T, E>(StoredValue<Rc<dyn Hook<A, T, E>>, LocalStorage>);

/// Hides the root's type.
trait Hook<A, T, E> {
    fn start(self: Rc<Self>, argument: A);
    fn is_pending(&self) -> bool;
    fn result(&self) -> Option<Result<Shared<T>, Shared<E>>>;
    fn forget(&self);
}

struct Function<R: Has<Queries>, F, T, E> {
    run: F,
    calls: Rc<Calls<R, (), Shared<T>, Shared<E>>>,
}

/// Runs `mutation` at each [`mutate`](UseMutation::mutate), and keeps its result. Its actions are named `mutation/…`.
///
/// # Panics
/// If no parent called [`provide_store`](crate::provide_store).
#[deprecated = "make the argument a type, move the function into its `impl Mutation`, and write `use_mutator::<That>()`"]
#[track_caller]
pub fn use_mutation<R: Has<Queries>, A: 'static, T: Send + Sync + 'static, E: Send + Sync + 'static>(
    mutation: impl AsyncFn(Context<R>, A) -> Result<T, E> + 'static,
) -> UseMutation<A, T, E> {
    UseMutation(StoredValue::new_local(Rc::new(Function { run: mutation, calls: Calls::new() })))
}

impl<R, F, A, T, E> Hook<A, T, E> for Function<R, F, T, E>
where
    R: Has<Queries>,
    F: AsyncFn(Context<R>, A) -> Result<T, E> + 'static,
    A: 'static,
    T: Send + Sync + 'static,
    E: Send + Sync + 'static,
{
    fn start(self: Rc<Self>, argument: A) {
        let key = Key::new("mutation", Ok("null".into()));
        let promise = self.calls.store.promise(|step| R::wrap(erase(step, Value::opaque, Value::opaque)), key);
        promise.run_as_mutation(async move |cx| {
            let body = async { (self.run)(cx.clone(), argument).await.map(Shared::new).map_err(Shared::new) };
            self.calls.record((), &cx, body).await
        });
    }

    fn is_pending(&self) -> bool {
        self.calls.is_pending(&|()| true)
    }

    fn result(&self) -> Option<Result<Shared<T>, Shared<E>>> {
        self.calls.result(&|()| true)
    }

    fn forget(&self) {
        self.calls.forget(&|()| true);
    }
}

impl<A: 'static, T: Send + Sync + 'static, E: Send + Sync + 'static> UseMutation<A, T, E> {
    /// Starts a call, beside any that are under way.
    pub fn mutate(self, argument: A) {
        if let Some(hook) = self.0.try_get_value() {
            hook.start(argument);
        }
    }

    /// Whether any call is under way.
    #[must_use]
    pub fn is_pending(self) -> bool {
        self.0.try_get_value().is_some_and(|hook| hook.is_pending())
    }

    /// What the latest call gave, once it has succeeded.
    #[must_use]
    pub fn data(self) -> Option<T>
    where
        T: Clone,
    {
        self.0.try_get_value()?.result()?.ok().map(Shared::unshare)
    }

    /// Why the latest call failed.
    #[must_use]
    pub fn error(self) -> Option<E>
    where
        E: Clone,
    {
        self.0.try_get_value()?.result()?.err().map(Shared::unshare)
    }

    /// Forgets the data and the error. Calls under way go on, and report nothing.
    pub fn reset(self) {
        self.0.try_get_value().inspect(|hook| hook.forget());
    }
}

impl<A, T, E> Clone for UseMutation<A, T, E> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<A, T, E> Copy for UseMutation<A, T, E> {}
