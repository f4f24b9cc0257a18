//! What most apps use. It can be imported whole beside `leptos::prelude`.
//!
//! Leptos has an `Action` and a `slice!` of its own. So the trait [`Action`](crate::Action) is here without its name, and the
//! attribute is written `#[slice_store::slice]`.

#[cfg(feature = "query")]
pub use crate::query::{AllPages, Fetch, Mutation, Paged, Queries, Query, QueryAction, all_of};
pub use crate::{Action as _, Backoff, Context, Root, Shared, Store, matching};
#[cfg(feature = "leptos")]
pub use crate::{Dispatch, Slices, provide_store, use_dispatch, use_memo, use_selector, use_selector_across};
#[cfg(all(feature = "leptos", feature = "query"))]
pub use crate::{Mutator, UsePages, UseQuery, use_mutator, use_pages, use_query, use_query_if};
#[cfg(all(feature = "leptos", feature = "query"))]
#[expect(deprecated, reason = "released programs use it")]
pub use crate::{UseMutation, use_mutation};
