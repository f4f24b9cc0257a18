//! The box in the header, and `/search`.

use wasm_bindgen_test::wasm_bindgen_test;

use crate::network::{error, ok};
use crate::page::{Page, World};

const BOX: &str = "Search heroes, items, teams, players and matches";
const MESSAGE: &str = ".popup [role=status]";

#[wasm_bindgen_test]
async fn the_box_is_a_combobox() {
    let page = Page::open("/pools").await;
    page.press("/").await;
    assert!(Page::has_focus(&page.field(BOX)));
    page.fill(BOX, "cm").await;
    assert_eq!(page.attribute("#search", "aria-expanded"), "true");
    page.press("Escape").await;
    assert_eq!(page.attribute("#search", "aria-expanded"), "false");
    page.press("ArrowDown").await;
    assert_eq!(page.attribute("#search", "aria-activedescendant"), "search-hit-0");
    assert!(page.text("[aria-selected=true]").starts_with("Crystal Maiden"));
    page.press("Enter").await;
    assert_eq!((page.text("h1").as_str(), page.value(BOX).as_str()), ("Crystal Maiden", ""));
}

#[wasm_bindgen_test]
async fn players_are_asked_for_once_typing_pauses_and_the_page_lists_all_kinds() {
    let page = Page::open("/pools").await;
    for text in ["sam", "samp", "sample"] {
        page.fill(BOX, text).await;
    }
    assert_eq!(page.text(MESSAGE), "Searching players…");
    page.wait(1).await;
    assert_eq!(page.count(".popup [href^='/players/']"), 4);
    page.press("Enter").await;
    assert_eq!(page.url(), "/search?q=sample");
    assert_eq!(["teams", "players"].map(|kind| page.count(&format!("main [href^='/{kind}/']"))), [50, 50]);
    assert_eq!(page.network().sent("/api/"), ["GET /api/teams", "GET /api/search?q=sample"]);
}

#[wasm_bindgen_test]
async fn on_the_results_page_the_box_lists_the_same_players() {
    let page = Page::open("/search?q=sample").await;
    page.click_on(&page.field(BOX)).await;
    page.press("ArrowDown").await;
    assert_eq!(page.text(MESSAGE), "Players are found by Steam name. Professional handles are not searched.");
    assert_ne!(page.count(".popup [href^='/players/']"), 0);
}

#[wasm_bindgen_test]
async fn a_text_that_fits_nothing_is_said_to() {
    let world = World::new();
    world.network.answer("/search", ok("[]"));
    let page = world.open("/pools").await;
    page.fill(BOX, "invokr").await;
    page.wait(1).await;
    assert!(page.text(MESSAGE).starts_with("Nothing found."));
}

#[wasm_bindgen_test]
async fn links_and_ids_lead_straight_to_their_page_and_are_not_sent_as_names() {
    let page = Page::open("/search?q=https://example.com/invite/TOKEN").await;
    page.shows("That link names no player or match.");
    page.fill(BOX, "steamcommunity.com/id/sample").await;
    page.shows("cannot be resolved from a browser. Paste the Friend ID");
    for (text, url) in [
        ("  HTTPS://www.Dotabuff.com/players/12345/matches ", "/players/12345"),
        ("https://s.team/p/bc-df/ZZZZZZZZ", "/players/291"),
        ("https://www.dotabuff.com/matches/8000199999/builds", "/matches/8000199999"),
    ] {
        page.fill(BOX, text).await;
        page.wait(1).await;
        page.press("Enter").await;
        assert_eq!(page.url(), url);
    }
    page.fill(BOX, "STEAM_0:1:6172").await;
    page.click_first("[role=option]").await;
    assert_eq!(page.url(), "/players/12345");
    assert!(page.network().sent("/search").is_empty());
}

#[wasm_bindgen_test]
async fn a_number_is_offered_as_an_account_and_as_a_match() {
    let page = Page::open("/search?q=100%25").await;
    assert_eq!(page.text("h1"), "Search: 100%");
    page.fill(BOX, "123456789").await;
    assert_eq!(page.texts("[role=option] > span:not(.picture)"), ["Account 123456789", "Match 123456789"]);
}

#[wasm_bindgen_test]
async fn the_glossary_is_fetched_only_for_a_search_and_its_failure_is_told() {
    let world = World::new();
    world.network.answer("glossary", error(404, ""));
    let page = world.open("/heroes").await;
    assert!(page.network().sent("glossary").is_empty());
    page.fill("Filter by name", "tufu").await;
    page.shows("Could not load the nicknames");
    page.network().mend();
    page.click("Retry").await;
    assert_eq!(page.texts("tbody a"), ["Pudge"]);
    page.lacks("Could not load");
}

#[wasm_bindgen_test]
async fn an_address_with_a_russian_nickname_waits_for_the_glossary() {
    for url in ["/heroes/пудж", "/compare?heroes=пудж", "/draft?bans=пудж"] {
        let world = World::new();
        world.network.hold("glossary");
        let page = world.open(url).await;
        page.lacks("No hero goes by");
        page.release().await;
        page.lacks("No hero goes by");
        assert!(page.texts("h1, .chip span").contains(&"Pudge".into()), "{url}");
    }
    assert_eq!(Page::open("/players/50/matches?hero=пудж").await.value("Hero"), "pudge");
}

#[wasm_bindgen_test]
async fn a_stat_leads_from_the_box_to_its_items() {
    let page = Page::open("/pools").await;
    page.fill(BOX, "ms").await;
    page.click_first(".popup [href='/items?q=ms']").await;
    page.shows("Found: 22");
    assert_eq!(page.texts("main section b"), ["Drum of Endurance"]);
}

#[wasm_bindgen_test]
async fn the_slash_key_reaches_the_box_on_a_russian_layout() {
    let page = Page::open("/pools").await;
    page.press_at(".", "Period").await;
    assert!(!Page::has_focus(&page.field(BOX)));
    page.press_at(".", "Slash").await;
    assert!(Page::has_focus(&page.field(BOX)));
}

#[wasm_bindgen_test]
async fn an_account_is_listed_with_when_it_last_played_if_that_is_known() {
    let page = Page::open("/search?q=sample").await;
    assert_eq!(page.text("main [href='/players/3'] small"), "Player 3 · played 10 days ago");
    assert_eq!(page.text("main [href='/players/7'] small"), "Player 7");
}
