//! `/draft` and `/pools`.

use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;

use slice_store::storage::{Storage, StorageError};

use crate::network::{error, ok, pair_table};
use crate::page::{Page, World};

const SUGGESTED: &str = "[aria-label='Next pick'] li";
const PASTED: &str = "Or paste names, separated by commas or lines";

async fn enter(page: &Page, text: &str) {
    page.fill("Type, then Enter", text).await;
    page.press("Enter").await;
}

async fn make_pool(page: &Page, name: &str, heroes: &str) {
    page.click("New pool").await;
    page.fill("Name", name).await;
    page.fill(PASTED, heroes).await;
    page.click("Save").await;
}

#[wasm_bindgen_test]
async fn the_keyboard_enters_a_draft_a_suggestion_can_be_taken_and_every_change_can_be_undone() {
    let page = Page::open("/draft").await;
    for _ in 0..2 {
        enter(&page, "dusa").await;
    }
    page.toggle("Bans").await;
    enter(&page, "pud").await;
    assert_eq!(page.url(), "/draft?enemies=medusa&bans=pudge");
    let best = page.attribute(&format!("{SUGGESTED} a"), "href").replace("/heroes/", "");
    page.click_first(&format!("{SUGGESTED} button")).await;
    page.click("Remove Medusa").await;
    assert_eq!(page.url(), format!("/draft?allies={best}&bans=pudge"));
    for button in ["Clear", "Undo", "Undo", "Undo"] {
        page.click(button).await;
    }
    assert_eq!(page.url(), "/draft?enemies=medusa&bans=pudge");
}

#[wasm_bindgen_test]
async fn suggestions_follow_my_rank_and_can_be_limited_to_a_pool_or_to_my_heroes() {
    let world = World::new();
    world.store("herodex.pools", &json!([{ "name": "mine", "heroes": ["puck", "lina", "axe"] }]));
    let page = world.open("/draft?enemies=axe,nobody&mine=1&scope=x").await;
    for notice in ["No hero goes by “nobody”", "“x” is not a value of “scope”", "press “This is me”"] {
        page.shows(notice);
    }
    page.choose("Suggest from", "mine").await;
    let mut suggested = page.texts(&format!("{SUGGESTED} a"));
    suggested.sort();
    assert_eq!(suggested, ["Lina", "Puck"]);

    let world = World::new().with_me();
    let played = [(2, 10), (3, 9)].map(|(hero, games)| json!({ "hero_id": hero, "games": games, "win": 5 }));
    world.network.answer("/players/50/heroes", ok(json!(played)));
    let page = world.open("/draft?mine=1").await;
    assert_eq!(page.texts(&format!("{SUGGESTED} a")), ["Axe"]);
    assert_eq!(page.value("Rank"), "legend");
    assert_eq!(page.url(), "/draft?scope=legend&mine=1");
    page.click("Heroes").await;
    assert_eq!(page.url(), "/heroes");
}

#[wasm_bindgen_test]
async fn with_no_usable_table_of_pairs_the_draft_ranks_by_strength_alone_and_both_pages_say_why() {
    for (answer, cause) in [
        (error(404, ""), "This site has no table of pairs."),
        (ok("<!doctype html>"), "This site has no table of pairs."),
        (ok(r#"{"version":1,"heroes":[1"#), "reply was cut off"),
        (ok(r#"{"version":2}"#), "It is in format 2"),
    ] {
        let world = World::new();
        world.network.answer("/pairs.json", answer);
        let page = world.open("/draft?enemies=medusa").await;
        page.shows(cause);
        page.shows("ranked by their strength alone");
        assert!(page.text(SUGGESTED).contains("Fit –"));
        page.go("/heroes/axe/counters").await;
        page.shows(cause);
        page.shows("cannot be shown");
    }
}

#[wasm_bindgen_test]
async fn a_pool_is_made_edited_used_and_removed() {
    let page = Page::open("/pools").await;
    page.shows("No pools yet");
    make_pool(&page, "Mid", "puck, SF, Gandalf").await;
    page.shows("Not recognised as one hero: Gandalf.");
    page.fill(PASTED, "").await;
    page.click("Save").await;
    page.click("Edit Mid").await;
    page.choose("Add a hero", "Lina").await;
    page.click("Remove Puck").await;
    page.click("Save").await;
    page.click("Best picks").await;
    assert_eq!((page.url().as_str(), page.rows("Heroes").len()), ("/heroes?sort=-win&pool=Mid", 2));
    page.back().await;
    let page = page.reload().await;
    assert_eq!(page.texts(".chip"), ["Shadow Fiend", "Lina"]);
    page.click("Remove Mid").await;
    page.click("Remove").await;
    page.shows("No pools yet");
}

#[wasm_bindgen_test]
async fn a_pool_that_cannot_be_stored_is_kept_for_the_visit_and_stored_with_the_next_edit() {
    let page = Page::open("/pools").await;
    page.world.storage.fail_with(Some(StorageError::Full));
    make_pool(&page, "Mid", "puck").await;
    page.shows("Changes last only until you leave: browser storage is full.");
    page.world.storage.fail_with(None);
    make_pool(&page, "Off", "axe").await;
    page.lacks("storage is full");
    assert_eq!(page.reload().await.texts(".chip"), ["Puck", "Axe"]);
}

#[wasm_bindgen_test]
async fn pools_of_a_newer_format_are_left_in_place_and_can_be_downloaded() {
    let newer = r#"{"version":9,"data":"?"}"#;
    let world = World::new();
    world.storage.set("herodex.pools", newer).unwrap();
    let page = world.open("/pools").await;
    page.shows("from a newer version (format 9)");
    make_pool(&page, "Mid", "puck").await;
    assert_eq!(page.download("Download copy 1").await.1, newer);
    assert_eq!(world.storage.get("herodex.pools").unwrap().unwrap(), newer);
}

#[wasm_bindgen_test]
async fn enter_adds_only_a_hero_that_is_plainly_meant_and_otherwise_keeps_the_text() {
    let page = Page::open("/draft?bans=io").await;
    for (text, objection) in
        [("io", "Io is taken"), ("sha", "It is unclear"), ("ggerna", "It is unclear"), ("2", "No hero matches")]
    {
        enter(&page, text).await;
        page.shows(objection);
        assert_eq!((page.url().as_str(), page.value("Type, then Enter").as_str()), ("/draft?bans=io", text));
    }
    assert_eq!(page.count(".first-is-meant"), 0);
    page.fill("Type, then Enter", "void").await;
    assert!(page.text(".first-is-meant button").ends_with("Faceless Void"));
    for text in ["fuwang", "屠夫", "gel;", "згс"] {
        enter(&page, text).await;
    }
    assert_eq!(page.url(), "/draft?enemies=axe,pudge,puck&bans=io");
}

#[wasm_bindgen_test]
async fn the_draft_its_pool_its_side_and_its_undo_outlast_a_look_at_another_page() {
    let world = World::new();
    world.store("herodex.pools", &json!([{ "name": "Mid", "heroes": ["puck", "lina"] }]));
    let page = world.open("/draft?pool=Mid").await;
    page.toggle("Bans").await;
    enter(&page, "axe").await;
    page.click_first(&format!("{SUGGESTED} a")).await;
    page.back().await;
    enter(&page, "lion").await;
    page.click("Heroes").await;
    page.click("Draft").await;
    assert_eq!(page.url(), "/draft?bans=axe,lion&pool=Mid");
    for _ in 0..2 {
        page.click("Undo").await;
    }
    assert_eq!(page.url(), "/draft?pool=Mid");
    enter(&page, "axe").await;
    page.go("/draft?enemies=zeus").await;
    page.click("Undo").await;
    assert_eq!(page.url(), "/draft?enemies=zeus");
}

#[wasm_bindgen_test]
async fn the_draft_and_the_patch_page_say_why_i_have_no_heroes() {
    let games = |games: u32| ok(json!([{ "hero_id": 2, "games": games, "win": 0 }]));
    for (account, usual, all, reason) in [
        (1, 0, 0, "your profile is private"),
        (50, 0, 0, "no games of yours"),
        (50, 2, 30, "only with Turbo"),
        (50, 2, 9, "do not have 10 games"),
    ] {
        let world = World::new();
        world.store("herodex.me", &json!({ "account": { "id": account, "name": "Sample", "rank": null } }));
        world.network.answer("/heroes$", games(usual));
        world.network.answer("/heroes?significant=0", games(all));
        let page = world.open("/draft?mine=1").await;
        page.shows(reason);
        page.lacks("still free");
        page.go("/patches").await;
        page.shows(if all == 0 { reason } else { "Your 10 most played" });
    }
}

#[wasm_bindgen_test]
async fn while_the_table_of_pairs_hangs_the_draft_ranks_by_strength() {
    let world = World::new();
    world.network.answer("/pairs.json", pair_table());
    world.network.hold("/pairs.json");
    let page = world.open("/draft?enemies=medusa").await;
    assert_eq!(page.count(SUGGESTED), 0);
    page.wait(1).await;
    page.shows("ranked by their strength alone");
    assert_eq!(page.count(SUGGESTED), 8);
    page.release().await;
    page.lacks("strength alone");
    assert!(!page.text(SUGGESTED).contains("Fit –"));
}

#[wasm_bindgen_test]
async fn a_pools_name_is_the_same_in_any_case_and_script() {
    let page = Page::open("/pools").await;
    make_pool(&page, "Мид", "puck").await;
    make_pool(&page, "мид", "lina").await;
    page.shows("There is already a pool called “мид”.");
    page.go("/heroes?pool=МИД").await;
    assert_eq!((page.value("Pool").as_str(), page.rows("Heroes").len()), ("Мид", 1));
    page.go("/draft?pool=мид").await;
    assert_eq!(page.value("Suggest from"), "pool Мид");
}

#[wasm_bindgen_test]
async fn stored_pools_that_differ_only_in_case_stay_apart() {
    let world = World::new();
    world
        .store("herodex.pools", &json!([{ "name": "Мид", "heroes": ["puck"] }, { "name": "мид", "heroes": ["lina"] }]));
    let page = world.open("/pools").await;
    page.click("Edit мид").await;
    page.choose("Add a hero", "Axe").await;
    page.click("Save").await;
    assert_eq!(page.texts(".chip"), ["Puck", "Lina", "Axe"]);
    page.click("Remove мид").await;
    page.click("Remove").await;
    assert_eq!(page.texts(".chip"), ["Puck"]);
}

#[wasm_bindgen_test]
async fn a_players_pool_is_announced_by_the_name_that_it_got() {
    let world = World::new();
    world.store("herodex.pools", &json!([{ "name": "Sample Player 50: most played", "heroes": ["puck"] }]));
    let page = world.open("/players/50/heroes").await;
    for _ in 0..2 {
        page.click("Pool of the most played").await;
        page.shows("“Sample Player 50: most played (2)”");
    }
}

#[wasm_bindgen_test]
async fn no_reason_is_made_up_when_my_games_in_all_modes_fail_to_load() {
    let world = World::new().with_me();
    world.network.answer("/heroes$", ok("[]"));
    world.network.answer("/heroes?significant=0", error(400, "refused"));
    let page = world.open("/draft?mine=1").await;
    page.shows("Could not load your heroes");
    page.lacks("do not have 10 games");
}
