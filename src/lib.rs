//! Herodex: a Dota 2 reference in the browser. docs/architecture.md is the map.

// A view's type spells out its markup, and the match page's is deeper than the default allows.
#![recursion_limit = "256"]
#![allow(clippy::needless_pass_by_value, reason = "a component owns its props")]

mod api;
mod browser;
mod components;
mod config;
mod dota;
mod files;
mod format;
mod language;
mod pages;
mod route;
#[cfg(not(target_arch = "wasm32"))]
pub mod scoring;
#[cfg(not(target_arch = "wasm32"))]
pub mod snapshot;
mod store;
mod url;
mod words;

use std::rc::Rc;

pub use config::Config;
use leptos::prelude::*;
use slice_store::browser::{BrowserHistory, LocalStorage};
use slice_store::router::History;
use slice_store::{SystemClock, provide_store};

use crate::api::client::Client;
use crate::browser::http::BrowserHttp;
use crate::browser::saved_replies::CachedReplies;
use crate::browser::{dom, early};
use crate::pages::Shell;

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
        let history = Rc::new(BrowserHistory::new(&config.base));
        if let Some(host) = dom::find("#app") {
            host.set_text_content(None);
            mount_to(host, move || app(config, history)).forget();
        }
    });
}

/// The whole app, on a store of its own.
pub fn app(config: Config, history: Rc<dyn History>) -> impl IntoView {
    route::Route::set_base(&config.base);
    let storage = Rc::new(LocalStorage);
    provide_context(config.clone());
    let client =
        Client::new(config, Rc::new(BrowserHttp), Rc::new(CachedReplies), storage.clone(), Rc::new(SystemClock));
    let builder = store::builder(store::Services { client, storage }, history);
    #[cfg(feature = "devtools")]
    let builder = builder
        .middleware(slice_store::logger(|line| web_sys::console::debug_1(&line.into())))
        .devtools(slice_store::devtools::Extension::connect("Herodex"));
    provide_store(builder.build());
    view! { <Shell /> }
}
