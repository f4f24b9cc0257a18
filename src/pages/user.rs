//! `/user` and `/user/{name}`

use leptos::prelude::*;
use slice_store::use_selector;

use super::hooks::{use_app_dispatch, use_navigator, use_remote, use_route, with_status};
use super::parts::heading;
use crate::api::opendota::players as api;
use crate::components::controls::{button, form, link, navigation, search_field, submit_button, text_field};
use crate::components::facts::{Fact, facts};
use crate::components::{group, live, maybe, note, outcome, paragraph, section, stack};
use crate::config::Config;
use crate::dota::player::Rank;
use crate::format::DASH;
use crate::route::Route;
use crate::store::me::{Account, Me, MeAction};
use crate::store::players::Players;
use crate::store::user::form::{self, Fields, LABELS};
use crate::store::user::{self, UserPage};

pub fn page() -> AnyView {
    let config = use_context::<Config>().unwrap_or_default();
    let has_service = config.user_url.is_some();
    let has_default = !has_service || config.default_user.is_some();
    let is_named = use_route(|route| matches!(route, Route::User(Some(_))));
    let has_subject = Memo::new(move |_| has_default || is_named.get());
    let status = use_selector(|page: &UserPage| page.status.clone());
    let detail = live(move || {
        if has_subject.get() {
            untrack(|| with_status("the user", status, editor()))
        } else {
            paragraph("", "Enter a name to load a user.")
        }
    });
    let source = if has_service {
        ""
    } else {
        "Sample data: no user service is set, so these are made-up records, and edits stay in this browser."
    };
    let mine = use_selector(|me: &Me| me.account.clone());
    let account = live(move || {
        mine.get().map_or_else(
            || paragraph("", "Find yourself with the search box and press “This is me” to keep your account here."),
            |mine| untrack(|| summary(&mine)),
        )
    });
    stack([
        heading("User"),
        group(
            "columns even",
            [
                group("", [section("Details", [note(source), detail]), section("Switch user", [switcher()])]),
                section("Your Dota account", [account]),
            ],
        ),
    ])
}

fn editor() -> AnyView {
    let dispatch = use_app_dispatch();
    let shown = use_selector(|page: &UserPage| page.shown().map(form::fields));
    let is_saving = use_selector(UserPage::is_saving);
    let last_save = use_selector(|page: &UserPage| {
        if page.is_saving() {
            Some(Ok("Saving…".to_owned()))
        } else {
            page.last_save.clone().map(|save| save.map(|()| "Saved.".into()))
        }
    });
    // What is typed stays apart from the store's user, so that a rollback does not erase it.
    let (typed, errors) = (RwSignal::new(Fields::default()), RwSignal::new(Fields::default()));
    let has_failed = use_selector(|page: &UserPage| matches!(page.last_save, Some(Err(_))));
    let has_user = Memo::new(move |_| shown.read().is_some());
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
    let field = |(position, label): (usize, &'static str)| {
        let on_input = Callback::new(move |text| {
            has_typed_since_saving.set_value(true);
            typed.write()[position] = text;
        });
        text_field(
            label,
            "text",
            Signal::derive(move || typed.read()[position].clone()),
            Signal::derive(move || errors.read()[position].clone()),
            on_input,
        )
    };
    let card = live(move || {
        let values = shown.get().unwrap_or_default().map(|value| if value.is_empty() { DASH.into() } else { value });
        facts(
            "tiles three user",
            LABELS.into_iter().zip(values).map(|(label, value)| Fact::new(label, value, String::new())).collect(),
        )
    });
    let controls: Vec<AnyView> =
        LABELS.into_iter().enumerate().map(field).chain([submit_button("primary", "Save")]).collect();
    let fields = view! { <fieldset disabled=move || !has_user.get()>{controls}</fieldset> };
    stack([card, form("", Box::new(save), vec![fields.into_any()]), outcome(last_save.into())])
}

fn switcher() -> AnyView {
    let (navigator, name) = (use_navigator(), RwSignal::new(String::new()));
    let load = move || {
        navigator
            .push(&|route| *route = Route::User(Some(name.get().trim().to_owned()).filter(|name| !name.is_empty())));
    };
    let samples = use_selector(|page: &UserPage| {
        let link = |name: &String| {
            (name.clone(), Route::User(Some(name.clone())), page.shown().is_some_and(|user| user.name == *name))
        };
        page.samples.iter().map(link).collect::<Vec<_>>()
    });
    let has_samples = Memo::new(move |_| !samples.read().is_empty());
    stack([
        form(
            "filters",
            Box::new(load),
            vec![
                search_field("User to load", name.into(), Callback::new(move |text| name.set(text))),
                submit_button("", "Load"),
            ],
        ),
        maybe(move || has_samples.get().then(|| navigation("chips", "Sample users", samples.into()))),
    ])
}

fn summary(mine: &Account) -> AnyView {
    let (dispatch, id) = (use_app_dispatch(), mine.id);
    let record = use_remote(|players: &Players| &players.records, move || api::record(id, false));
    let medal = mine.rank.map_or_else(|| "Unranked".into(), Rank::label);
    let best =
        mine.rank.map(|rank| link("button", "Best heroes at my rank", &Route::best_heroes(rank.bracket(), None)));
    stack([
        group("page-head", [link("strong", &mine.name, &Route::player(id)), note(&medal)]),
        record.around(
            "the record",
            live(move || facts("tiles three", Fact::of_record(record.data.get().as_deref().copied()))),
        ),
        group(
            "actions",
            best.into_iter()
                .chain([button("", "This is not me", move || dispatch.send(MeAction::forget()))])
                .collect::<Vec<_>>(),
        ),
    ])
}
