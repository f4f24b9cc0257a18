//! Starting a page before its link is followed.

use js_sys::{JSON, Object, Reflect};
use leptos::prelude::window;
use wasm_bindgen_test::wasm_bindgen_test;

use crate::network::error;
use crate::page::{Page, World};

async fn on_a_hero() -> Page {
    Page::open("/heroes/axe/abilities").await
}

#[wasm_bindgen_test]
async fn a_link_that_was_rested_on_shows_its_figures_with_no_further_request() {
    let page = on_a_hero().await;
    page.point_at(&page.control("Pro matchups"), 300).await;
    assert_eq!(page.network().sent("/api/"), ["GET /api/heroes/2/matchups", "GET /api/heroStats"]);
    page.network().hold("/api/");
    page.click("Pro matchups").await;
    assert!(page.rows("Professional matchups").len() > 100);
    assert_eq!(page.network().sent("/api/").len(), 2);
}

#[wasm_bindgen_test]
async fn a_click_joins_the_request_that_is_under_way() {
    let page = on_a_hero().await;
    page.network().hold("/matchups");
    page.point_at(&page.control("Pro matchups"), 300).await;
    page.click("Pro matchups").await;
    page.wait(10).await;
    page.release().await;
    assert!(page.rows("Professional matchups").len() > 100);
    assert_eq!(page.network().sent("/matchups").len(), 1);
}

#[wasm_bindgen_test]
async fn the_focus_and_a_finger_start_it_too_unless_the_finger_scrolls() {
    let page = on_a_hero().await;
    for (link, events, request, times) in [
        ("Pro matchups", &["focusin"][..], "/matchups", 1),
        ("Players", &["pointerdown"], "/rankings", 1),
        ("Builds", &["pointerdown", "pointercancel"], "/builds/", 0),
    ] {
        for event in events {
            page.fire(&page.control(link), event).await;
        }
        page.wait(1).await;
        assert_eq!(page.network().sent(request).len(), times, "{link}");
    }
}

#[wasm_bindgen_test]
async fn running_down_a_table_starts_nothing_and_stopping_starts_one_page() {
    let page = Page::open("/heroes").await;
    for link in page.all("tbody a").iter().take(30) {
        page.point_at(link, 120).await;
    }
    assert_eq!(page.network().sent("/api/"), ["GET /api/heroStats"]);
    page.wait(1).await;
    assert_eq!([page.network().sent("/durations").len(), page.network().sent("/api/").len()], [1, 3]);
}

#[wasm_bindgen_test]
async fn tabbing_swiping_or_pointing_past_many_links_starts_only_the_first() {
    for (event, pause, ending) in
        [("focusin", 300, "focusout"), ("pointerdown", 100, "pointercancel"), ("pointermove", 100, "pointerout")]
    {
        let page = Page::open("/matches").await;
        for link in page.all("main .chips a").iter().take(12) {
            page.fire(link, event).await;
            page.wait_ms(pause).await;
            page.fire(link, ending).await;
        }
        assert_eq!(page.network().sent("/api/matches/").len(), 1, "{event}");
    }
}

#[wasm_bindgen_test]
async fn a_link_costs_three_requests_at_most_and_never_a_whole_history() {
    let page = Page::open("/teams").await;
    page.point_at(&page.all("tbody a")[0], 300).await;
    assert_eq!(page.network().sent("/api/teams/").len(), 3);
    let page = World::new().open("/heroes/axe/players").await;
    page.point_at(&page.all("tbody a")[0], 300).await;
    assert_eq!([page.network().sent("/api/players/").len(), page.network().sent("/matches").len()], [3, 0]);
}

#[wasm_bindgen_test]
async fn what_stands_in_for_a_history_is_not_fetched_once_the_history_is_here() {
    let page = Page::open("/players/50/matches").await;
    let stand_ins = || [page.network().sent("/wl").len(), page.network().sent("/50/heroes").len()];
    let before = stand_ins();
    page.point_at(&page.control("Overview"), 300).await;
    assert_eq!((stand_ins(), page.network().sent("/ratings").len()), (before, 1));
}

#[wasm_bindgen_test]
async fn half_of_the_minutes_requests_are_left_for_clicks() {
    let mut world = World::new();
    world.config.requests_per_minute = 20;
    let page = world.open("/heroes").await;
    for link in page.all("tbody a").iter().take(20) {
        page.point_at(link, 300).await;
    }
    assert!((10..=12).contains(&page.network().sent("/api/").len()), "{:?}", page.network().sent("/api/"));
}

#[wasm_bindgen_test]
async fn nothing_starts_while_opendota_refuses() {
    let world = World::new();
    world.network.answer("/heroStats", error(429, "daily api limit exceeded"));
    let page = world.open("/heroes").await;
    page.point_at(&page.control("Teams"), 300).await;
    page.wait(600).await;
    assert_eq!(page.network().sent("/api/teams").len(), 0);
}

#[wasm_bindgen_test]
async fn a_failed_guess_is_given_up_and_the_page_asks_anew() {
    let page = on_a_hero().await;
    page.network().answer("/rankings", error(500, "busy"));
    page.point_at(&page.control("Players"), 300).await;
    for _ in 0..40 {
        page.wait_ms(500).await;
    }
    assert!(page.network().sent("/rankings").len() <= 3);
    page.lacks("busy");
    page.network().mend();
    page.click("Players").await;
    assert_eq!(page.rows("Top players").len(), 10);
}

#[wasm_bindgen_test]
async fn a_browser_that_saves_data_gets_no_prefetch() {
    let page = on_a_hero().await;
    let navigator = window().navigator();
    let property = JSON::parse(r#"{"configurable":true,"value":{"saveData":true}}"#).unwrap();
    Object::define_property(&navigator, &"connection".into(), &property.into());
    page.point_at(&page.control("Pro matchups"), 300).await;
    Reflect::delete_property(&navigator, &"connection".into()).unwrap();
    assert_eq!(page.network().sent("/api/").len(), 0);
}
