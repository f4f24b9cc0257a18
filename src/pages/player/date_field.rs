use dota::dates::parse_date;
use leptos::html::Input;
use leptos::prelude::*;
use slice_store::use_memo;
use web_sys::HtmlInputElement;

use super::PlayerFilter;
use super::selection::Selection;
use crate::components::fields::field_id;
use crate::language::say;
use crate::words::Labelled;

/// While a date is edited, it passes through states such as month 00 and year 0020. The filter waits those out.
#[component]
pub fn DateField(selection: Selection, filter: PlayerFilter) -> impl IntoView {
    let field = NodeRef::<Input>::new();
    let chosen = use_memo(move || {
        parse_date(selection.query.read().get(filter)).map(|date| date.to_string()).unwrap_or_default()
    });
    let is_left_unfinished = RwSignal::new(false);
    // A field that is unfinished has no value, as one that is empty has none.
    let typed = move || field.try_get_untracked()?.filter(HtmlInputElement::check_validity).map(|field| field.value());
    // Writing to the field, even its own value, makes it forget the digits so far.
    Effect::new(move || {
        let chosen = chosen.get();
        if let Some(field) = field.get().filter(|_| typed().as_ref() != Some(&chosen)) {
            field.set_value(&chosen);
            is_left_unfinished.set(false);
        }
    });
    let apply = move || {
        let Some(typed) = typed() else { return };
        is_left_unfinished.set(false);
        if typed != chosen.get_untracked() {
            selection.choose(|query| query.with(filter, typed));
        }
    };
    let id = field_id(filter.label());
    let error_id = format!("{id}-error");
    view! {
        <div class="field date">
            <label for=id.clone()>{filter.label()}</label>
            <input
                id=id
                type="date"
                min="1000-01-01"
                max="9999-12-31"
                node_ref=field
                aria-describedby=error_id.clone()
                aria-invalid=move || is_left_unfinished.get().then_some("true")
                on:change=move |_| apply()
                // Deleting the last part of an unfinished date is no change of its value.
                on:keyup=move |_| apply()
                on:blur=move |_| _ = is_left_unfinished.try_set(typed().is_none())
            />
            <span id=error_id class="field-error" role="alert">
                {move || is_left_unfinished.get().then_some(say!(date_unfinished))}
            </span>
        </div>
    }
}
