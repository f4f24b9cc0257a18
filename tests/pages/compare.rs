//! `/compare`, and the ways to it.

use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;

use crate::network::ok;
use crate::page::{Page, World};

const FIVE: &str = "/compare?heroes=axe,bane,chen,io,lina";

#[wasm_bindgen_test]
async fn heroes_are_gathered_from_the_list_a_hero_page_and_the_picker() {
    let page = Page::open("/heroes").await;
    page.click("Compare Axe").await;
    page.click("Compare Bane").await;
    page.click("Chen").await;
    page.click("Add to comparison").await;
    page.choose("Add a hero", "Io").await;
    assert_eq!(page.value("Add a hero"), "");
    page.choose("Add a hero", "Lina").await;
    page.shows("Five is the most.");
    page.click("Remove Bane").await;
    assert_eq!(page.url(), "/compare?heroes=axe,chen,io,lina");
}

#[wasm_bindgen_test]
async fn each_added_hero_widens_the_table_as_a_fresh_load_would() {
    let page = Page::open("/compare").await;
    for hero in ["Axe", "Bane", "Chen"] {
        page.choose("Add a hero", hero).await;
        let fresh = page.world.open(&page.url()).await;
        assert_eq!(page.attribute(".table", "style"), fresh.attribute(".table", "style"));
    }
}

#[wasm_bindgen_test]
async fn the_level_comes_along_from_the_list_and_follows_the_slider() {
    let page = Page::open("/heroes?q=axe&view=stats&level=15").await;
    page.click("Compare Axe").await;
    assert_eq!(page.attribute("header [href^='/compare']", "href"), "/compare?heroes=axe&level=15");
    page.click_first(".tray a").await;
    assert_eq!(page.texts("thead th"), ["Level 15", "Axe"]);
    page.fill("Level", "11").await;
    assert!(page.rows("Comparison").contains(&"Health1,240".into()));
}

#[wasm_bindgen_test]
async fn a_sixth_hero_is_named_and_replaces_nobody() {
    let page = Page::open(FIVE).await;
    page.go("/heroes?q=pudge").await;
    page.click("Compare Pudge").await;
    assert_eq!(page.text(".tray b"), "Pudge was left out, since five is the most.");
    assert_eq!(page.attribute(".tray a", "href"), FIVE);

    page.click("Pudge").await;
    page.click("Add to comparison").await;
    page.shows("Pudge was left out, since five is the most.");
    assert_eq!(page.texts("thead th")[1..], ["Axe", "Bane", "Chen", "Io", "Lina"]);
    page.click("Remove Io").await;
    assert_eq!(page.url(), "/compare?heroes=axe,bane,chen,lina,pudge");
}

#[wasm_bindgen_test]
async fn the_tray_outlasts_a_reload_until_it_is_cleared() {
    let page = Page::open("/heroes?attr=str").await;
    for hero in ["Axe", "Pudge", "Mars", "Pudge"] {
        page.click(&format!("Compare {hero}")).await;
    }
    let page = page.reload().await;
    assert_eq!((page.text(".tray p").as_str(), page.count("td [aria-pressed=true]")), ("Axe, Mars", 2));
    page.click("Clear").await;
    assert_eq!(page.reload().await.count(".tray"), 0);
}

#[wasm_bindgen_test]
async fn a_comparison_in_another_tab_leaves_this_one_as_its_address_says() {
    let page = Page::open("/compare?heroes=axe,2,gandalf").await;
    let _other = page.world.open(FIVE).await;
    page.world.storage.announce();
    page.settle().await;
    page.shows("No hero goes by “gandalf”.");
    assert_eq!(page.texts("thead th"), ["Level 1", "Axe"]);
}

#[wasm_bindgen_test]
async fn a_rate_from_few_games_gets_no_star() {
    let heroes = [(2, 5, 5), (3, 100, 55), (25, 100, 45)]
        .map(|(id, games, wins)| json!({ "id": id, "localized_name": "Sample", "pro_pick": games, "pro_win": wins }));
    let world = World::new();
    world.network.answer("/heroStats", ok(json!(heroes)));
    world.open("/compare?heroes=axe,bane,lina").await.shows("Pro win rate100.0%★ 55.0%45.0%");
}
