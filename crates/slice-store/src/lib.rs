// The samples build on one another, so the crate `slice-store-docs` tests them together.
#![cfg_attr(all(feature = "leptos", feature = "query", not(doctest)), doc = include_str!("../README.md"))]
#![cfg_attr(not(all(feature = "leptos", feature = "query")), doc = "A typed Redux-style store.")]
#![warn(missing_docs)]
#![allow(clippy::test_attr_in_doctest, reason = "that crate runs it")]

mod action;
#[cfg(feature = "browser")]
pub mod browser;
mod builder;
mod clock;
#[cfg(feature = "devtools")]
pub mod devtools;
mod effect;
mod guard;
mod handover;
#[cfg(feature = "leptos")]
mod home;
#[cfg(feature = "leptos")]
mod hooks;
mod middleware;
mod optimistic;
pub mod prelude;
#[cfg(feature = "query")]
pub mod query;
pub mod router;
mod shared;
mod slice;
mod standard;
pub mod storage;
mod store;
mod subscribers;
pub mod testing;

pub use action::{Action, Stage, Step};
pub use builder::Builder;
pub use clock::{Clock, SystemClock};
pub use effect::{
    Backoff, Call, Cancelled, Channel, Context, Either, Lifecycle, Outcome, Phase, Promise, PromiseBuilder, Rejection,
    RequestId, Task, all, lend, race, retry, timeout,
};
#[expect(deprecated, reason = "released programs use it")]
pub use handover::Handover;
#[cfg(all(feature = "axum", not(target_arch = "wasm32")))]
pub use hooks::pin_to_thread;
#[cfg(feature = "leptos")]
pub use hooks::{
    Dispatch, Slices, provide_store, render_settled, use_dispatch, use_memo, use_selector, use_selector_across,
};
#[cfg(all(feature = "leptos", feature = "query"))]
pub use hooks::{Mutator, UsePages, UseQuery, use_mutator, use_pages, use_query, use_query_if};
#[cfg(all(feature = "leptos", feature = "query"))]
#[expect(deprecated, reason = "released programs use it")]
pub use hooks::{UseMutation, use_mutation};
pub use middleware::{Next, logger};
#[expect(deprecated, reason = "released programs use it")]
pub use optimistic::Optimistic;
pub use shared::Shared;
pub use slice::{Changed, Has, Reacts, Root, Slice, SliceAction, SliceVisitor};
pub use standard::{JsonError, Standard, StandardAction};
pub use store::{Store, WeakStore};
pub use subscribers::{Notice, Subscription};

/// Turns an `impl` block of reducers into a [`Slice`].
///
/// Each method becomes a variant of the enum `{State}Action`, a creator of the same name and the
/// type name `state/method`. A borrowed argument is stored owned and lent to the reducer; any other
/// is cloned for it. An argument named `_x` is the field `x`. A slice that only [reacts](Reacts) has an
/// empty block.
///
/// | Option | Meaning |
/// |---|---|
/// | `#[slice(name = "x")]` | Type names start with `x/` |
/// | `#[slice(serde)]` | The actions implement [`Standard`] |
/// | `#[action(error)]` on a method | Sets the error flag |
/// | `#[action(staged)]` on a method | Its argument is a [`Step`], whose stage ends the type name |
/// | `#[meta]` on an argument | It is serialised as meta, not as payload |
///
/// ```
/// use slice_store::{Action, Slice, slice};
///
/// #[derive(Default)]
/// struct Todos(Vec<String>);
///
/// #[slice]
/// impl Todos {
///     fn add(&mut self, title: String) {
///         self.0.push(title);
///     }
/// }
///
/// let action = TodosAction::add("Buy wards".into());
/// assert_eq!(action.type_name(), "todos/add");
/// let mut todos = Todos::default();
/// todos.reduce(&action);
/// assert_eq!(todos.0, ["Buy wards"]);
/// ```
pub use slice_store_macros::slice;

/// Makes a struct of slices the [`Root`](trait@Root) state, with the action enum `{Root}Action`.
///
/// | Option | Meaning |
/// |---|---|
/// | `#[root(services = T)]` | Effects are given a `&T` |
/// | `#[root(serde)]` | The root action implements [`Standard`] |
/// | `#[reacts_to(field, …)]` on a field | The slice also sees those slices' actions: see [`Reacts`] |
pub use slice_store_macros::Root;

#[doc(hidden)]
pub use serde_json as __json;
