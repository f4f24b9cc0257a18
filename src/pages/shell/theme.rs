use leptos::prelude::*;
use slice_store::use_selector;

use crate::browser::dom;
use crate::language::say;
use crate::pages::hooks::use_app_dispatch;
use crate::store::layout::{Layout, LayoutAction, Theme};

/// The style sheet follows the system until this is pressed.
#[component]
pub fn ThemeSwitch() -> impl IntoView {
    let chosen = use_selector(|layout: &Layout| layout.theme);
    let system_is_dark = dom::matches_media("(prefers-color-scheme: dark)");
    let is_dark = move || chosen.get().map_or_else(|| system_is_dark.get(), |theme| theme == Theme::Dark);
    Effect::new(move || {
        if let (Some(theme), Some(root)) = (chosen.get(), document().document_element()) {
            let _ = root.set_attribute("data-theme", if theme == Theme::Dark { "dark" } else { "light" });
        }
    });
    let switch = move |_| LayoutAction::set_theme(if is_dark() { Theme::Light } else { Theme::Dark });
    view! {
        <button
            type="button"
            class="theme"
            aria-label=say!(dark_theme)
            title=say!(switch_between_light_and_dark)
            aria-pressed=move || is_dark().to_string()
            on:click=use_app_dispatch().bind(switch)
        />
    }
}
