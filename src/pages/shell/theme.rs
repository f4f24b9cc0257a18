use leptos::prelude::*;
use slice_store::use_selector;

use crate::browser::dom;
use crate::dota::Choice;
use crate::pages::hooks::use_app_dispatch;
use crate::store::layout::{Layout, LayoutAction, Theme};

/// Follows the system until it is pressed.
pub fn switch() -> AnyView {
    let system_is_dark = RwSignal::new(false);
    if let Ok(Some(query)) = window().match_media("(prefers-color-scheme: dark)") {
        system_is_dark.set(query.matches());
        dom::listen(&query.clone(), "change", Box::new(move |_| system_is_dark.set(query.matches())));
    }
    let is_dark = use_selector(move |layout: &Layout| {
        layout.theme.map_or_else(|| system_is_dark.get(), |theme| theme == Theme::Dark)
    });
    let theme = |is_dark| if is_dark { Theme::Dark } else { Theme::Light };
    Effect::new(move || {
        drop(dom::find("html").map(|root| root.set_attribute("data-theme", theme(is_dark.get()).key())));
    });
    view! {
        <button
            type="button"
            class="theme"
            aria-label="Dark theme"
            title="Switch between light and dark"
            aria-pressed=move || Some(if is_dark.get() { "true" } else { "false" })
            on:click=use_app_dispatch().bind(move |_| LayoutAction::set_theme(theme(!is_dark.get())))
        />
    }
    .into_any()
}
