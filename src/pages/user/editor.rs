use leptos::prelude::*;
use slice_store::{use_memo, use_selector};

use crate::components::fact::Fact;
use crate::components::fields::{Form, TextField};
use crate::components::outcome::Outcome;
use crate::format::or_dash;
use crate::language::say;
use crate::pages::hooks::use_app_dispatch;
use crate::store::user::form::{self, Fields};
use crate::store::user::{self, UserPage};

#[component]
pub fn Editor() -> impl IntoView {
    let dispatch = use_app_dispatch();
    let shown = use_selector(|page: &UserPage| page.shown().map(form::fields));
    let has_user = use_memo(move || shown.read().is_some());
    let is_saving = use_selector(UserPage::is_saving);
    let has_failed = use_selector(|page: &UserPage| matches!(page.last_save, Some(Err(_))));
    let result = use_selector(|page: &UserPage| match &page.last_save {
        _ if page.is_saving() => Some(Ok(say!(saving).to_owned())),
        save => save.clone().map(|save| save.map(|()| say!(saved).into())),
    });

    // What is typed stays apart from the store's user, so that a rollback does not erase it.
    let (typed, errors) = (RwSignal::new(Fields::default()), RwSignal::new(Fields::default()));
    let has_typed_since_saving = StoredValue::new(false);
    Effect::new(move |had_user: Option<bool>| {
        let is_saved = !is_saving.get() && !has_failed.get() && !has_typed_since_saving.get_value();
        if is_saved || had_user != Some(has_user.get()) {
            typed.set(shown.get().unwrap_or_default());
            errors.set(Fields::default());
        }
        has_user.get()
    });
    let save = move || match form::validate(&typed.get()) {
        _ if is_saving.get() => {}
        Ok(edited) => {
            errors.set(Fields::default());
            has_typed_since_saving.set_value(false);
            dispatch.thunk(|cx| user::save(cx, edited));
        }
        Err(found) => errors.set(found),
    };
    let field = move |(position, label): (usize, &'static str)| {
        let on_input = move |text| {
            has_typed_since_saving.set_value(true);
            typed.write()[position] = text;
        };
        view! {
            <TextField
                label
                value=move || typed.read()[position].clone()
                error=move || errors.read()[position].clone()
                on_input
            />
        }
    };
    let fact = |(label, value): (&'static str, String)| {
        view! { <Fact label value=or_dash(Some(value).filter(|value| !value.is_empty())) /> }
    };
    view! {
        <dl class="tiles three user">
            {move || form::labels().into_iter().zip(shown.get().unwrap_or_default()).map(fact).collect_view()}
        </dl>
        <Form on_submit=save>
            <fieldset disabled=move || !has_user.get()>
                {form::labels().into_iter().enumerate().map(field).collect_view()}
                <button type="submit" class="primary">
                    {say!(save)}
                </button>
            </fieldset>
        </Form>
        <Outcome result />
    }
}
