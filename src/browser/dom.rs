use std::time::Duration;

use leptos::prelude::{document, on_cleanup, set_timeout};
use send_wrapper::SendWrapper;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, Element, Event, EventTarget, FocusOptions, HtmlElement, Url};

pub fn find(selector: &str) -> Option<HtmlElement> {
    document().query_selector(selector).ok()??.dyn_into().ok()
}

pub fn attribute_of(selector: &str, name: &str) -> Option<String> {
    find(selector)?.get_attribute(name)
}

pub fn focus(selector: &str) {
    if let Some(element) = find(selector) {
        let options = FocusOptions::new();
        options.set_prevent_scroll(true);
        let _ = element.focus_with_options(&options);
    }
}

/// The event's target, or its nearest ancestor that matches `selector`.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// Opens the list of the `<select>` that the event is on, where the browser can. web-sys has no binding for it.
pub fn open_picker(event: &Event) -> Option<JsValue> {
    let select = event.target()?;
    js_sys::Reflect::get(&select, &"showPicker".into()).ok()?.dyn_into::<js_sys::Function>().ok()?.call0(&select).ok()
}

/// Listens until the current component goes. It captures, so it also hears events that do not bubble.
pub fn listen(target: &EventTarget, name: &'static str, handler: Box<dyn Fn(Event)>) {
    let handler = Closure::wrap(handler);
    let _ = target.add_event_listener_with_callback_and_bool(name, handler.as_ref().unchecked_ref(), true);
    let listening = SendWrapper::new((target.clone(), handler));
    on_cleanup(move || {
        let (target, handler) = &*listening;
        let _ = target.remove_event_listener_with_callback_and_bool(name, handler.as_ref().unchecked_ref(), true);
    });
}

/// Offers `text` as a file to save.
pub fn download(file_name: &str, text: &str) {
    let start = || {
        let url = Url::create_object_url_with_blob(&Blob::new_with_str_sequence(&js_sys::Array::of1(&text.into()))?)?;
        let link: HtmlElement = document().create_element("a")?.unchecked_into();
        link.set_attribute("href", &url)?;
        link.set_attribute("download", file_name)?;
        link.click();
        set_timeout(move || drop(Url::revoke_object_url(&url)), Duration::from_secs(60));
        Ok::<(), JsValue>(())
    };
    if let Err(error) = start() {
        web_sys::console::error_1(&error);
    }
}

pub async fn read_file(file: web_sys::File) -> Option<Vec<u8>> {
    Some(js_sys::Uint8Array::new(&wasm_bindgen_futures::JsFuture::from(file.array_buffer()).await.ok()?).to_vec())
}

/// `16:00`, in the user's time zone.
pub fn local_time(unix_milliseconds: u64) -> String {
    let date = js_sys::Date::new(&crate::format::float(unix_milliseconds).into());
    format!("{:02}:{:02}", date.get_hours(), date.get_minutes())
}
