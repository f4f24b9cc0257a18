use leptos::prelude::*;

use crate::browser::language::switch_to;
use crate::browser::{dom, reload};
use crate::components::fields::{Select, SelectOption};
use crate::language::messages::LANGUAGES;
use crate::language::{self, say};

/// A globe, under which lies the browser's own list. Each language is named in itself.
#[component]
pub fn LanguageMenu() -> impl IntoView {
    let options: Vec<_> = LANGUAGES.iter().map(|&(tag, name)| SelectOption::new(tag, name)).collect();
    let on_change = |tag: String| {
        if reload::is_allowed() {
            switch_to(&tag);
        } else if let Some(menu) = dom::find(".language select") {
            let _ = js_sys::Reflect::set(&menu, &"value".into(), &language::tag().into());
        }
    };
    view! {
        <div class="language button">
            <Select label=say!(language) options value=language::tag() on_change />
        </div>
    }
}
