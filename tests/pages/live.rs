//! `/live`.

use serde_json::{Value, json};
use slice_store::Clock;
use wasm_bindgen_test::wasm_bindgen_test;

use crate::network::{error, ok};
use crate::page::{Page, World};

/// Games by id, the most prominent first. The server's clock is ten minutes behind the reader's.
fn answer(world: &World, ids: impl IntoIterator<Item = u32>, ended: Option<u32>) {
    let now = world.clock.now() / 1000 - 600;
    let row = |(id, place): (u32, u32)| {
        let end = if ended == Some(id) { now } else { 0 };
        json!({ "match_id": id, "sort_score": 99 - place, "delay": 120, "last_update_time": now - 140, "deactivate_time": end })
    };
    world.network.answer("/live", ok(ids.into_iter().zip(0..).map(row).collect::<Value>()));
}

#[wasm_bindgen_test]
async fn live_games_are_listed_with_their_figures_and_those_that_are_over_are_not() {
    let page = Page::open("/live").await;
    let first = page.text(".series > li");
    assert!(first.contains("Sample League, season 9Delay 15:00") && first.contains("gold ahead"), "{first}");
    assert_eq!(page.count(".series > li:first-child [href^='/heroes/']"), 10);
    assert_eq!(page.count(".series > li:nth-child(3) [href^='/players/']"), 1);
    page.click("Show more games").await;
    assert_eq!((page.count(".series > li"), page.count(".load-state.notice")), (15, 0));
}

#[wasm_bindgen_test]
async fn live_games_are_asked_for_once_a_minute_while_they_can_be_seen() {
    let set_hidden = |is_hidden: bool| {
        let script = format!("Object.defineProperty(document, 'hidden', {{ value: {is_hidden}, configurable: true }})");
        js_sys::eval(&script).unwrap();
    };
    let page = Page::open("/live").await;
    page.control("Sample League, season 9").focus().unwrap();
    page.wait(61).await;
    assert_eq!((page.network().sent("/live").len(), page.text(".freshness").as_str()), (2, "Updated just now"));
    assert!(Page::has_focus(&page.control("Sample League, season 9")));
    set_hidden(true);
    page.wait(130).await;
    set_hidden(false);
    page.click("Pools").await;
    page.wait(130).await;
    assert_eq!(page.network().sent("/live").len(), 2);
}

#[wasm_bindgen_test]
async fn when_opendota_fails_old_live_games_go_and_the_page_does_not_claim_that_none_is_on() {
    let page = Page::open("/live").await;
    page.network().answer("/live", error(400, "down"));
    page.wait(1600).await;
    assert_eq!((page.count(".load-state.error"), page.count(".series > li")), (1, 0));
    page.lacks("No top game is in progress.");
}

#[wasm_bindgen_test]
async fn a_failing_server_is_asked_no_more_often_than_a_healthy_one() {
    let page = Page::open("/live").await;
    page.network().answer("/live", error(500, "down"));
    for _ in 0..30 {
        page.wait(10).await;
    }
    assert_eq!(page.network().sent("/live").len(), 1 + 5);
}

#[wasm_bindgen_test]
async fn with_a_fast_clock_the_games_show_and_each_leads_to_its_match_also_once_it_has_ended() {
    let world = World::new();
    answer(&world, [7, 8], None);
    let page = world.open("/live").await;
    assert_eq!(page.texts(".live [href^='/matches/']"), ["Match 7", "Match 8"]);
    answer(&world, [7, 8], Some(7));
    page.wait(61).await;
    assert_eq!(page.texts(".standing"), ["Ended", "–"]);
    page.click("Match 7").await;
    assert_eq!(page.url(), "/matches/7");
}

#[wasm_bindgen_test]
async fn the_focus_stays_with_a_card_that_changes_its_place() {
    for name in ["Match 1", "Match 2", "Match 12"] {
        let world = World::new();
        answer(&world, 1..=14, None);
        let page = world.open("/live").await;
        page.control(name).focus().unwrap();
        page.fire(&page.control(name), "focusin").await;
        answer(&world, (1..=14).rev(), None);
        page.wait(61).await;
        assert_eq!(page.text(".to-match"), "Match 14");
        assert!(Page::has_focus(&page.control(name)), "{name}");
    }
}

#[wasm_bindgen_test]
async fn a_leagues_name_is_fetched_once_and_does_not_age_the_page() {
    let page = Page::open("/live").await;
    page.wait(61).await;
    page.wait(61).await;
    assert_eq!((page.network().sent("/leagues/").len(), page.text(".freshness").as_str()), (1, "Updated just now"));
}
