//! The game's text where it stays in English, marked so that a screen reader or a translator takes it for English.

use dota::ability::{LabelledValue, Untranslated};
use leptos::prelude::*;

use crate::components::fact::Fact;

/// The `lang` of an element that holds `text`.
pub fn lang_of(text: &str, untranslated: &Untranslated) -> Option<&'static str> {
    untranslated.contains(text).then_some("en")
}

pub fn marked(text: &str, untranslated: &Untranslated) -> impl IntoView + use<> {
    view! { <span lang=lang_of(text, untranslated)>{text.to_owned()}</span> }
}

pub fn figures(figures: &[LabelledValue], untranslated: &Untranslated) -> Option<impl IntoView + use<>> {
    let facts = figures.iter().cloned().map(|LabelledValue { label, value }| {
        let label_lang = lang_of(&label, untranslated);
        view! { <Fact label value nostrip:label_lang=label_lang /> }
    });
    (!figures.is_empty()).then(|| view! { <dl class="lines pairs">{facts.collect_view()}</dl> })
}
