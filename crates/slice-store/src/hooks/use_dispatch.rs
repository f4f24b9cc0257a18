use std::sync::Arc;

use leptos::prelude::*;

use super::provide_store::{Provided, expect_provided};
use crate::{Context, Root, Store};

/// A `Copy` handle for event handlers. Once its component is gone, it does nothing.
pub struct Dispatch<R: Root>(StoredValue<Arc<Provided<R>>>);

impl<R: Root> Clone for Dispatch<R> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<R: Root> Copy for Dispatch<R> {}

/// A handle that dispatches to the store of `R`.
///
/// ```
/// # use leptos::prelude::*;
/// # use slice_store::{Root, slice, use_dispatch};
/// # struct Counter(i32);
/// # #[slice] impl Counter { fn add(&mut self, amount: i32) { self.0 += amount; } }
/// # #[derive(Root)] struct App { counter: Counter }
/// #[component]
/// fn AddOne() -> impl IntoView {
///     let dispatch = use_dispatch::<App>();
///     view! { <button on:click=dispatch.bind(|_| CounterAction::add(1))>"+1"</button> }
/// }
/// ```
///
/// # Panics
/// If no parent called [`provide_store`](crate::provide_store).
#[must_use]
#[track_caller]
pub fn use_dispatch<R: Root>() -> Dispatch<R> {
    Dispatch(StoredValue::new(expect_provided::<_, R>()))
}

impl<R: Root> Dispatch<R> {
    /// See [`Store::dispatch`].
    pub fn send(self, action: impl Into<R::Action>) {
        if let Some(store) = self.store() {
            store.dispatch(action);
        }
    }

    /// An event handler that dispatches what `creator` makes of each event.
    pub fn bind<E, A: Into<R::Action>>(self, creator: impl Fn(E) -> A + Clone) -> impl Fn(E) + Clone {
        move |event| self.send(creator(event))
    }

    /// See [`Store::thunk`]. The thunk belongs to the store, so it outlives the component.
    pub fn thunk<F: Future + 'static>(self, thunk: impl FnOnce(Context<R>) -> F) {
        if let Some(store) = self.store() {
            store.thunk(thunk);
        }
    }

    /// The store, while the component lives.
    #[must_use]
    pub fn store(self) -> Option<Store<R>> {
        self.0.try_with_value(|provided| Store::clone(&provided.store))
    }
}
