use leptos::prelude::*;

use crate::bidi::isolated;
use crate::route::Route;
use crate::words::Labelled;

/// A link among its siblings, in a `<nav>`.
#[component]
pub fn NavLink(
    #[prop(into)] label: String,
    #[prop(into)] href: Signal<String>,
    #[prop(into)] is_current: Signal<bool>,
) -> impl IntoView {
    view! {
        <a href=href aria-current=move || is_current.get().then_some("page")>
            {label}
        </a>
    }
}

/// A link to each member of `T`.
#[component]
pub fn Tabs<T: Labelled + Send + Sync>(
    label: &'static str,
    current: Memo<T>,
    route: impl Fn(T) -> Route + Copy + Send + Sync + 'static,
) -> impl IntoView {
    let link = move |tab: T| {
        view! { <NavLink label=tab.label() href=move || route(tab).href() is_current=move || current.get() == tab /> }
    };
    view! {
        <nav class="tabs" aria-label=label>
            {T::all().map(link).collect_view()}
        </nav>
    }
}

/// A name within a sentence, which is a link if it leads somewhere.
pub fn name_link(name: String, to: Option<Route>) -> AnyView {
    let name = isolated(&name).into_owned();
    match to {
        Some(route) => view! { <a href=route.href()>{name}</a> }.into_any(),
        None => view! { <span>{name}</span> }.into_any(),
    }
}
