//! Herodex: a Dota 2 reference in the browser. docs/architecture.md is the map.

mod api;
mod browser;
mod components;
mod config;
mod dota;
mod format;
mod pages;
mod route;
mod sort;
mod store;
mod url;

use std::rc::Rc;

pub use config::Config;
use leptos::prelude::*;
use slice_store::browser::{BrowserHistory, LocalStorage};
use slice_store::router::History;
use slice_store::{SystemClock, provide_store};

use crate::api::client::Client;
use crate::browser::http::BrowserHttp;
use crate::browser::saved_replies::CachedReplies;

/// Runs the app in the page that `index.html` describes.
pub fn start() {
    std::panic::set_hook(Box::new(|panic| {
        web_sys::console::error_1(&panic.to_string().into());
        browser::dom::find("#fatal").inspect(|message| message.set_hidden(false));
    }));
    let config = browser::config::read();
    let history = Rc::new(BrowserHistory::new(&config.base));
    mount_to_body(move || app(config, history));
    browser::dom::find("#loading").inspect(|placeholder| placeholder.remove());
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
    pages::Shell()
}
