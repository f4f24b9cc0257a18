//! The Leptos binding. State stays outside signals, and each slice has one trigger.

mod provide_store;
mod use_dispatch;
mod use_selector;

pub use provide_store::provide_store;
pub use use_dispatch::{Dispatch, use_dispatch};
pub use use_selector::{Slices, use_selector, use_selector_across};
