//! The browser's side of the services, and the few DOM calls that views share.

pub mod config;
pub mod dom;
pub mod early;
pub mod http;
pub mod language;
pub mod place;
pub mod reload;
pub mod saved_replies;

/// False where pages are prerendered.
pub const IN_BROWSER: bool = cfg!(target_arch = "wasm32");
