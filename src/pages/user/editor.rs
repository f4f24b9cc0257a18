use leptos::prelude::*;
use opendota::users::User;
use slice_store::{use_memo, use_selector};

use super::wording;
use crate::components::fact::Fact;
use crate::components::fields::{self, TextField};
use crate::components::outcome::Outcome;
use crate::format::or_dash;
use crate::language::say;
use crate::pages::hooks::use_app_dispatch;
use crate::store::user::form::{Form, age_text};
use crate::store::user::{Edit, UserState, UserStateAction, save_user};

/// The user's details, and the form that changes them.
#[component]
pub fn Editor() -> impl IntoView {
    let dispatch = use_app_dispatch();
    let stored = use_selector(|state: &UserState| state.stored().cloned());
    let shown = use_selector(|state: &UserState| state.shown().cloned().unwrap_or_default());
    let form = use_selector(|state: &UserState| state.draft().map(|draft| draft.form.clone()).unwrap_or_default());
    let is_saving =
        use_selector(|state: &UserState| state.stored().is_some_and(|user| state.drafts.is_saving(&user.name)));
    let result = use_selector(wording::outcome);

    // A form's problems show once a save of it was refused, and go as they are mended.
    let refused = RwSignal::new(None::<String>);
    let problems = use_memo(move || {
        let user = stored.get().filter(|user| refused.read().as_ref() == Some(&user.name));
        user.and_then(|user| form.read().applied_to(&user).err()).unwrap_or_default()
    });
    let save = move || {
        let Some(before) = stored.get() else { return };
        let edited = form.get().applied_to(&before);
        refused.set(edited.is_err().then(|| before.name.clone()));
        if let Ok(after) = edited {
            dispatch.thunk(|cx| save_user(cx, Edit { before, after }));
        }
    };
    let typed = move |form| dispatch.send(UserStateAction::typed(form));
    let save_button = NodeRef::<leptos::html::Button>::new();
    let discard = move |_| {
        // This button is about to hide, and the focus would be lost with it.
        if let Some(button) = save_button.get() {
            _ = button.focus();
        }
        refused.set(None);
        typed(Form::default());
        dispatch.send(UserStateAction::dismiss(shown.get().name));
    };
    let has_changes = move || *form.read() != Form::default();

    view! {
        <dl class="tiles three user">{move || facts(shown.get())}</dl>
        <fields::Form on_submit=save>
            <fieldset disabled=move || stored.read().is_none()>
                <TextField
                    label=say!(user_name)
                    value=move || form.get().name.unwrap_or_else(|| shown.get().name)
                    error=move || wording::problem(problems.get().name)
                    on_input=move |text| typed(Form { name: Some(text), ..form.get() })
                />
                <TextField
                    label=say!(age)
                    value=move || form.get().age.unwrap_or_else(|| age_text(&shown.read()))
                    error=move || wording::problem(problems.get().age)
                    on_input=move |text| typed(Form { age: Some(text), ..form.get() })
                />
                <TextField
                    label=say!(department)
                    value=move || form.get().department.unwrap_or_else(|| shown.get().department)
                    error=move || wording::problem(problems.get().department)
                    on_input=move |text| typed(Form { department: Some(text), ..form.get() })
                />
                <div class="actions">
                    <button type="submit" class="primary" node_ref=save_button aria-disabled=move || is_saving.get().to_string()>
                        {say!(save)}
                    </button>
                    <button type="button" hidden=move || is_saving.get() || !has_changes() on:click=discard>
                        {say!(discard_changes)}
                    </button>
                </div>
            </fieldset>
        </fields::Form>
        <Outcome result />
    }
}

fn facts(user: User) -> impl IntoView {
    let value = |text: String| or_dash(Some(text).filter(|text| !text.is_empty()));
    let age = age_text(&user);
    view! {
        <Fact label=say!(user_name) value=value(user.name) />
        <Fact label=say!(age) value=value(age) />
        <Fact label=say!(department) value=value(user.department) />
    }
}
