use leptos::prelude::*;
use slice_store::use_selector;

use super::wording;
use crate::language::say;
use crate::pages::hooks::use_app_dispatch;
use crate::route::{CodeSection, Route, section};
use crate::store::user::drafts::UserDraft;
use crate::store::user::{UserState, UserStateAction};

pub const FAILED_SAVE_NOTICE: CodeSection = section!(user, fn notice_view);

fn notice_view(_: Route) -> AnyView {
    view! { <FailedSaveNotice /> }.into_any()
}

/// Tells, on any page, of each save that failed after its user had left the screen.
#[component]
fn FailedSaveNotice() -> impl IntoView {
    let dispatch = use_app_dispatch();
    let failed = use_selector(|state: &UserState| state.failed_off_screen().cloned().collect::<Vec<_>>());
    let notice = move |draft: UserDraft| {
        let text = wording::failed_save(&draft);
        let href = Route::user(Some(draft.name.clone())).href();
        view! {
            <div class="notice error spread">
                <p>{text} " " <a href=href>{say!(back_to_the_edit)}</a></p>
                <button type="button" on:click=dispatch.bind(move |_| UserStateAction::dismiss(draft.name.clone()))>
                    {say!(dismiss)}
                </button>
            </div>
        }
    };
    move || failed.get().into_iter().map(notice).collect_view()
}
