//! Herodex: a Dota 2 reference in the browser. docs/architecture.md is the map.

// A view's type spells out its markup, and the match page's is deeper than the default allows.
#![recursion_limit = "256"]
#![allow(clippy::needless_pass_by_value, reason = "a component owns its props")]

mod api;
mod bidi;
mod browser;
mod components;
mod config;
mod files;
mod format;
mod language;
mod pages;
pub mod platform;
mod route;
#[cfg(not(target_arch = "wasm32"))]
pub mod snapshot;
mod store;
mod words;

use std::rc::Rc;

pub use config::Config;
use leptos::prelude::*;
use slice_store::provide_store;

#[cfg(not(target_arch = "wasm32"))]
pub use route::boot_table;

use crate::browser::{dom, early};
use crate::components::clock::provide_clock;
use crate::pages::Shell;
use crate::platform::Platform;

/// Runs the app in the page that `index.html` describes.
pub fn start() {
    // In a packaged build a panic has no message to log. Either way it traps, and `web/boot.ts` tells the user.
    if cfg!(panic = "abort") {
        std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
    }
    wasm_bindgen_futures::spawn_local(async {
        browser::language::adopt_messages().await;
        early::saved_replies_read().await;
        let config = browser::config::read();
        let platform = Platform::of_browser(&config.base);
        if let Some(host) = dom::find("#app") {
            host.set_text_content(None);
            mount_to(host, move || app(config, platform)).forget();
        }
    });
}

/// The whole app, on a store of its own.
#[must_use]
pub fn app(config: Config, platform: Platform) -> impl IntoView {
    route::Route::set_base(&config.base);
    provide_context(config.clone());
    provide_clock(Rc::clone(&platform.clock));
    let builder = store::builder(config, platform);
    #[cfg(feature = "devtools")]
    let builder = builder
        .middleware(slice_store::logger(|line| web_sys::console::debug_1(&line.into())))
        .devtools(slice_store::devtools::Extension::connect("Herodex"));
    provide_store(builder.build());
    view! { <Shell /> }
}
