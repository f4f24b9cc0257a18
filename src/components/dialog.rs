use leptos::html;
use leptos::prelude::*;
use send_wrapper::SendWrapper;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use crate::browser::dom;

/// A modal dialog, open for as long as it is in the view. Focus then returns to where it was.
#[component]
pub fn Dialog(title: &'static str, #[prop(into)] on_close: Callback<()>, children: Children) -> impl IntoView {
    let element = NodeRef::<html::Dialog>::new();
    element.on_load(|dialog| {
        let _ = dialog.show_modal();
    });
    let opener = SendWrapper::new(document().active_element());
    on_cleanup(move || {
        request_animation_frame(move || match opener.take().filter(|opener| opener.is_connected()) {
            Some(opener) => opener.unchecked_ref::<HtmlElement>().focus().unwrap_or_default(),
            None => dom::focus("main"),
        });
    });
    view! {
        <dialog node_ref=element aria-labelledby="dialog-title" on:close=move |_| _ = on_close.try_run(())>
            <h2 id="dialog-title">{title}</h2>
            {children()}
        </dialog>
    }
}
