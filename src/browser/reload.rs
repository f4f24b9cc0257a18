//! The app's side of `web/reload.ts`, which asks before a reload would lose something.

use js_sys::{Function, Reflect};
use leptos::prelude::window;
use wasm_bindgen::prelude::*;

/// The boot script sends it before it lets the page reload. Cancel it to have the reader asked.
pub const EVENT: &str = "herodexreload";

fn global(name: &str) -> JsValue {
    Reflect::get(&js_sys::global(), &name.into()).unwrap_or_default()
}

/// Asks the reader, if there is anything to lose.
pub fn is_allowed() -> bool {
    let ask = global("herodexMayReload").dyn_into::<Function>();
    ask.and_then(|ask| ask.call0(&JsValue::NULL)).map_or(true, |answer| answer.is_truthy())
}

/// The reader has just said yes, and the browser need not ask again.
pub fn is_agreed() -> bool {
    global("herodexReloadAgreed").is_truthy()
}

pub fn if_allowed() {
    if is_allowed() {
        let _ = window().location().reload();
    }
}
