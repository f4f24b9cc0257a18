//! Positions in the draft, and its game plan.

use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;

use crate::page::{Page, World};

const SUGGESTED: &str = "[aria-label='Next pick'] li a";

#[wasm_bindgen_test]
async fn the_draft_suggests_only_heroes_that_the_list_has_for_my_position() {
    let page = Page::open("/heroes?position=3").await;
    let offlaners = page.column("Heroes", 0);
    page.go("/draft?position=3&enemies=medusa").await;
    let suggested = page.texts(SUGGESTED);
    assert_eq!(suggested.len(), 8);
    assert!(suggested.iter().all(|hero| offlaners.contains(hero)), "{suggested:?} {offlaners:?}");
    page.go("/draft?position=mid").await;
    page.shows("“mid” is not a value of “position”");
}

#[wasm_bindgen_test]
async fn my_position_is_chosen_once_and_written_into_the_drafts_address() {
    let world = World::new();
    world.store("herodex.me", &json!({ "account": null, "position": "2" }));
    let page = world.open("/draft?enemies=axe").await;
    assert_eq!(page.url(), "/draft?enemies=axe&position=2");
    page.click("Heroes").await;
    page.choose("Position", "Carry").await;
    page.click("Draft").await;
    assert_eq!(page.url(), "/draft?enemies=axe&position=1");
    page.choose("Position", "Any").await;
    assert_eq!(page.reload().await.url(), "/draft?enemies=axe");
}

#[wasm_bindgen_test]
async fn the_draft_says_who_plays_where_as_far_as_it_is_sure() {
    let page = Page::open("/draft?allies=anti-mage,lich&enemies=shadow-fiend").await;
    page.shows("Choose your position to see them.");
    page.shows("Shadow Fiend Mid or Carry");
    page.shows("Your team lacks Mid, Offlane, Support");
    page.choose("Position", "Mid").await;
    page.shows("lane opponents Mid Perhaps Shadow Fiend");
    page.go("/draft?enemies=shadow-fiend,invoker,crystal-maiden,hoodwink,axe&position=3").await;
    page.shows("Shadow Fiend Carry Invoker Mid Crystal Maiden Support");
    page.shows("lane opponents Carry Shadow Fiend Support Crystal Maiden");
}
