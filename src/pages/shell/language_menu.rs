use leptos::prelude::*;

use crate::browser::language::switch_to;
use crate::components::fields::{Select, SelectOption};
use crate::language::messages::LANGUAGES;
use crate::language::{self, say};

/// A globe, under which lies the browser's own list. Each language is named in itself.
#[component]
pub fn LanguageMenu() -> impl IntoView {
    let options: Vec<_> = LANGUAGES.iter().map(|&(tag, name)| SelectOption::new(tag, name)).collect();
    view! {
        <div class="language button">
            <Select label=say!(language) options value=language::tag() on_change=|tag: String| switch_to(&tag) />
        </div>
    }
}
