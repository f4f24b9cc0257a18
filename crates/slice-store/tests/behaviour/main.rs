//! The store's specification. Test names are the promises.
#![cfg(not(target_arch = "wasm32"))]

mod actions;
mod cancellation;
#[cfg(feature = "devtools")]
mod devtools;
mod failures;
mod fixture;
mod macros;
mod middleware;
#[cfg(feature = "query")]
mod mutations;
#[cfg(all(feature = "leptos", feature = "query"))]
mod panics;
mod persistence;
mod prelude;
mod promises;
mod properties;
#[cfg(feature = "query")]
mod queries;
#[cfg(feature = "query")]
mod query_crossing;
#[cfg(feature = "query")]
mod query_edits;
#[cfg(feature = "query")]
mod query_eviction;
#[cfg(feature = "query")]
mod query_keys;
#[cfg(feature = "query")]
mod query_model;
#[cfg(feature = "query")]
mod query_races;
#[cfg(feature = "query")]
mod query_resets;
#[cfg(feature = "query")]
mod query_retries;
mod router;
mod sagas;
mod store;
mod test_store;
mod thunks;
mod watchers;
