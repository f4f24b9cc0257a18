use slice_store::storage::{Storage, StorageError};

use super::*;
use crate::api::users::User;
use crate::store::user::{UserPageAction, form, saga, save};

fn user(name: &str, age: u32) -> User {
    User { name: name.into(), age: Some(age), department: "Mid".into() }
}

fn shown(tab: &Tab) -> Option<User> {
    tab.select(|app| app.user.shown().cloned())
}

fn with_service(url: &str) -> Tab {
    on_user_page(Tab::open_in(&Rc::default(), url, START, Some("users")))
}

fn on_user_page(tab: Tab) -> Tab {
    tab.thunk(saga);
    tab
}

fn serve(tab: &Tab, name: &str) {
    tab.reply(
        &format!("users/user/detail?name={name}"),
        200,
        &format!(r#"{{"name":"{name}","age":"30","department":"Mid"}}"#),
    );
}

#[test]
fn a_slow_earlier_reply_never_overwrites_a_later_one() {
    let tab = with_service("/user/a");
    tab.go("/user/b");
    serve(&tab, "b");
    serve(&tab, "a");
    assert_eq!((shown(&tab), tab.select(|app| app.user.status.is_busy())), (Some(user("b", 30)), false));
}

#[test]
fn a_failure_clears_the_user_names_the_cause_and_can_be_retried() {
    let tab = with_service("/user/a");
    serve(&tab, "a");
    tab.go("/user/b");
    tab.reply("users", 404, "");
    let status = tab.select(|app| app.user.status.clone());
    assert_eq!((shown(&tab), status.failure.unwrap().message()), (None, "There is no user named “b”.".into()));
    tab.send(UserPageAction::retry());
    serve(&tab, "b");
    assert_eq!(shown(&tab), Some(user("b", 30)));
}

#[test]
fn a_save_shows_at_once_and_rolls_back_with_the_cause() {
    let tab = with_service("/user/a");
    serve(&tab, "a");
    tab.thunk(|cx| save(cx, user("a", 31)));
    assert_eq!(shown(&tab), Some(user("a", 31)));
    tab.reply(r#"PUT users/user/detail?name=a {"name":"a","age":31,"department":"Mid"}"#, 503, "");
    assert_eq!(shown(&tab), Some(user("a", 30)));
    assert_eq!(
        tab.select(|app| app.user.last_save.clone()),
        Some(Err("a was not saved. The user service answered with HTTP 503.".into()))
    );
}

#[test]
fn a_save_that_ends_after_a_switch_of_user_touches_neither_the_new_user_nor_the_url() {
    let tab = with_service("/user/a");
    serve(&tab, "a");
    tab.thunk(|cx| save(cx, user("renamed", 31)));
    tab.go("/user/b");
    serve(&tab, "b");
    tab.reply("PUT", 204, "");
    assert_eq!((shown(&tab), tab.url()), (Some(user("b", 30)), "/user/b".into()));
}

#[test]
fn without_a_service_edits_outlast_a_reload_and_a_rename_moves_the_url() {
    let tab = on_user_page(Tab::open("/user"));
    tab.thunk(|cx| save(cx, user("Образец", 40)));
    assert_eq!(Route::parse(&tab.url()), Route::User(Some("Образец".into())));
    let stored =
        r#"{"version":1,"data":[{"sample":"Sample Carry","user":{"name":"Образец","age":40,"department":"Mid"}}]}"#;
    assert_eq!(tab.world.storage.get("herodex.users").unwrap().unwrap(), stored);
    for url in [tab.url().as_str(), "/user/sample-carry"] {
        assert_eq!(shown(&on_user_page(Tab::open_in(&tab.world, url, START, None))), Some(user("Образец", 40)));
    }
}

#[test]
fn a_taken_name_or_full_storage_rolls_back() {
    let tab = on_user_page(Tab::open("/user"));
    let before = shown(&tab);
    tab.world.storage.fail_with(Some(StorageError::Full));
    for (name, cause) in [
        ("Sample Support", "Another user has that name."),
        ("Free", "It could not be stored: browser storage is full."),
    ] {
        tab.thunk(|cx| save(cx, user(name, 40)));
        assert_eq!(
            (shown(&tab), tab.select(|app| app.user.last_save.clone())),
            (before.clone(), Some(Err(format!("{name} was not saved. {cause}"))))
        );
    }
}

#[test]
fn ages_may_have_spaces_and_full_width_digits() {
    let validate = |name: &str, age: &str| form::validate(&[name.into(), age.into(), " Mid ".into()]);
    assert_eq!([" 27 ", "２７\u{3000}", "2 7"].map(|age| validate(" 斧 ", age)), [(); 3].map(|()| Ok(user("斧", 27))));
    for age in ["", "-1", "2.5", "151", "old"] {
        assert_eq!(
            validate(" ", age),
            Err(["Enter a name.", "Age must be a whole number from 0 to 150.", ""].map(String::from))
        );
    }
}
