//! The Leptos binding. State stays outside signals: memos read it, and triggers wake them.

#[cfg(feature = "hydration")]
mod hydration;
#[cfg(all(feature = "axum", not(target_arch = "wasm32")))]
mod pinning;
mod provide_store;
#[cfg(feature = "query")]
mod query;
mod render;
mod selections;
mod shared_view;
mod use_dispatch;
mod use_memo;
mod use_selector;

#[cfg(all(feature = "axum", not(target_arch = "wasm32")))]
pub use pinning::pin_to_thread;
pub use provide_store::provide_store;
#[cfg(feature = "query")]
pub use query::{Mutator, UsePages, UseQuery, use_mutator, use_pages, use_query, use_query_if};
#[cfg(feature = "query")]
#[expect(deprecated, reason = "released programs use it")]
pub use query::{UseMutation, use_mutation};
pub use render::render_settled;
pub use use_dispatch::{Dispatch, use_dispatch};
pub use use_memo::use_memo;
pub use use_selector::{Slices, use_selector, use_selector_across};
