//! `/user` and `/user/{name}`

mod account;
mod editor;
mod notice;
mod route;
mod wording;

use account::DotaAccount;
use editor::Editor;
use leptos::prelude::*;
pub use notice::FAILED_SAVE_NOTICE;
pub use route::UserRoute;
use slice_store::use_selector;

use super::hooks::{use_address, use_app_dispatch, use_navigator};
use crate::api::status::LoadStatus;
use crate::browser::dom;
use crate::components::fields::{Form, TextField};
use crate::components::freshness::count_toward_age;
use crate::components::headings::{PageHead, Section};
use crate::components::links::NavLink;
use crate::components::loading::{Loadable, Loading, subject};
use crate::config::Config;
use crate::language::say;
use crate::route::Route;
use crate::store::user::samples::SampleNames;
use crate::store::user::{UserState, load_user};

#[component]
fn UserPage() -> impl IntoView {
    let config: Config = use_context().unwrap_or_default();
    let has_samples = config.user_url.is_none();
    let has_default = has_samples || config.default_user.is_some();
    let is_named = use_address(|UserRoute(name)| name.is_some());
    view! {
        <PageHead title=say!(user) />
        <div class="columns even">
            <div>
                <Section title=say!(details) nostrip:note=has_samples.then(|| say!(sample_users_note).to_owned())>
                    <Show when=move || has_default || is_named.get() fallback=|| view! { <p>{say!(enter_user_name)}</p> }>
                        <Details />
                    </Show>
                </Section>
                <Switcher />
            </div>
            <DotaAccount />
        </div>
    }
}

#[component]
fn Details() -> impl IntoView {
    let dispatch = use_app_dispatch();
    let is_idle = use_selector(UserState::is_idle);
    Effect::new(move || {
        if is_idle.get() {
            dispatch.thunk(load_user);
        }
    });
    dom::listen("visibilitychange", move |_| {
        if !document().hidden() {
            dispatch.thunk(load_user);
        }
    });
    follow_renames();
    let status = use_selector(|state: &UserState| LoadStatus {
        is_fetching: state.loading.is_some(),
        has_data: state.data.is_some() && state.loading.is_none(),
        failure: state.error.as_ref().map(wording::failure),
        fetched_at: state.data.as_ref().map(|loaded| loaded.at),
        ..LoadStatus::default()
    });
    let request = Loadable { status, refresh: Callback::new(move |()| dispatch.thunk(load_user)) };
    count_toward_age(request);
    view! {
        <Loading subject=subject!(load_user) request>
            <Editor />
        </Loading>
    }
}

/// Keeps the address at the user's present name.
fn follow_renames() {
    let navigator = use_navigator();
    let in_address = use_address(|UserRoute(name)| name.clone());
    let stored = use_selector(|state: &UserState| state.stored().map(|user| user.name.clone()));
    Effect::new(move |before: Option<Option<String>>| {
        let name = stored.get();
        if name.is_some() && in_address.get().or(before.flatten()).is_some_and(|known| Some(known) != name) {
            navigator.replace(Route::user(name.clone()));
        }
        name
    });
}

#[component]
fn Switcher() -> impl IntoView {
    let navigator = use_navigator();
    let name = RwSignal::new(String::new());
    let load = move || {
        navigator.push(Route::user(Some(name.get().trim().to_owned()).filter(|name| !name.is_empty())));
        name.set(String::new());
    };
    let samples = use_selector(|SampleNames(names): &SampleNames| names.clone());
    let current = use_selector(|state: &UserState| state.stored().map(|user| user.name.clone()));
    let link = move |name: String| {
        let label = name.clone();
        let href = Route::user(Some(name.clone())).href();
        view! { <NavLink label href is_current=move || current.read().as_ref() == Some(&name) /> }
    };
    view! {
        <Section title=say!(switch_user)>
            <Form class="filters" on_submit=load>
                <TextField label=say!(user_to_load) kind="search" value=name on_input=move |text| name.set(text) />
                <button type="submit">{say!(load)}</button>
            </Form>
            <Show when=move || !samples.read().is_empty()>
                <nav class="chips" aria-label=say!(sample_users)>
                    {move || samples.get().into_iter().map(link).collect_view()}
                </nav>
            </Show>
        </Section>
    }
}
