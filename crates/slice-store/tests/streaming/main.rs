//! A store under Leptos's streaming renderer. The server example's tests take these pages on into a browser.
#![cfg(all(not(target_arch = "wasm32"), feature = "hydration"))]

mod handover;
#[cfg(feature = "axum")]
mod pinning;
