use std::rc::Rc;

use leptos::prelude::*;

use super::calls::Calls;
use crate::query::Mutation;
use crate::query::mutation::{key_of, typed_step};
use crate::{Promise, Rejection};

/// Runs mutations of one kind, and tells how they went. Made by [`use_mutator`].
///
/// Once its component is gone it reads as empty and starts nothing. A [reset](crate::query::QueryAction::Reset) empties
/// it too.
pub struct Mutator<M: Mutation>(StoredValue<Inner<M>, LocalStorage>);

#[derive(Clone)]
struct Inner<M: Mutation> {
    calls: Rc<CallsOf<M>>,
    is_meant: Rc<dyn Fn(&M) -> bool>,
}

type CallsOf<M> = Calls<<M as Mutation>::Root, M, <M as Mutation>::Data, <M as Mutation>::Error>;

/// A handle that runs the [`Mutation`] `M`. See the [crate's example](crate#a-mutation).
///
/// A call belongs to the store. So it goes on when the component has gone, and middleware hears how it ends.
///
/// # Panics
/// If no parent called [`provide_store`](crate::provide_store).
#[must_use]
#[track_caller]
pub fn use_mutator<M: Mutation>() -> Mutator<M> {
    Mutator(StoredValue::new_local(Inner { calls: Calls::new(), is_meant: Rc::new(|_| true) }))
}

impl<M: Mutation> Mutator<M> {
    /// A handle that tells only of the calls that `is_meant` picks, such as those about the record on screen. It follows
    /// the signals that `is_meant` reads.
    #[must_use]
    pub fn only(self, is_meant: impl Fn(&M) -> bool + 'static) -> Self {
        let Some(Inner { calls, is_meant: was_meant }) = self.0.try_get_value() else { return self };
        let is_meant = Rc::new(move |mutation: &M| was_meant(mutation) && is_meant(mutation));
        Self(StoredValue::new_local(Inner { calls, is_meant }))
    }

    /// Starts a call, beside any that are under way.
    #[track_caller]
    pub fn mutate(self, mutation: M) {
        self.start(mutation);
    }

    /// Starts a call at once, and gives its result to whoever awaits it, as to navigate afterwards.
    ///
    /// # Errors
    /// The mutation's own, or [`Rejection::Aborted`] after a reset.
    #[track_caller]
    pub fn mutate_async(self, mutation: M) -> impl Future<Output = Result<M::Data, Rejection<M::Error>>> {
        let call = self.start(mutation);
        async { call.ok_or_else(|| Rejection::Aborted("the component is gone".into()))?.await }
    }

    #[track_caller]
    fn start(self, mutation: M) -> Option<Promise<M::Data, M::Error>> {
        let calls = self.0.try_get_value()?.calls;
        let promise = calls.store.promise(typed_step::<M>, key_of(&mutation));
        Some(
            promise
                .run_as_mutation(async move |cx| calls.record(mutation.clone(), &cx, mutation.run(cx.clone())).await),
        )
    }

    /// Whether any call is under way.
    #[must_use]
    pub fn is_pending(self) -> bool {
        self.0.try_get_value().is_some_and(|own| own.calls.is_pending(&*own.is_meant))
    }

    /// What the latest call gave, once it has succeeded.
    #[must_use]
    pub fn data(self) -> Option<M::Data> {
        self.result()?.ok()
    }

    /// Why the latest call failed.
    #[must_use]
    pub fn error(self) -> Option<M::Error> {
        self.result()?.err()
    }

    fn result(self) -> Option<Result<M::Data, M::Error>> {
        let own = self.0.try_get_value()?;
        own.calls.result(&*own.is_meant)
    }

    /// Forgets the data and the error. Calls under way go on, and leave neither.
    pub fn reset(self) {
        self.0.try_get_value().inspect(|own| own.calls.forget(&*own.is_meant));
    }
}

#[allow(clippy::expl_impl_clone_on_copy, reason = "a derive would need `M: Copy`")]
impl<M: Mutation> Clone for Mutator<M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M: Mutation> Copy for Mutator<M> {}
