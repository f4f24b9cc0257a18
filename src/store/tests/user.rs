use opendota::users::User;
use slice_store::storage::{Storage, StorageError};

use super::*;
use crate::store::user::drafts::SaveStatus;
use crate::store::user::form::{Form, Problem, Problems};
use crate::store::user::{Edit, UserError, load_user, save_user};

fn user(name: &str, age: u32) -> User {
    User { name: name.into(), age: Some(age), department: "Mid".into() }
}

impl Tab {
    fn on_user(world: &Rc<World>, url: &str, service: Option<&str>) -> Self {
        let tab = Self::open_in(world, url, START, service);
        tab.thunk(load_user);
        tab
    }

    /// With the user "a", aged 30, loaded from a service.
    fn on_user_a() -> Self {
        let tab = Self::on_user(&Rc::default(), "/user/a", Some("users"));
        tab.serve(&user("a", 30));
        tab
    }

    fn switch_to(&self, name: &str) {
        self.go(&format!("/user/{name}"));
        self.thunk(load_user);
    }

    fn serve(&self, user: &User) {
        self.reply(&format!("users/user/detail?name={}", user.name), 200, &serde_json::to_string(user).unwrap());
    }

    fn save_as(&self, after: User) {
        let before = self.select(|app| app.user.stored().cloned()).unwrap();
        self.thunk(|cx| save_user(cx, Edit { before, after }));
    }

    fn shown(&self) -> Option<User> {
        self.select(|app| app.user.shown().cloned())
    }

    fn save_status(&self) -> SaveStatus {
        self.select(|app| app.user.draft().cloned()).unwrap().save.unwrap()
    }
}

#[test]
fn a_load_and_a_save_are_each_pending_and_then_fulfilled_or_rejected() {
    let tab = Tab::on_user_a();
    tab.take_received();
    tab.thunk(load_user);
    tab.reply("users", 503, "");
    tab.expect_types(&["user/load_pending", "user/load_rejected"]);
    tab.thunk(load_user);
    tab.serve(&user("a", 30));
    tab.expect_types(&["user/load_pending", "user/load_fulfilled"]);
    tab.save_as(user("a", 31));
    tab.reply(r#"PUT users/user/detail?name=a {"name":"a","age":31,"department":"Mid"}"#, 204, "");
    tab.expect_types(&["user/save_pending", "user/save_fulfilled"]);
}

#[test]
fn a_slow_earlier_reply_never_overwrites_a_later_one() {
    let tab = Tab::on_user(&Rc::default(), "/user/a", Some("users"));
    tab.switch_to("b");
    assert_eq!(tab.in_flight(), ["users/user/detail?name=b"]);
    tab.serve(&user("b", 30));
    tab.serve(&user("a", 30));
    assert_eq!((tab.shown(), tab.select(|app| app.user.loading)), (Some(user("b", 30)), None));
}

#[test]
fn a_save_counts_as_done_only_if_the_reply_says_so() {
    let (saved, refused, unconfirmed) = ("saved", "refused", "unconfirmed");
    for (status, body, expected) in [
        (200, "", saved),
        (204, "", saved),
        (200, r#"{"name":"a","age":"31","department":"Mid","error":null}"#, saved),
        (200, "\n<!doctype html><h1>Log in</h1>", refused),
        (200, r#"{"error":"read only"}"#, refused),
        (403, "", refused),
        (404, "", refused),
        (503, "", refused),
        (200, r#"{"name":"a","age":30,"department":"Mid"}"#, unconfirmed),
        (200, r#"{"name":"ValidationError","message":"no"}"#, unconfirmed),
        (200, r#"{"ok":false}"#, unconfirmed),
        (200, "Please log in", unconfirmed),
        (500, "", unconfirmed),
        (504, "<h1>Gateway Timeout</h1>", unconfirmed),
    ] {
        let tab = Tab::on_user_a();
        tab.save_as(user("a", 31));
        assert_eq!(tab.shown(), Some(user("a", 31)));
        tab.reply("PUT", status, body);
        let outcome = match tab.save_status() {
            SaveStatus::Saved(_) => saved,
            SaveStatus::Failed(_, UserError::Unconfirmed(_)) => unconfirmed,
            _ => refused,
        };
        assert_eq!(outcome, expected, "{status} {body}");
        assert_eq!(tab.shown(), Some(user("a", if outcome == saved { 31 } else { 30 })));
        assert_eq!(tab.in_flight().len(), usize::from(outcome == unconfirmed));
    }
}

#[test]
fn a_rename_whose_reply_never_comes_is_found_under_the_new_name() {
    let tab = Tab::on_user_a();
    tab.save_as(user("b", 31));
    tab.wait(20);
    tab.reply("users/user/detail?name=a", 404, "");
    tab.serve(&user("b", 31));
    assert_eq!(tab.save_status(), SaveStatus::Saved(user("b", 31)));
}

#[test]
fn a_load_that_raced_with_a_save_is_made_again() {
    let tab = Tab::on_user_a();
    tab.save_as(user("a", 31));
    tab.go("/pools");
    tab.switch_to("a");
    tab.reply("PUT", 204, "");
    tab.serve(&user("a", 31));
    tab.serve(&user("a", 30));
    assert_eq!(tab.shown(), Some(user("a", 31)));
}

#[test]
fn a_save_that_ends_after_a_switch_of_user_leaves_the_new_user_alone() {
    let tab = Tab::on_user_a();
    tab.save_as(user("renamed", 31));
    tab.switch_to("b");
    tab.serve(&user("b", 30));
    tab.reply("PUT", 204, "");
    assert_eq!(tab.shown(), Some(user("b", 30)));
}

#[test]
fn an_old_name_leads_to_the_latest_unless_somebody_has_it() {
    let tab = Tab::on_user_a();
    for name in ["b", "c"] {
        tab.save_as(user(name, 30));
        tab.reply("PUT", 204, "");
    }
    let stored = r#"{"version":1,"data":[{"from":"a","to":"c"},{"from":"b","to":"c"}]}"#;
    assert_eq!(tab.world.storage.get("herodex.renames").unwrap().unwrap(), stored);
    let later = Tab::on_user(&tab.world, "/user/a", Some("users"));
    later.reply("users/user/detail?name=a", 404, "");
    later.serve(&user("c", 30));
    assert_eq!(later.shown(), Some(user("c", 30)));
    later.switch_to("b");
    later.serve(&user("b", 50));
    assert_eq!(later.shown(), Some(user("b", 50)));
}

#[test]
fn without_a_service_edits_outlast_a_reload_and_the_old_name_still_works() {
    let tab = Tab::on_user(&Rc::default(), "/user", None);
    tab.save_as(user("Образец", 40));
    let stored =
        r#"{"version":1,"data":[{"sample":"Sample Carry","user":{"name":"Образец","age":40,"department":"Mid"}}]}"#;
    assert_eq!(tab.world.storage.get("herodex.users").unwrap().unwrap(), stored);
    for url in ["/user/Образец", "/user/sample-carry"] {
        assert_eq!(Tab::on_user(&tab.world, url, None).shown(), Some(user("Образец", 40)));
    }
}

#[test]
fn a_taken_name_or_full_storage_rolls_back() {
    let tab = Tab::on_user(&Rc::default(), "/user", None);
    let before = tab.shown();
    tab.world.storage.fail_with(Some(StorageError::Full));
    for (name, error) in [("Sample Support", UserError::NameTaken), ("Free", UserError::Storage(StorageError::Full))] {
        tab.save_as(user(name, 40));
        assert_eq!(tab.shown(), before);
        assert!(matches!(tab.save_status(), SaveStatus::Failed(_, found) if found == error));
    }
}

#[test]
fn an_age_is_one_whole_number_in_any_width_or_nothing() {
    let age = |typed: &str| {
        Form { age: Some(typed.into()), ..Form::default() }.applied_to(&user("a", 30)).map(|user| user.age)
    };
    assert_eq!([" 27 ", "２７\u{3000}", " "].map(age), [Ok(Some(27)), Ok(Some(27)), Ok(None)]);
    for typed in ["2 7", "２\u{3000}７", "-1", "2.5", "151", "old"] {
        assert_eq!(age(typed), Err(Problems { age: Some(Problem::NotAnAge), ..Problems::default() }), "{typed}");
    }
}

#[test]
fn only_what_was_typed_is_checked() {
    let form = Form { name: Some(" 斧 ".into()), ..Form::default() };
    assert_eq!(form.applied_to(&user("a", 900)), Ok(user("斧", 900)));
    let form = Form { name: Some("..".into()), age: None, department: Some("x".repeat(101)) };
    let problems = Problems { name: Some(Problem::NoName), age: None, department: Some(Problem::TooLong) };
    assert_eq!(form.applied_to(&user("a", 900)), Err(problems));
}
