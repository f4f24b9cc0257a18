use leptos::prelude::*;

use crate::language::say;

/// The filters that a phone keeps behind a button, so that the figures come first. It goes inside `.filters`.
#[component]
pub fn MoreFilters(
    /// How many of them are set.
    #[prop(into)]
    in_use: Signal<usize>,
    children: Children,
) -> impl IntoView {
    let is_open = RwSignal::new(false);
    view! {
        <button
            type="button"
            class="filter-toggle"
            aria-expanded=move || is_open.get().to_string()
            on:click=move |_| is_open.set(!is_open.get())
        >
            {move || match in_use.get() {
                0 => say!(filters).into(),
                count => say!(filters_count, count),
            }}
        </button>
        <div class="more-filters">{children()}</div>
    }
}
