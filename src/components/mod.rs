//! Views that take props and know no slice.

pub mod chart;
pub mod controls;
pub mod dialog;
pub mod facts;
pub mod load_state;
pub mod now;
pub mod picture;
pub mod table;

use leptos::prelude::*;

/// A view that follows the signals that it reads.
///
/// Leptos compiles its update machinery anew for each closure type; boxing first gives one copy.
pub fn live<V: IntoAny>(mut view: impl FnMut() -> V + Send + 'static) -> AnyView {
    fn boxed(view: Box<dyn FnMut() -> AnyView + Send>) -> AnyView {
        view.into_any()
    }
    boxed(Box::new(move || view().into_any()))
}

/// Like [`live`], for a view that is not always there.
pub fn maybe<V: IntoAny>(mut view: impl FnMut() -> Option<V> + Send + 'static) -> AnyView {
    live(move || view().map_or_else(|| ().into_any(), IntoAny::into_any))
}

/// Views side by side, with no element around them.
pub fn stack(views: impl Into<Vec<AnyView>>) -> AnyView {
    fn erased(views: Vec<AnyView>) -> AnyView {
        views.into_any()
    }
    erased(views.into())
}

/// Views in a `<div>` of `class`.
pub fn group(class: &'static str, views: impl Into<Vec<AnyView>>) -> AnyView {
    fn erased(class: &'static str, views: Vec<AnyView>) -> AnyView {
        view! { <div class=class>{views}</div> }.into_any()
    }
    erased(class, views.into())
}

/// A part of a page under its own heading.
pub fn section(title: &str, views: impl Into<Vec<AnyView>>) -> AnyView {
    fn erased(title: String, views: Vec<AnyView>) -> AnyView {
        view! { <section><h2>{title}</h2>{views}</section> }.into_any()
    }
    erased(title.into(), views.into())
}

/// Small print.
pub fn note(text: &str) -> AnyView {
    paragraph("note", text)
}

/// Something that the reader should not miss.
pub fn notice(text: &str) -> AnyView {
    paragraph("notice", text)
}

pub fn paragraph(class: &'static str, text: &str) -> AnyView {
    view! { <p class=class>{text.to_owned()}</p> }.into_any()
}

/// The outcome of something that the user did, read out when it appears.
pub fn outcome(result: Signal<Option<Result<String, String>>>) -> AnyView {
    let message = maybe(move || {
        result.get().map(|result| {
            result.map_or_else(|error| paragraph("notice error", &error), |text| paragraph("notice done", &text))
        })
    });
    view! { <div role="status">{message}</div> }.into_any()
}
