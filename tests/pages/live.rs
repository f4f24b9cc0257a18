//! `/live`.

use wasm_bindgen_test::wasm_bindgen_test;

use crate::network::error;
use crate::page::Page;

#[wasm_bindgen_test]
async fn live_games_are_listed_with_their_figures_and_those_that_are_over_are_not() {
    let page = Page::open("/live").await;
    let first = page.text(".series > li");
    assert!(first.contains("League 9Delay 15:00") && first.contains("gold ahead"), "{first}");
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
    page.control("League 9").focus().unwrap();
    page.wait(61).await;
    assert_eq!((page.network().sent("/live").len(), page.text(".freshness").as_str()), (2, "Updated just now"));
    assert!(Page::has_focus(&page.control("League 9")));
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
    page.wait(600).await;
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
