//! `/user` and `/user/{name}`

mod editor;

use editor::Editor;
use leptos::prelude::*;
use slice_store::use_selector;

use super::hooks::{use_api, use_app_dispatch, use_navigator, use_route};
use crate::api::opendota::players::RecordOf;
use crate::components::fact::RecordFacts;
use crate::components::fields::{Form, TextField};
use crate::components::headings::{PageHead, Section};
use crate::components::links::NavLink;
use crate::components::loading::subject;
use crate::components::loading::{Loading, Request};
use crate::config::Config;
use crate::dota::player::Rank;
use crate::language::say;
use crate::route::Route;
use crate::store::me::{Account, Me, MeAction};
use crate::store::user::{self, UserPageAction};

#[component]
pub fn UserPage() -> impl IntoView {
    use_app_dispatch().thunk(user::saga);
    let mine = use_selector(|me: &Me| me.account.clone());
    let account = move || match mine.get() {
        Some(account) => view! { <MyAccount account /> }.into_any(),
        None => view! { <p>{say!(find_yourself)}</p> }.into_any(),
    };
    view! {
        <PageHead title=say!(user) />
        <div class="columns even">
            <div>
                <Details />
                <Switcher />
            </div>
            <Section title=say!(your_dota_account)>{account}</Section>
        </div>
    }
}

#[component]
fn Details() -> impl IntoView {
    let Config { user_url, default_user, .. } = use_context().unwrap_or_default();
    let (has_service, has_default) = (user_url.is_some(), user_url.is_none() || default_user.is_some());
    let is_named = use_route(|route| matches!(route, Route::User(Some(_))));
    let request = Request {
        status: use_selector(|page: &user::UserPage| page.status.clone()),
        refresh: Callback::new(use_app_dispatch().bind(|()| UserPageAction::retry())),
    };
    let samples = say!(sample_users_note);
    view! {
        <Section title=say!(details) nostrip:note=(!has_service).then(|| samples.to_owned())>
            <Show
                when=move || has_default || is_named.get()
                fallback=|| view! { <p>{say!(enter_user_name)}</p> }
            >
                <Loading subject=subject!(load_user) request>
                    <Editor />
                </Loading>
            </Show>
        </Section>
    }
}

#[component]
fn Switcher() -> impl IntoView {
    let (navigator, name) = (use_navigator(), RwSignal::new(String::new()));
    let load = move || navigator.push(Route::User(Some(name.get().trim().to_owned()).filter(|name| !name.is_empty())));
    let samples = use_selector(|page: &user::UserPage| page.samples.clone());
    let shown = use_selector(|page: &user::UserPage| page.shown().map(|user| user.name.clone()));
    let link = move |name: String| {
        let (label, href) = (name.clone(), Route::User(Some(name.clone())).href());
        view! { <NavLink label href is_current=move || shown.read().as_ref() == Some(&name) /> }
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

#[component]
fn MyAccount(account: Account) -> impl IntoView {
    let Account { id, name, rank } = account;
    let record = use_api(move || RecordOf { account: id, with_turbo: false });
    let best = rank.map(|rank| Route::best_heroes(rank.bracket(), None).href());
    view! {
        <div class="page-head">
            <a class="strong" href=Route::player(id).href()>
                {name}
            </a>
            <p class="note">{rank.map_or_else(|| say!(no_medal).into(), Rank::label)}</p>
        </div>
        <Loading subject=subject!(load_record) request=record>
            <dl class="tiles three">{move || view! { <RecordFacts record=record.data().as_deref().copied() /> }}</dl>
        </Loading>
        <div class="actions">
            {best.map(|href| view! { <a class="button" href=href>{say!(best_heroes_at_my_rank)}</a> })}
            <button type="button" on:click=use_app_dispatch().bind(|_| MeAction::forget())>
                {say!(this_is_not_me)}
            </button>
        </div>
    }
}
