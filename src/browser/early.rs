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

/// The state that came with a prerendered page, if it arrived.
pub async fn handover() -> Option<String> {
    let (_, response) = take("handover")?;
    let response: web_sys::Response = JsFuture::from(response).await.ok()?.dyn_into().ok()?;
    JsFuture::from(response.text().ok()?).await.ok()?.as_string()
}
