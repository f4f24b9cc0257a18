use std::time::Duration;

use leptos::prelude::*;
use slice_store::Subscription;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, Element, Event, FocusOptions, HtmlElement, ScrollIntoViewOptions, ScrollLogicalPosition, Url};

use super::IN_BROWSER;

pub fn find(selector: &str) -> Option<HtmlElement> {
    document().query_selector(selector).ok()??.dyn_into().ok()
}

pub fn attribute_of(selector: &str, name: &str) -> Option<String> {
    find(selector)?.get_attribute(name)
}

pub fn focus(selector: &str) {
    if let Some(element) = find(selector) {
        focus_element(&element);
    }
}

pub fn focus_element(element: &Element) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    let _ = element.unchecked_ref::<HtmlElement>().focus_with_options(&options);
}

/// Brings the element to the top, and gives it the focus.
pub fn jump_to(selector: &str) {
    if let Some(element) = find(selector) {
        focus_element(&element);
        element.scroll_into_view();
    }
}

/// Scrolls no further than it takes to bring the element into view.
pub fn reveal(selector: &str) {
    if let Some(element) = find(selector) {
        reveal_element(&element);
    }
}

pub fn reveal_element(element: &Element) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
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

/// Hears an event that reaches the window, until the current component goes.
pub fn listen(name: &'static str, handler: impl Fn(Event) + 'static) {
    fn boxed(name: &'static str, handler: Box<dyn Fn(Event)>) {
        let listener = window_event_listener_untyped(name, handler);
        on_cleanup(move || listener.remove());
    }
    if IN_BROWSER {
        boxed(name, Box::new(handler));
    }
}

/// Whether a media query holds, until the current component goes. Outside a browser none does.
pub fn matches_media(query: &str) -> RwSignal<bool> {
    let matches = RwSignal::new(false);
    if IN_BROWSER && let Ok(Some(list)) = window().match_media(query) {
        matches.set(list.matches());
        let changed = list.clone();
        let follow = Closure::<dyn Fn()>::new(move || _ = matches.try_set(changed.matches()));
        list.set_onchange(Some(follow.as_ref().unchecked_ref()));
        StoredValue::new_local(Subscription::new(move || {
            list.set_onchange(None);
            drop(follow);
        }));
    }
    matches
}

/// Whether the reader has asked the browser to save data. Only some browsers say, and web-sys has no binding for it.
pub fn is_saving_data() -> bool {
    let connection = js_sys::Reflect::get(&window().navigator(), &"connection".into());
    connection
        .and_then(|connection| js_sys::Reflect::get(&connection, &"saveData".into()))
        .is_ok_and(|flag| flag.is_truthy())
}

/// Adds a style sheet to the page, once. One that only some sections need thus loads with their code.
pub fn add_style(name: &str, css: &str) {
    let id = format!("style-{name}");
    if IN_BROWSER
        && document().get_element_by_id(&id).is_none()
        && let (Ok(style), Some(head)) = (document().create_element("style"), find("head"))
    {
        style.set_id(&id);
        style.set_text_content(Some(css));
        let _ = head.append_child(&style);
    }
}

/// Offers `text` as a file to save.
pub fn download(file_name: &str, text: &str) {
    let start = || {
        let url = Url::create_object_url_with_blob(&Blob::new_with_str_sequence(&js_sys::Array::of1(&text.into()))?)?;
        let link: HtmlElement = document().create_element("a")?.unchecked_into();
        link.set_attribute("href", &url)?;
        link.set_attribute("download", file_name)?;
        link.click();
        set_timeout(move || Url::revoke_object_url(&url).unwrap_or_default(), Duration::from_secs(60));
        Ok::<(), JsValue>(())
    };
    if let Err(error) = start() {
        web_sys::console::error_1(&error);
    }
}

/// Of the file input that the event is on.
pub fn chosen_file(event: &Event) -> Option<web_sys::File> {
    event_target::<web_sys::HtmlInputElement>(event).files()?.get(0)
}

pub async fn read_file(file: web_sys::File) -> Option<Vec<u8>> {
    Some(js_sys::Uint8Array::new(&wasm_bindgen_futures::JsFuture::from(file.array_buffer()).await.ok()?).to_vec())
}

/// Asks the browser not to delete this site's data when it runs short of room, or after some days.
pub fn ask_to_keep_storage() {
    let storage = window().navigator().storage();
    // Pages served over plain http have none.
    if !storage.is_undefined() {
        let _ = storage.persist();
    }
}
