//! The hooks of queries. What they share has no type parameter, so a new query adds no memo to the wasm.

mod any_query;
mod awaiting;
mod cache;
mod calls;
mod host;
mod reader;
mod suspense;
mod until;
mod use_mutation;
mod use_mutator;
mod use_pages;
mod use_query;
mod visible;
mod watcher;

pub(super) use cache::CacheSlot;
pub(super) use host::Settling;
#[cfg(feature = "hydration")]
pub(super) use host::{Hydrating, Streaming};
#[expect(deprecated, reason = "released programs use it")]
pub use use_mutation::{UseMutation, use_mutation};
pub use use_mutator::{Mutator, use_mutator};
pub use use_pages::{UsePages, use_pages};
pub use use_query::{UseQuery, use_query, use_query_if};
