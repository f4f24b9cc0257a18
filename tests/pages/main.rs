//! The app's pages, mounted in a browser on a fake network, storage and clock, and used by clicking and typing.
#![cfg(target_arch = "wasm32")]

mod network;
mod page;

mod builds;
mod compare;
mod draft;
mod hero;
mod heroes;
mod live;
mod load_states;
mod matches;
mod players;
mod positions;
mod prefetch;
mod reference;
mod search;
mod shell;
mod teams;
mod user;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);
