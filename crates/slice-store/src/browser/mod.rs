//! The browser's history and storage, behind the store's traits.

mod abort;
mod history;
mod storage;

pub use history::BrowserHistory;
pub use storage::LocalStorage;
use wasm_bindgen::prelude::*;
use web_sys::Event;

use crate::Subscription;

/// Hears the events that reach the window, if there is one.
pub(crate) fn listen(names: &'static [&str], handler: Box<dyn Fn(Event)>) -> Subscription {
    let Some(window) = web_sys::window() else { return Subscription::new(|| ()) };
    let handler = Closure::wrap(handler);
    for name in names {
        let _ = window.add_event_listener_with_callback(name, handler.as_ref().unchecked_ref());
    }
    Subscription::new(move || {
        for name in names {
            let _ = window.remove_event_listener_with_callback(name, handler.as_ref().unchecked_ref());
        }
    })
}
