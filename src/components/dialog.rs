use leptos::html;
use leptos::prelude::*;
use send_wrapper::SendWrapper;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use crate::browser::dom;

/// A modal dialog, open for as long as it is in the view. Focus then returns to where it was.
pub fn dialog(title: &str, on_close: Callback<()>, content: AnyView) -> AnyView {
    let element = NodeRef::<html::Dialog>::new();
    element.on_load(|dialog| drop(dialog.show_modal()));
    let opener = SendWrapper::new(document().active_element());
    on_cleanup(move || {
        request_animation_frame(move || match opener.take().filter(|opener| opener.is_connected()) {
            Some(opener) => drop(opener.unchecked_ref::<HtmlElement>().focus()),
            None => dom::focus("main"),
        });
    });
    view! {
        <dialog node_ref=element aria-labelledby="dialog-title" on:close=move |_| on_close.try_run(()).unwrap_or_default()>
            <h2 id="dialog-title">{title.to_owned()}</h2>
            {content}
        </dialog>
    }
    .into_any()
}
