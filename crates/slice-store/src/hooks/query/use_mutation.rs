use std::rc::Rc;

use futures_util::future::LocalBoxFuture;
use leptos::prelude::*;

use crate::guard::OnDrop;
use crate::query::Queries;
use crate::{Context, Has, Store, use_dispatch};

/// A change on the server, as a component sees it. Made by [`use_mutation`].
pub struct UseMutation<A, T, E> {
    start: StoredValue<Rc<dyn Fn(A)>, LocalStorage>,
    calls: RwSignal<Calls<T, E>>,
}

struct Calls<T, E> {
    open: usize,
    /// The number of the one call whose result counts.
    latest: u64,
    result: Option<Result<T, E>>,
}

/// Runs `mutation` at each [`mutate`](UseMutation::mutate), and keeps its result.
///
/// A call belongs to the store, so it ends even if the component has gone. Only a
/// [reset](crate::query::QueryAction::Reset) from elsewhere cancels it, so that a late reply cannot bring one user's
/// data to the next. See the [crate's example](crate#a-mutation).
///
/// # Panics
/// If no parent called [`provide_store`](crate::provide_store).
#[track_caller]
pub fn use_mutation<R: Has<Queries>, A: 'static, T: Send + Sync + 'static, E: Send + Sync + 'static>(
    mutation: impl AsyncFn(Context<R>, A) -> Result<T, E> + 'static,
) -> UseMutation<A, T, E> {
    let (dispatch, mutation) = (use_dispatch::<R>(), Rc::new(mutation));
    let calls = RwSignal::new(Calls { open: 0, latest: 0, result: None });
    let start = move |argument| {
        let (Some(store), mutation) = (dispatch.store(), Rc::clone(&mutation)) else { return };
        call(&store, calls, Box::new(move |cx| Box::pin(async move { mutation(cx, argument).await })));
    };
    UseMutation { start: StoredValue::new_local(Rc::new(start)), calls }
}

type Body<R, T> = Box<dyn FnOnce(Context<R>) -> LocalBoxFuture<'static, T>>;

fn call<R: Has<Queries>, T: Send + Sync + 'static, E: Send + Sync + 'static>(
    store: &Store<R>,
    calls: RwSignal<Calls<T, E>>,
    body: Body<R, Result<T, E>>,
) {
    let number = calls.try_update(|calls| {
        calls.open += 1;
        calls.forget()
    });
    store.thunk(async move |cx| {
        let own = cx.clone();
        let watching = cx.store.subscribe(move |notice| {
            if notice.store.is_before_reset(&own.scope) {
                own.cancel();
            }
        });
        let closing = OnDrop::new(move || _ = calls.try_update(|calls| calls.open -= 1));
        let result = body(cx).await;
        calls.try_update(|calls| {
            if Some(calls.latest) == number {
                calls.result = Some(result);
            }
        });
        drop((closing, watching));
    });
}

impl<T, E> Calls<T, E> {
    /// Disowns the results of all calls so far, and gives the number of the next.
    fn forget(&mut self) -> u64 {
        (self.latest, self.result) = (self.latest + 1, None);
        self.latest
    }
}

impl<A: 'static, T: Send + Sync + 'static, E: Send + Sync + 'static> UseMutation<A, T, E> {
    /// Starts a call, beside any that are under way.
    pub fn mutate(self, argument: A) {
        if let Some(start) = self.start.try_get_value() {
            start(argument);
        }
    }

    /// Whether any call is under way.
    #[must_use]
    pub fn is_pending(self) -> bool {
        self.calls.try_read().is_some_and(|calls| calls.open > 0)
    }

    /// What the latest call gave, once it has succeeded.
    #[must_use]
    pub fn data(self) -> Option<T>
    where
        T: Clone,
    {
        self.calls.try_read()?.result.as_ref()?.as_ref().ok().cloned()
    }

    /// Why the latest call failed.
    #[must_use]
    pub fn error(self) -> Option<E>
    where
        E: Clone,
    {
        self.calls.try_read()?.result.as_ref()?.as_ref().err().cloned()
    }

    /// Forgets the data and the error. Calls under way go on, and report nothing.
    pub fn reset(self) {
        self.calls.try_update(Calls::forget);
    }
}

impl<A, T, E> Clone for UseMutation<A, T, E> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<A, T, E> Copy for UseMutation<A, T, E> {}
