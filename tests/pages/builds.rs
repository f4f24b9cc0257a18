//! A hero's Builds tab.

use dota::stats::PATCH;
use serde_json::{Value, json};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::network::{Answer, error, ok};
use crate::page::{Page, World};

const FILE: &str = "/builds/2.json";
const CORE: &str = "[aria-label='Core items'] li";
const TALENTS: &str = "[aria-label='Talents'] li";

/// Axe in the off lane and as a soft support. 6034 is a talent.
fn table() -> Value {
    json!({ "version": 1, "to": "2026-12-20", "patch": PATCH, "hero": 2, "builds": [
        { "position": 3, "games": 142, "start": { "items": ["branches", "branches", "tango"], "games": 35 },
            "core": [{ "item": "blade_mail", "time": 747, "games": 136 }, { "item": "blink", "time": 938, "games": 135 }],
            "skills": { "order": [5008, 5009, 5009, 6034], "games": 56 },
            "talents": [{ "level": 15, "talent": 6034, "games": 70, "of": 90 }] },
        { "position": 4, "games": 21, "core": [{ "item": "new_boots", "time": 480, "games": 21 }], "talents": [] },
    ] })
}

fn table_with(field: &str, value: Value) -> Answer {
    let mut table = table();
    table[field] = value;
    ok(table)
}

async fn open(answer: Answer, query: &str) -> Page {
    let world = World::new();
    world.network.answer(FILE, answer);
    world.open(&format!("/heroes/axe/items{query}")).await
}

#[wasm_bindgen_test]
async fn the_tab_opens_on_the_most_played_build_and_asks_opendota_nothing() {
    let page = open(ok(table()), "").await;
    assert_eq!(
        page.text(".build-source"),
        format!("Offlane (most played) 142 league games · to 20 Dec 2026 · {PATCH}")
    );
    assert_eq!(
        page.texts(".hero-build h3"),
        [
            "Starting items most common, 35/142 games",
            "Core items usual time, % who buy",
            "Skill order most common, 56/142 games",
            "Talents"
        ]
    );
    assert_eq!(page.texts(CORE), ["Blade Mail 12:27 96%", "Blink Dagger 15:38 95%"]);
    let names: Vec<_> = page.texts(".names").iter().map(|names| names.replace('\u{a0}', " ")).collect();
    assert_eq!(names, ["Iron Branch ×2 · Tango", "Battle Hunger 1 · Counter Helix 2, 3 · Talent 4"]);
    assert_eq!(page.attribute(".skill-points [role=img]", "title"), "Battle Hunger");
    assert!(page.text(TALENTS).starts_with("15 +") && page.text(TALENTS).ends_with(" 70/90"));
    assert_eq!(page.network().sent("/api/"), [""; 0]);
    page.click_first(".core-items a").await;
    assert_eq!(page.url(), "/items/blade-mail");
}

#[wasm_bindgen_test]
async fn a_position_is_in_the_address_and_one_with_no_build_gets_the_nearest() {
    let page = open(ok(table()), "?position=9").await;
    assert_eq!(page.texts(".build-positions a"), ["Offlane 142", "Soft support 21"]);
    page.click("Soft support 21").await;
    assert_eq!(page.url(), "/heroes/axe/items?position=4");
    assert_eq!(page.texts(CORE), ["new boots 8:00 100%"]);
    page.lacks("too few games");
    for (position, lacking, shown) in [(5, "Hard support", "Soft support"), (1, "Carry", "Offlane (most played)")] {
        page.go(&format!("/heroes/axe/items?position={position}")).await;
        page.shows(&format!("{lacking}: too few games for a build."));
        assert_eq!(page.text(".build-source b"), shown);
    }
    assert_eq!(page.text(".build-positions [aria-current]"), "Offlane 142");
    assert_eq!(page.network().sent(FILE).len(), 1);
}

#[wasm_bindgen_test]
async fn a_table_of_another_patch_says_so_and_names_no_talents() {
    for (patch, words) in [(json!("7.38"), "From patch 7.38, not "), (json!(null), "Its patch is unknown")] {
        let page = open(table_with("patch", patch), "").await;
        page.shows(words);
        assert_eq!((page.count(CORE), page.count(TALENTS)), (2, 0));
    }
}

#[wasm_bindgen_test]
async fn an_invented_table_says_so() {
    let page = open(table_with("invented", json!(true)), "").await;
    page.shows("142 invented games");
    page.lacks("league games");
}

#[wasm_bindgen_test]
async fn with_no_build_to_show_the_counts_fill_the_rows_and_the_page_says_why() {
    for (answer, words, failures) in [
        (error(404, "Not Found"), "This site has no table of builds.", 0),
        (ok("<!doctype html>"), "This site has no table of builds.", 0),
        (table_with("builds", json!([])), "Too few league games for a build.", 0),
        (table_with("builds", json!([{ "position": 3 }])), "its counts are missing or do not add up", 1),
        (table_with("version", json!(2)), "It is in format 2, which is newer", 1),
        (Answer::Unreached, "Could not load the table of builds.", 1),
    ] {
        let page = open(answer, "?position=3").await;
        page.shows(words);
        page.shows("there is no skill order or talents");
        assert_eq!(page.texts(".hero-build h3"), ["Starting items", "Core items"], "{words}");
        assert_eq!((page.count(".load-state.error"), page.count(".build-positions")), (failures, 0), "{words}");
    }
}

#[wasm_bindgen_test]
async fn the_counts_have_spans_of_time_and_give_way_when_the_table_comes() {
    let world = World::new();
    let counts =
        json!({ "start_game_items": { "44": 600 }, "mid_game_items": { "1": 90 }, "late_game_items": { "116": 50 } });
    world.network.answer("/itemPopularity", ok(counts));
    world.network.answer("/itemTimings", ok(json!([{ "hero_id": 2, "item": "blink", "time": 900, "games": "70" }])));
    world.network.answer(FILE, error(403, "forbidden"));
    let page = world.open("/heroes/axe/items").await;
    assert_eq!(page.texts(CORE), ["Blink Dagger 12–15 min", "Black King Bar 25+ min"]);
    page.network().answer(FILE, ok(table()));
    page.click("Retry").await;
    assert_eq!(page.text(CORE), "Blade Mail 12:27 96%");
}

#[wasm_bindgen_test]
async fn names_that_fail_to_load_cost_only_their_own_rows() {
    for (file, rows) in [
        ("/skills.json", "Starting items most common, 35/142 games"),
        ("/items.json", "Skill order most common, 56/142 games"),
    ] {
        let world = World::new();
        world.network.answer(FILE, ok(table()));
        world.network.answer(file, error(400, "down"));
        let page = world.open("/heroes/axe/items").await;
        assert_eq!((page.text(".hero-build h3").as_str(), page.count(".hero-build h3")), (rows, 2));
        assert_eq!(page.count(".load-state.error"), 1);
    }
}

#[wasm_bindgen_test]
async fn all_purchases_are_fetched_when_unfolded_and_lead_to_items() {
    let page = open(ok(table()), "").await;
    page.click("All purchases and timings").await;
    for table in ["Late game", "Usual timings"] {
        assert!(page.attribute(&format!("[aria-label='{table}'] a"), "href").starts_with("/items/"));
    }
}

#[wasm_bindgen_test]
async fn the_tab_opens_on_my_position_if_the_hero_plays_it() {
    for (mine, shown) in [("3", "Offlane 142"), ("4", "Offlane (most played) 142")] {
        let world = World::new();
        world.store("herodex.me", &json!({ "account": null, "position": mine }));
        world.network.answer(FILE, ok(table()));
        let page = world.open("/heroes/axe/items").await;
        assert!(page.text(".build-source").starts_with(shown));
        page.lacks("too few games");
    }
}
