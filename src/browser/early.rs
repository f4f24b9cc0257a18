//! The requests that `web/early.ts` starts beside the wasm download.

use js_sys::{Object, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::AbortController;

/// Takes over the request under `key`, once. The promise gives a `Response`.
pub fn take(key: &str) -> Option<(AbortController, Promise)> {
    let field = |object: &JsValue, name: &str| Reflect::get(object, &name.into()).ok().filter(JsValue::is_object);
    let all = field(&js_sys::global(), "herodexEarly")?;
    let request = field(&all, key)?;
    Reflect::delete_property(all.unchecked_ref::<Object>(), &key.into()).ok()?;
    Some((field(&request, "controller")?.unchecked_into(), field(&request, "response")?.unchecked_into()))
}

/// Waits until the page's saved replies are in memory, so that its first frame has the figures.
pub async fn saved_replies_read() {
    let read = Reflect::get(&js_sys::global(), &"herodexSavedRead".into()).unwrap_or_default();
    let _ = JsFuture::from(Promise::resolve(&read)).await;
}
