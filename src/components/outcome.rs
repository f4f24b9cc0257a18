use leptos::prelude::*;

/// How something that the user did has ended. It is read out when it appears.
#[component]
pub fn Outcome(#[prop(into)] result: Signal<Option<Result<String, String>>>) -> impl IntoView {
    let notice = |result| match result {
        Ok(text) => view! { <p class="notice done">{text}</p> },
        Err(text) => view! { <p class="notice error">{text}</p> },
    };
    view! { <div role="status">{move || result.get().map(notice)}</div> }
}
