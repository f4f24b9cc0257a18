//! Labelled form fields.

use dota::stats::MAX_LEVEL;
use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use slice_store::use_memo;

use crate::browser::{IN_BROWSER, dom};
use crate::language;
use crate::language::say;
use crate::route::Level;
use crate::words::Labelled;

#[derive(Clone, PartialEq)]
pub struct SelectOption {
    pub value: String,
    pub label: String,
}

impl SelectOption {
    pub fn new(value: impl Into<String>, label: impl Into<String>) -> Self {
        Self { value: value.into(), label: label.into() }
    }

    /// The option for choosing none of the others.
    pub fn none(label: &str) -> Self {
        Self::new(String::new(), label)
    }

    pub fn members<C: Labelled>() -> Vec<Self> {
        C::all().map(|member| Self::new(member.key(), member.label())).collect()
    }
}

/// In the order of the reader's dictionary, which for Chinese is that of pinyin. English options come sorted.
pub fn by_label(mut options: Vec<SelectOption>) -> Vec<SelectOption> {
    if IN_BROWSER && !language::is_english() {
        let locales = js_sys::Array::of1(&language::tag().into());
        let plain = js_sys::Object::new();
        let order = |one: &str, other: &str| js_sys::JsString::from(one).locale_compare(other, &locales, &plain);
        options.sort_unstable_by(|one, other| order(&one.label, &other.label).cmp(&0));
    }
    options
}

/// Made of the label, so that a prerendered field and the one that replaces it have the same.
pub fn field_id(label: &str) -> String {
    format!("field-{}", label.to_ascii_lowercase().replace(' ', "-"))
}

/// In the next frame, by when the field may have been drawn anew.
pub fn focus_field(label: &'static str) {
    request_animation_frame(move || dom::focus(&format!("[id='{}']", field_id(label))));
}

#[component]
pub fn Select(
    label: &'static str,
    #[prop(into)] options: Signal<Vec<SelectOption>>,
    #[prop(into)] value: Signal<String>,
    #[prop(into)] on_change: Callback<String>,
) -> impl IntoView {
    let chosen = use_memo(move || value.get());
    let option = move |SelectOption { value, label }| {
        view! {
            <option prop:selected=value == *chosen.read() value=value.clone()>
                {label}
            </option>
        }
    };
    view! {
        <div class="field">
            <label for=field_id(label)>{label}</label>
            <select id=field_id(label) on:change=move |event| on_change.run(event_target_value(&event))>
                {move || options.get().into_iter().map(option).collect_view()}
            </select>
        </div>
    }
}

/// A [`Select`] of the members of `C`.
#[component]
pub fn Choose<C: Labelled>(
    label: &'static str,
    /// The label of an option for none of them.
    #[prop(optional)]
    any: Option<&'static str>,
    value: impl Fn() -> Option<C> + Send + Sync + 'static,
    on_change: impl Fn(Option<C>) + Send + Sync + 'static,
) -> impl IntoView {
    let mut options = SelectOption::members::<C>();
    if let Some(any) = any {
        options.insert(0, SelectOption::none(any));
    }
    let value = move || value().map_or("", C::key).to_owned();
    view! { <Select label options value on_change=move |key: String| on_change(C::from_key(&key)) /> }
}

#[component]
pub fn TextField(
    label: &'static str,
    /// The input's `type`.
    #[prop(default = "text")]
    kind: &'static str,
    #[prop(into)] value: Signal<String>,
    /// Shown under the box and tied to it, unless it is empty.
    #[prop(optional, into)]
    error: Signal<String>,
    #[prop(into)] on_input: Callback<String>,
) -> impl IntoView {
    let error_id = format!("{}-error", field_id(label));
    view! {
        <div class="field">
            <label for=field_id(label)>{label}</label>
            <input
                id=field_id(label)
                type=kind
                dir="auto"
                autocomplete="off"
                aria-describedby=error_id.clone()
                aria-invalid=move || (!error.read().is_empty()).then_some("true")
                prop:value=value
                on:input=move |event| on_input.run(event_target_value(&event))
            />
            <span id=error_id class="field-error" role="alert">
                {error}
            </span>
        </div>
    }
}

#[component]
pub fn Switch(
    label: &'static str,
    #[prop(into)] is_on: Signal<bool>,
    #[prop(into)] on_change: Callback<bool>,
) -> impl IntoView {
    view! {
        <label class="switch">
            <input
                id=field_id(label)
                type="checkbox"
                role="switch"
                prop:checked=is_on
                on:change=move |event| on_change.run(event_target_checked(&event))
            />
            {label}
        </label>
    }
}

#[component]
pub fn LevelSlider(
    level: impl Fn() -> Level + Send + Sync + 'static,
    on_input: impl Fn(Level) + 'static,
) -> impl IntoView {
    let text = Signal::derive(move || level().0.to_string());
    view! {
        <div class="field slider level">
            <label for="field-level">{say!(level)}</label>
            <input
                id="field-level"
                type="range"
                min="1"
                max=MAX_LEVEL.to_string()
                value="1"
                prop:value=text
                on:input=move |event| on_input(Level::parse(&event_target_value(&event)))
            />
            <b aria-hidden="true">{text}</b>
        </div>
    }
}

/// Calls `on_submit` instead of loading a page.
#[component]
pub fn Form(
    #[prop(optional)] class: Option<&'static str>,
    on_submit: impl Fn() + 'static,
    children: Children,
) -> impl IntoView {
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        on_submit();
    };
    view! {
        <form class=class novalidate on:submit=submit>
            {children()}
        </form>
    }
}
