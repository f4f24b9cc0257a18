//! Every control of `/user`, against a service that is slow, refuses and drops the connection.

use serde_json::{Value, json};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::network::{Answer, error, ok};
use crate::page::{Page, World};

const OUTCOME: &str = "form + [role=status]";

fn on_service(page: &Page) -> Value {
    page.network().users.borrow()[0].clone()
}

async fn save(page: &Page, label: &str, text: &str) {
    page.fill(label, text).await;
    page.click("Save").await;
}

async fn switch_to(page: &Page, name: &str) {
    page.fill("User to load", name).await;
    page.click("Load").await;
}

#[wasm_bindgen_test]
async fn a_save_shows_at_once_and_is_called_saved_only_once_it_is() {
    let page = Page::open("/user").await;
    page.network().hold("PUT");
    save(&page, "Age", " ３１ ").await;
    page.click("Save").await;
    assert_eq!((page.fact("Age").as_str(), page.text(OUTCOME).as_str()), ("31", "Saving…"));
    page.release().await;
    assert_eq!((page.value("Age").as_str(), page.text(OUTCOME).as_str()), ("31", "Saved."));
    assert_eq!((page.network().sent("PUT").len(), &on_service(&page)["age"]), (1, &json!(31)));
    page.fill("Age", "32").await;
    page.lacks("Saved.");
}

#[wasm_bindgen_test]
async fn a_refused_save_rolls_back_with_the_cause_and_keeps_what_was_typed() {
    let page = Page::open("/user").await;
    for (answer, cause) in [
        (ok("<!doctype html><h1>Log in</h1>"), "sent a web page instead of data"),
        (error(200, "read only"), "The user service answered: “read only”."),
        (error(403, "<b>no</b>"), "HTTP 403: “<b>no</b>”"),
    ] {
        page.network().answer("PUT", answer);
        save(&page, "Age", "31").await;
        let outcome = page.text(OUTCOME);
        assert!(outcome.starts_with("Sample Carry was not saved.") && outcome.contains(cause), "{outcome}");
        assert_eq!((page.fact("Age").as_str(), page.value("Age").as_str()), ("27", "31"));
    }
    page.click("Discard changes").await;
    assert_eq!(
        (page.value("Age").as_str(), page.text(OUTCOME).as_str(), page.has("Discard changes")),
        ("27", "", false)
    );
}

#[wasm_bindgen_test]
async fn a_save_whose_reply_is_lost_is_unconfirmed_until_a_load_finds_it() {
    let page = Page::open("/user").await;
    page.network().answer("PUT", Answer::ReplyLost);
    page.network().answer("GET /user", Answer::Unreached);
    save(&page, "Age", "31").await;
    assert_eq!(page.text(OUTCOME), "Saving Sample Carry could not be confirmed. No reply came from the user service.");
    page.network().mend();
    page.click("Retry").await;
    assert_eq!((page.fact("Age").as_str(), page.text(OUTCOME).as_str()), ("31", "Saved."));
}

#[wasm_bindgen_test]
async fn a_save_that_never_arrived_is_found_to_have_changed_nothing() {
    let page = Page::open("/user").await;
    page.network().answer("PUT", Answer::Unreached);
    save(&page, "Age", "31").await;
    page.shows("Sample Carry has not been saved: the earlier details are still there.");
    assert_eq!((page.fact("Age").as_str(), page.value("Age").as_str()), ("27", "31"));
}

#[wasm_bindgen_test]
async fn what_is_typed_during_a_save_is_kept_and_not_called_saved() {
    let page = Page::open("/user").await;
    page.network().hold("PUT");
    save(&page, "Name", "Renamed").await;
    page.fill("Department", "Jungle").await;
    page.release().await;
    assert_eq!(page.text(OUTCOME), "Saved. Your newer changes are not saved yet.");
    assert_eq!((page.fact("Department").as_str(), page.value("Department").as_str()), ("Safe lane", "Jungle"));
    assert!(Page::has_focus(&page.field("Department")));
}

#[wasm_bindgen_test]
async fn a_return_loads_again_so_that_an_old_copy_is_never_written_back() {
    let page = Page::open("/user/Sample%20Carry").await;
    page.fill("Age", "31").await;
    page.click("Pools").await;
    page.network().users.borrow_mut()[0]["department"] = json!("Mid");
    page.back().await;
    page.click("Save").await;
    assert_eq!(on_service(&page), json!({ "name": "Sample Carry", "age": 31, "department": "Mid" }));
}

#[wasm_bindgen_test]
async fn refresh_and_a_return_to_the_tab_bring_the_new_details_and_keep_what_was_typed() {
    let page = Page::open("/user").await;
    page.fill("Age", "31").await;
    page.network().users.borrow_mut()[0]["department"] = json!("Mid");
    page.click("Refresh").await;
    assert_eq!(["Age", "Department"].map(|label| page.value(label)), ["31", "Mid"]);
    page.network().users.borrow_mut()[0]["department"] = json!("Jungle");
    page.announce("visibilitychange").await;
    assert_eq!(["Age", "Department"].map(|label| page.value(label)), ["31", "Jungle"]);
}

#[wasm_bindgen_test]
async fn the_default_user_is_found_after_a_rename() {
    let page = Page::open("/user").await;
    save(&page, "Name", "عينة 100%").await;
    assert!(page.url().ends_with("%20100%25"));
    page.click("User").await;
    assert_eq!((page.url().as_str(), page.fact("Name").as_str()), ("/user", "عينة 100%"));
    assert_eq!(page.reload().await.fact("Name"), "عينة 100%");
}

#[wasm_bindgen_test]
async fn typed_text_follows_a_user_whom_another_tab_has_renamed() {
    let mut world = World::new();
    world.config.user_url = None;
    let page = world.open("/user").await;
    page.fill("Department", "Jungle").await;
    let other = world.open("/user").await;
    save(&other, "Name", "Renamed").await;
    drop(other);
    page.click("Refresh").await;
    assert_eq!(["Name", "Department"].map(|label| page.value(label)), ["Renamed", "Jungle"]);
}

#[wasm_bindgen_test]
async fn a_save_that_fails_after_the_page_was_left_is_told_and_its_text_is_kept() {
    let page = Page::open("/user").await;
    page.network().hold("PUT");
    page.network().answer("PUT", error(403, "read only"));
    save(&page, "Department", "Jungle").await;
    page.click("Pools").await;
    page.release().await;
    page.shows("Sample Carry was not saved.");
    page.click("Back to what you typed").await;
    assert_eq!((page.value("Department").as_str(), page.count(".notice.error")), ("Jungle", 1));
}

#[wasm_bindgen_test]
async fn one_users_save_neither_holds_up_nor_hides_anothers() {
    let page = Page::open("/user").await;
    page.network().hold("PUT /user/detail?name=Sample%20Carry");
    page.network().answer("PUT /user/detail?name=Sample%20Carry", error(403, "read only"));
    save(&page, "Name", "Renamed").await;
    switch_to(&page, "Sample Support").await;
    save(&page, "Age", "35").await;
    page.release().await;
    page.shows("Sample Carry was not saved.");
    assert_eq!((page.url().as_str(), page.text(OUTCOME).as_str()), ("/user/Sample%20Support", "Saved."));
    page.click("Dismiss").await;
    page.lacks("not saved");
}

#[wasm_bindgen_test]
async fn a_rename_whose_reply_was_lost_off_the_page_is_confirmed_on_return() {
    let page = Page::open("/user").await;
    page.network().hold("PUT");
    page.network().answer("PUT", Answer::ReplyLost);
    save(&page, "Name", "Renamed").await;
    page.click("Pools").await;
    page.release().await;
    page.shows("could not be confirmed");
    page.click("Back to what you typed").await;
    assert_eq!((page.url().as_str(), page.text(OUTCOME).as_str()), ("/user/Renamed", "Saved."));
}

#[wasm_bindgen_test]
async fn saved_is_not_said_of_a_user_who_has_changed_since() {
    let page = Page::open("/user").await;
    save(&page, "Age", "31").await;
    page.network().users.borrow_mut()[0]["age"] = json!(40);
    page.click("Refresh").await;
    assert_eq!((page.value("Age").as_str(), page.text(OUTCOME).as_str()), ("40", ""));
}

#[wasm_bindgen_test]
async fn a_failure_goes_with_its_user_and_the_typed_text_stays_with_them() {
    let page = Page::open("/user").await;
    page.network().answer("PUT", error(403, "read only"));
    save(&page, "Age", "31").await;
    switch_to(&page, "Sample Support").await;
    page.lacks("not saved");
    assert_eq!(page.value("Age"), "34");
    page.back().await;
    assert_eq!(page.value("Age"), "31");
}

#[wasm_bindgen_test]
async fn a_user_with_no_age_saves_with_none() {
    let world = World::new();
    world.network.users.replace(vec![json!({ "name": "Sample Carry", "department": "Mid" })]);
    let page = world.open("/user").await;
    save(&page, "Department", "Jungle").await;
    assert_eq!(on_service(&page), json!({ "name": "Sample Carry", "age": null, "department": "Jungle" }));
}

#[wasm_bindgen_test]
async fn a_bad_field_is_named_until_it_is_mended_and_nothing_is_sent() {
    let page = Page::open("/user").await;
    page.fill("Name", " ").await;
    save(&page, "Age", "2 7").await;
    let age = "Age must be a whole number from 0 to 150, or empty.";
    assert_eq!(page.texts("fieldset .field-error"), ["Enter a name.", age, ""]);
    page.fill("Name", "Sample").await;
    assert_eq!(page.texts("fieldset .field-error"), ["", age, ""]);
    assert!(page.network().sent("PUT").is_empty());
    page.click("Discard changes").await;
    assert_eq!(page.text("form :focus"), "Save");
    page.fill("Name", "").await;
    assert_eq!(page.texts("fieldset .field-error"), ["", "", ""]);
}

#[wasm_bindgen_test]
async fn switching_user_aborts_the_earlier_load_and_an_unknown_name_clears_the_form() {
    let world = World::new();
    world.network.hold("Carry");
    let page = world.open("/user").await;
    assert_eq!((page.network().waiting().len(), page.count("fieldset:disabled")), (1, 1));
    switch_to(&page, " Sample Support ").await;
    assert_eq!((page.value("Department").as_str(), page.network().waiting().len()), ("Wards", 0));
    switch_to(&page, "Nobody").await;
    page.shows("There is no user named “Nobody”.");
    assert_eq!(page.value("Department"), "");
}

#[wasm_bindgen_test]
async fn with_no_default_user_the_page_asks_for_a_name() {
    let mut world = World::new();
    world.config.default_user = None;
    let page = world.open("/user").await;
    page.shows("Enter a name to load a user.");
    switch_to(&page, "Sample Support").await;
    page.back().await;
    page.shows("Enter a name to load a user.");
    assert_eq!(page.network().sent("/user"), ["GET /user/detail?name=Sample%20Support"]);
}

#[wasm_bindgen_test]
async fn with_no_service_the_samples_are_labelled_and_edits_stay_in_the_browser() {
    let mut world = World::new();
    world.config.user_url = None;
    let page = world.open("/user").await;
    page.shows("Sample data");
    page.click("示例用户").await;
    page.fill("Name", "Образец").await;
    save(&page, "Department", "<b>Jungle</b>").await;
    assert_eq!(page.text("main [aria-current]"), "Образец");
    assert_eq!(page.reload().await.fact("Department"), "<b>Jungle</b>");
}

#[wasm_bindgen_test]
async fn my_dota_account_shows_here_until_it_is_forgotten() {
    let world = World::new();
    world.network.answer(
        "/players/50$",
        ok(json!({ "profile": { "account_id": 50, "personaname": "Sample" }, "rank_tier": 53 })),
    );
    let page = world.open("/players/50").await;
    page.click("This is me").await;
    page.click("User").await;
    assert!(page.has("Sample") && page.fact("Win rate").ends_with('%'));
    page.click("Best heroes at my rank").await;
    assert_eq!(page.url(), "/heroes?scope=legend&sort=-win");
    page.back().await;
    page.click("This is not me").await;
    assert!(!page.reload().await.has("Sample"));
}

#[wasm_bindgen_test]
async fn the_browser_asks_before_a_reload_would_lose_typed_text() {
    let would_ask =
        || js_sys::eval("!dispatchEvent(new Event('beforeunload', { cancelable: true }))").unwrap().is_truthy();
    let page = Page::open("/user").await;
    assert!(!would_ask());
    page.fill("Age", "31").await;
    page.click("Pools").await;
    assert!(would_ask());
    page.back().await;
    page.click("Save").await;
    assert!(!would_ask());
    page.fill("Age", "3").await;
    page.fill("Age", "31").await;
    assert!(!would_ask() && !page.has("Discard changes"));
}
