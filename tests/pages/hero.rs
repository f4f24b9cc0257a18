//! `/heroes/{key}` and its tabs.

use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;

use crate::network::{ok, pair_table};
use crate::page::{Page, World};

#[wasm_bindgen_test]
async fn tabs_fetch_only_when_opened_and_the_level_follows() {
    let page = Page::open("/heroes/2").await;
    assert_eq!(page.fact("Strength (primary)"), "25.0");
    page.fill("Level", "11").await;
    assert_eq!(page.fact("Health"), "1,240");
    let overview = ["GET /api/heroStats", "GET /api/heroes/2/durations", "GET /api/scenarios/laneRoles?hero_id=2"];
    page.click("Abilities").await;
    page.shows("Counter Helix Damage");
    assert_eq!(page.network().sent("/api/"), overview);
    page.click("Players").await;
    assert_eq!((page.url().as_str(), page.rows("Benchmarks").len()), ("/heroes/2/players?level=11", 6));
    page.click("Sample Player 2000").await;
    assert_eq!(page.url(), "/players/2000");
}

#[wasm_bindgen_test]
async fn benchmarks_are_asked_for_a_medal_and_a_role() {
    let page = Page::open("/heroes/anti-mage/players").await;
    page.choose("Medal", "Divine+").await;
    page.choose("Role", "Core").await;
    assert_eq!(page.url(), "/heroes/anti-mage/players?scope=divine&role=core");
    assert_eq!(page.network().sent("/benchmarks")[2], "GET /api/benchmarks?hero_id=1&bracket=7&role=core");
}

#[wasm_bindgen_test]
async fn top_players_sort_by_the_rank_of_their_medal() {
    let players = [75, 80, 0, 12, 61, 71].into_iter().zip(1..);
    let rankings: Vec<_> =
        players.map(|(tier, id)| json!({ "account_id": id, "score": 9, "rank_tier": tier })).collect();
    let world = World::new();
    world.network.answer("/rankings", ok(json!({ "rankings": rankings })));
    let page = world.open("/heroes/axe/players").await;
    page.click("Medal").await;
    assert_eq!(page.column("Top players", 3), ["Herald 2", "Ancient 1", "Divine 1", "Divine 5", "Immortal", "–"]);
}

#[wasm_bindgen_test]
async fn an_unknown_hero_or_page_is_explained() {
    let page = Page::open("/heroes/gandalf").await;
    assert_eq!(page.text("h1"), "Hero not found");
    page.go("/a/b").await;
    assert_eq!(page.text("h1"), "Page not found");
}

#[wasm_bindgen_test]
async fn the_counters_open_with_those_who_beat_the_hero() {
    let world = World::new();
    world.network.answer("/pairs.json", pair_table());
    let page = world.open("/heroes/axe/counters").await;
    assert_eq!(page.text("main h3"), "Wins less often against");
}

#[wasm_bindgen_test]
async fn an_ability_says_whether_it_pierces_debuff_immunity_and_how_it_is_dispelled() {
    let page = Page::open("/heroes/axe/abilities").await;
    let cards = page.texts(".card");
    for (card, facts) in cards.iter().zip(["immunityYesDispelNot dispellable", "immunityNoDispelBasic or strong"]) {
        assert!(card.contains(facts), "{card}");
    }
}
