use leptos::prelude::*;
use slice_store::use_selector;

use super::wording;
use crate::language::say;
use crate::pages::hooks::use_app_dispatch;
use crate::route::Route;
use crate::store::user::{UserState, UserStateAction};

/// Tells, on any page, of a save that failed after its user had left the screen.
#[component]
pub fn FailedSaveNotice() -> impl IntoView {
    let dispatch = use_app_dispatch();
    let failed = use_selector(|state: &UserState| {
        let save = state.failed_off_screen()?;
        Some((wording::failed_save(save)?, Route::User(Some(save.name.clone())).href()))
    });
    let notice = move |(text, href): (String, String)| {
        view! {
            <div class="notice error spread">
                <p>{text} " " <a href=href>{say!(back_to_the_edit)}</a></p>
                <button type="button" on:click=dispatch.bind(|_| UserStateAction::dismiss())>
                    {say!(dismiss)}
                </button>
            </div>
        }
    };
    move || failed.get().map(notice)
}
