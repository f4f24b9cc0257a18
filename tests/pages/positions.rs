//! Positions in the draft, and its game plan.

use serde_json::{Value, json};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::network::{error, ok};
use crate::page::{Page, World};

const SUGGESTED: &str = "[aria-label='Next pick'] li a";

#[wasm_bindgen_test]
async fn the_draft_suggests_only_heroes_that_the_list_has_for_my_position() {
    let page = Page::open("/heroes?position=3").await;
    let offlaners = page.texts("[aria-label='Heroes'] tbody a");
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
    page.shows("Mid or Carry Shadow Fiend");
    page.shows("Your team lacks Mid · Offlane · Support");
    page.choose("Position", "Mid").await;
    page.shows("lane opponents Mid Perhaps Shadow Fiend");
    page.choose("Position", "Carry").await;
    page.shows("lane opponents Offlane Not picked yet");
    page.go("/draft?enemies=shadow-fiend,invoker,crystal-maiden,hoodwink,axe&position=3").await;
    page.shows("Carry Shadow Fiend Mid Invoker Support Crystal Maiden");
    page.shows("lane opponents Carry Shadow Fiend Support Crystal Maiden");
}

#[wasm_bindgen_test]
async fn taking_a_suggestion_for_my_position_opens_its_plan_and_undo_closes_it() {
    let page = Page::open("/draft?enemies=medusa&position=3").await;
    let best = page.attribute(SUGGESTED, "href").replace("/heroes/", "");
    page.click_first("[aria-label='Next pick'] button").await;
    assert_eq!(page.url(), format!("/draft?allies={best}&enemies=medusa&me={best}&position=3"));
    assert_eq!((page.text(".verdict h2").as_str(), page.count(SUGGESTED)), ("Game plan", 0));
    page.click("Undo").await;
    assert_eq!((page.url().as_str(), page.count(SUGGESTED)), ("/draft?enemies=medusa&position=3", 8));
}

#[wasm_bindgen_test]
async fn any_ally_can_be_mine_and_stops_being_so_when_it_is_removed() {
    let page = Page::open("/draft?allies=lion,axe").await;
    page.choose("Game plan for", "Axe").await;
    assert_eq!(page.url(), "/draft?allies=lion,axe&me=axe");
    page.click("Remove Axe").await;
    assert_eq!(page.url(), "/draft?allies=lion");
    page.go("/draft?me=nobody").await;
    page.shows("No hero goes by “nobody”");
}

#[wasm_bindgen_test]
async fn the_plan_links_my_lane_my_matchups_and_the_spells_that_pierce() {
    let world = World::new();
    // Axe wins 60% against Anti-Mage, and 40% against Bane.
    let pairs = json!({ "version": 1, "games": 9, "heroes": [1, 2, 3], "games_against": [9000, 9000, 9000],
        "wins_against": [3600, 5400, 3600], "games_with": [0, 0, 0], "wins_with": [0, 0, 0] });
    world.network.answer("/pairs.json", ok(pairs));
    let page = world.open("/draft?enemies=anti-mage,bane,omniknight,juggernaut&me=axe").await;
    page.shows("lane opponents Carry Juggernaut or Anti-Mage");
    page.shows("best matchups Anti-Mage +10.0% Your worst matchups Bane −10.0%");
    let spells = page.texts(".spells a");
    let listed =
        ["Fiend's Grip", "Omnislash", "Guardian Angel", "Healing Ward"].map(|name| spells.contains(&name.into()));
    assert_eq!(listed, [true, true, false, false]);
    page.click("Fiend's Grip").await;
    assert_eq!(page.url(), "/heroes/bane/abilities");
}

#[wasm_bindgen_test]
async fn a_file_that_fails_costs_only_its_own_part_of_the_plan() {
    let world = World::new();
    world.network.answer("/pairs.json", ok("{"));
    world.network.answer("/abilities.json", error(404, ""));
    let page = world.open("/draft?enemies=anti-mage&me=axe").await;
    page.shows("lane opponents Carry Anti-Mage");
    page.shows("Could not load the abilities");
    page.lacks("No spell of these enemies");
    page.lacks("None stands out");
    assert!(page.count(".core-items a") > 0);
}

#[wasm_bindgen_test]
async fn a_grid_can_have_a_full_row_for_each_position() {
    async fn rows(page: &Page) -> Vec<Value> {
        let file: Value = serde_json::from_str(&page.download("Download").await.1).unwrap();
        file["configs"][0]["categories"].as_array().unwrap().clone()
    }
    let world = World::new();
    world.store(
        "herodex.pools",
        &json!([{ "name": "A", "heroes": ["axe", "nevermore"] }, { "name": "B", "heroes": ["axe"] }]),
    );
    let page = world.open("/pools").await;
    page.click("Grid for Dota 2").await;
    page.toggle("A row for each position").await;
    let pooled: Value = rows(&page).await.iter().map(|row| json!([row["category_name"], row["hero_ids"]])).collect();
    assert_eq!(pooled, json!([["Carry", [11]], ["Mid", [11]], ["Offlane", [2]]]));

    page.click("Grid for Dota 2").await;
    page.choose("Grid", "Best heroes: Legend").await;
    page.toggle("A row for each position").await;
    let best = rows(&page).await;
    assert_eq!(best.len(), 4);
    assert!(best.iter().all(|row| row["x_position"] == 0.0 && row["hero_ids"].as_array().unwrap().len() == 10));
}

#[wasm_bindgen_test]
async fn a_sites_own_positions_replace_the_bundled_ones_unless_they_cannot_be_read() {
    let own = json!({ "version": 1, "games": 900, "to": "2026-12-01", "heroes": { "2": [0, 1000, 0, 0, 0] } });
    for (answer, axe, notice) in [
        (ok(own), "Mid", None),
        (error(404, ""), "Offlane", None),
        (ok("<!doctype html>"), "Offlane", None),
        (ok(r#"{"version":1,"heroes":{"#), "Offlane", Some("reply was cut off")),
        (ok(r#"{"version":2}"#), "Offlane", Some("It is in format 2")),
    ] {
        let world = World::new();
        world.network.answer("/positions.json", answer);
        let page = world.open("/draft?enemies=axe").await;
        page.shows(&format!("probably play {axe} Axe"));
        page.shows(if axe == "Mid" { "900 ranked games. The last was on 1 Dec 2026." } else { "47,111 ranked games" });
        match notice {
            Some(cause) => page.shows(cause),
            None => page.lacks("could not be read"),
        }
    }
}

#[wasm_bindgen_test]
async fn a_suggestion_that_mostly_plays_elsewhere_says_so() {
    let world = World::new();
    world.store("herodex.pools", &json!([{ "name": "A", "heroes": ["axe", "pudge"] }]));
    let page = world.open("/draft?pool=A&position=3").await;
    assert_eq!((page.count(SUGGESTED), page.texts(".doubt")), (2, vec!["Offlane in 27% of games".into()]));
    page.choose("Position", "Carry").await;
    page.shows("None of these heroes is free and plays your position.");
}
