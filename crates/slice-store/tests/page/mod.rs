//! What the tests of hooks share.

use leptos::prelude::*;
use leptos::wasm_bindgen::JsCast;
use leptos::web_sys::HtmlElement;
use slice_store::{Root, Store, provide_store};

/// Gives the store back, with the component's host and a guard that keeps it mounted.
pub fn mount<R: Root, V: IntoView + 'static>(
    store: Store<R>,
    component: impl FnOnce() -> V + 'static,
) -> (Store<R>, HtmlElement, impl Sized) {
    let host: HtmlElement = document().create_element("div").unwrap().unchecked_into();
    document().body().unwrap().append_child(&host).unwrap();
    let provided = store.clone();
    let mounted = mount_to(host.clone(), move || {
        provide_store(provided);
        component()
    });
    (store, host, mounted)
}
