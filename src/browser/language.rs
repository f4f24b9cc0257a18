//! The app's side of `web/language.ts`.

use js_sys::{Promise, Reflect};
use leptos::prelude::window;
use wasm_bindgen_futures::JsFuture;

use crate::language;

/// Waits for the messages that the boot script is fetching. There are none for English, or after a failure.
pub async fn adopt_messages() {
    let download = Reflect::get(&js_sys::global(), &"herodexMessages".into()).unwrap_or_default();
    if let Some(table) = JsFuture::from(Promise::resolve(&download)).await.ok().and_then(|table| table.as_string()) {
        language::adopt(table.leak());
    }
}

/// Loads the page again in another language. The boot script then remembers it.
pub fn switch_to(tag: &str) {
    let location = window().location();
    let query = location.search().unwrap_or_default();
    let others = query.trim_start_matches('?').split('&').filter(|pair| !pair.is_empty() && !pair.starts_with("lang="));
    let query = others.chain([format!("lang={tag}").as_str()]).collect::<Vec<_>>().join("&");
    let _ = location.replace(&format!("{}?{query}", location.pathname().unwrap_or_default()));
}
