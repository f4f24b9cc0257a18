use js_sys::{Array, Function, JSON, Reflect};
use serde_json::{Value, json};
use wasm_bindgen::prelude::*;

use super::Monitor;
use crate::Subscription;

/// The extension would otherwise keep every state for ever.
const MOST_ENTRIES: u32 = 100;

/// A connection to the browser extension.
#[derive(Debug)]
pub struct Extension(JsValue);

impl Extension {
    /// Connects as `name`, or gives `None` if the extension is not installed.
    #[must_use]
    pub fn connect(name: &str) -> Option<Self> {
        let extension = Reflect::get(&js_sys::global(), &"__REDUX_DEVTOOLS_EXTENSION__".into()).ok()?;
        let options = json!({
            "name": name,
            "maxAge": MOST_ENTRIES,
            "features": { "pause": true, "export": true, "import": "custom", "jump": true, "skip": true, "dispatch": true },
        });
        call(&extension, "connect", &[to_js(&options)]).map(Self)
    }
}

/// Exceptions are dropped: a fault in a debugging aid must not take the app down.
fn call(target: &JsValue, method: &str, arguments: &[JsValue]) -> Option<JsValue> {
    let method: Function = Reflect::get(target, &method.into()).ok()?.dyn_into().ok()?;
    method.apply(target, &arguments.iter().collect::<Array>()).ok()
}

fn to_js(value: &Value) -> JsValue {
    JSON::parse(&value.to_string()).unwrap_or(JsValue::NULL)
}

impl Monitor for Extension {
    fn init(&self, state: &Value) {
        call(&self.0, "init", &[to_js(state)]);
    }

    fn send(&self, action: &Value, state: &Value) {
        call(&self.0, "send", &[to_js(action), to_js(state)]);
    }

    fn error(&self, message: &str) {
        call(&self.0, "error", &[message.into()]);
    }

    fn subscribe(&self, listener: Box<dyn Fn(Value)>) -> Subscription {
        let handler = Closure::<dyn Fn(JsValue)>::new(move |message: JsValue| {
            let text = JSON::stringify(&message).ok().and_then(|text| text.as_string());
            if let Some(message) = text.and_then(|text| serde_json::from_str(&text).ok()) {
                listener(message);
            }
        });
        call(&self.0, "subscribe", &[handler.as_ref().clone()]);
        let connection = self.0.clone();
        Subscription::new(move || {
            call(&connection, "unsubscribe", &[]);
            drop(handler);
        })
    }
}
