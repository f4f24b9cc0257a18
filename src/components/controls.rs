//! Buttons, links and labelled form fields.

use std::sync::atomic::{AtomicU32, Ordering};

use leptos::prelude::*;

use super::live;
use crate::dota::Choice;
use crate::dota::stats::MAX_LEVEL;
use crate::route::{Level, Route};

/// Pairs of a value and its label.
pub type Options = Vec<(String, String)>;

pub fn button(class: &'static str, label: &str, on_click: impl Fn() + 'static) -> AnyView {
    named_button(class, label, None, Box::new(on_click))
}

/// `name` is for screen readers, where the label alone would not tell this button from its neighbours.
pub fn named_button(class: &'static str, label: &str, name: Option<String>, on_click: Box<dyn Fn()>) -> AnyView {
    view! { <button type="button" class=class aria-label=name on:click=move |_| on_click()>{label.to_owned()}</button> }
        .into_any()
}

pub fn link(class: &'static str, label: &str, to: &Route) -> AnyView {
    view! { <a class=class href=to.href()>{label.to_owned()}</a> }.into_any()
}

/// Links to sibling pages, each with whether it is the current one.
pub fn navigation(class: &'static str, label: &'static str, links: Signal<Vec<(String, Route, bool)>>) -> AnyView {
    let link = |(label, to, is_current): (String, Route, bool)| {
        view! {
            <a href=to.href() aria-current=is_current.then_some("page")>{label}</a>
        }
    };
    let links = live(move || links.get().into_iter().map(link).collect::<Vec<_>>());
    view! { <nav class=class aria-label=label>{links}</nav> }.into_any()
}

/// Makes `control` with an id that `label` points to.
pub fn field(class: &'static str, label: &'static str, control: &dyn Fn(String) -> AnyView) -> AnyView {
    static LAST_ID: AtomicU32 = AtomicU32::new(0);
    let id = format!("field-{}", LAST_ID.fetch_add(1, Ordering::Relaxed));
    view! { <div class=class><label for=id.clone()>{label}</label>{control(id)}</div> }.into_any()
}

pub fn select(
    label: &'static str,
    options: Signal<Options>,
    value: Signal<String>,
    on_change: Callback<String>,
) -> AnyView {
    let entries = move || {
        let chosen = value.get();
        let entry = |(value, label): (String, String)| {
            view! {
                <option prop:selected=value == chosen value=value.clone()>{label}</option>
            }
        };
        options.get().into_iter().map(entry).collect::<Vec<_>>()
    };
    field("field", label, &|id| {
        let choose = move |event| on_change.run(event_target_value(&event));
        view! { <select id=id on:change=choose>{live(entries)}</select> }.into_any()
    })
}

/// The members of `C`, after an option for none of them if it has a label.
pub fn options_of<C: Choice>(none: &str) -> Options {
    let members = C::ALL.iter().map(|&(_, key, label)| (key, label));
    (!none.is_empty())
        .then_some(("", none))
        .into_iter()
        .chain(members)
        .map(|(key, label)| (key.into(), label.into()))
        .collect()
}

/// A text box. A non-empty `error` is shown under it and tied to it.
pub fn text_field(
    label: &'static str,
    kind: &'static str,
    value: Signal<String>,
    error: Signal<String>,
    on_input: Callback<String>,
) -> AnyView {
    field(if kind == "search" { "field wide" } else { "field" }, label, &|id| {
        let error_id = [&id, "-error"].concat();
        view! {
            <input
                id=id
                type=kind
                dir="auto"
                autocomplete="off"
                aria-describedby=error_id.clone()
                aria-invalid=move || (!error.get().is_empty()).then_some("true")
                prop:value=value
                on:input=move |event| on_input.run(event_target_value(&event))
            />
            <span id=error_id class="field-error" role="alert">{error}</span>
        }
        .into_any()
    })
}

pub fn search_field(label: &'static str, value: Signal<String>, on_input: Callback<String>) -> AnyView {
    text_field(label, "search", value, Signal::stored(String::new()), on_input)
}

pub fn switch(label: &'static str, is_on: Signal<bool>, on_change: Callback<bool>) -> AnyView {
    view! {
        <label class="switch">
            <input
                type="checkbox"
                role="switch"
                prop:checked=is_on
                on:change=move |event| on_change.run(event_target_checked(&event))
            />
            {label}
        </label>
    }
    .into_any()
}

pub fn level_slider(level: Signal<Level>, on_input: Callback<Level>) -> AnyView {
    let text = Signal::derive(move || level.get().0.to_string());
    field("field slider", "Level", &|id| {
        view! {
            <input
                id=id
                type="range"
                min="1"
                max=MAX_LEVEL.to_string()
                prop:value=text
                on:input=move |event| on_input.run(Level::parse(&event_target_value(&event)))
            />
            <b aria-hidden="true">{text}</b>
        }
        .into_any()
    })
}

/// A form that calls `on_submit` instead of loading a page.
pub fn form(class: &'static str, on_submit: Box<dyn Fn()>, views: Vec<AnyView>) -> AnyView {
    let submit = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        on_submit();
    };
    view! { <form class=class novalidate on:submit=submit>{views}</form> }.into_any()
}

pub fn submit_button(class: &'static str, label: &'static str) -> AnyView {
    view! { <button type="submit" class=class>{label}</button> }.into_any()
}
