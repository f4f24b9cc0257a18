//! A match, and the series.

use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;

use crate::network::ok;
use crate::page::{Page, World};

/// Account 50's games, newest first: parsed, unparsed, Turbo, Ability Draft, hollow, abandoned.
fn game(position: u64) -> String {
    format!("/matches/{}", 10_010_199_999 - position)
}

#[wasm_bindgen_test]
async fn a_players_match_agrees_with_the_list_that_links_to_it_and_marks_my_row() {
    let page = World::new().with_me().open("/players/50").await;
    let listed = page.texts("[aria-label='Recent matches'] tbody tr:first-child > *");
    page.click_first("[aria-label='Recent matches'] tbody a").await;
    assert_eq!(page.url(), game(0));
    let mine: Vec<_> = page.texts("tr").into_iter().filter(|row| row.contains("You ·")).collect();
    assert!(mine[0].contains(&listed[0]) && mine[0].contains(&listed[2..5].join("/")), "{mine:?} {listed:?}");
    assert_eq!(page.rows("Players you have met").len(), 9);
}

#[wasm_bindgen_test]
async fn every_kind_of_match_has_every_tab_from_one_request() {
    for position in 0..6 {
        let page = Page::open(&game(position)).await;
        for tab in ["Economy", "Builds", "Combat", "Fights", "Vision", "Timeline", "Overview"] {
            page.click(tab).await;
            for nonsense in ["NaN", "Could not", "bad row", "Unknown hero"] {
                page.lacks(nonsense);
            }
        }
        assert_eq!(page.network().sent("/api/").len(), 1);
        match position {
            4 => page.shows("came back nearly empty"),
            5 => assert!(page.text(".story").contains("abandoned.")),
            _ => {}
        }
    }
}

#[wasm_bindgen_test]
async fn few_players_and_unknown_heroes_items_and_abilities_still_give_a_page() {
    let player =
        json!({ "player_slot": 0, "hero_id": 900, "item_0": 99_999, "ability_upgrades_arr": [999_999], "kills": 1 });
    let world = World::new();
    world.network.answer("/matches/5", ok(json!({ "match_id": 5, "radiant_win": true, "players": [player] })));
    let page = world.open("/matches/5").await;
    assert!(page.rows("Radiant")[0].starts_with("Hero 900Anonymous1/–/–"));
    assert_eq!(page.count("[role=img][title='Item 99999']"), 1);
    page.click("Builds").await;
    page.shows("Ability 999999");
    page.go("/matches/6").await;
    assert_eq!(page.text("h1"), "Match not found");
}

#[wasm_bindgen_test]
async fn a_professional_match_calls_each_side_by_its_team_on_every_tab() {
    let page = Page::open("/matches/8000199999").await;
    // The scoreboards alone say which team had which side.
    assert!(page.texts(".story, .draft").iter().all(|text| !text.contains("Radiant") && !text.contains("Dire")));
    for tab in ["Economy", "Builds", "Combat", "Fights", "Vision", "Timeline"] {
        page.click(tab).await;
        if let Some(opener) = page.all(".opener").first() {
            page.click_on(opener).await;
        }
        let text = page.text("main");
        assert!(!text.contains("Radiant") && !text.contains("Dire"), "{tab}: {text}");
    }
}

#[wasm_bindgen_test]
async fn a_fight_opens_to_show_each_heros_part() {
    let page = Page::open(&format!("{}/fights", game(0))).await;
    let openers = page.all(".opener");
    for opener in [openers.first(), openers.last()] {
        page.click_on(opener.unwrap()).await;
        assert_eq!((page.rows("Each hero’s part").len(), page.count(".uses dd")), (10, 10));
    }
}

#[wasm_bindgen_test]
async fn a_parse_is_asked_for_only_by_the_button_and_a_failed_one_says_so() {
    let world = World::new();
    world.network.answer("POST /api/request", ok(json!({ "job": { "jobId": 9 } })));
    world.network.answer("GET /api/request", ok("null"));
    world.network.answer("/matches/", ok(json!({ "match_id": 5, "start_time": 1_700_000_000, "players": [] })));
    let page = world.open("/matches/5").await;
    assert!(page.network().sent("/request").is_empty());
    page.click("Request a parse").await;
    page.wait(60).await;
    let outcome = page.text(".notice.error");
    assert!(outcome.starts_with("The parse failed") && outcome.contains("probably expired"), "{outcome}");
}

#[wasm_bindgen_test]
async fn series_load_on_request_and_lead_to_their_league_and_games() {
    let page = Page::open("/matches").await;
    let newest = ".series > li:first-child .contender";
    let count = page.count(".series > li");
    let contenders = page.texts(newest);
    page.click("Load older series").await;
    assert!(page.count(".series > li") > count);
    page.click("Sample League, season 9").await;
    assert_eq!((page.text("h1").as_str(), page.texts(newest)), ("Sample League, season 9", contenders.clone()));
    page.click_on(page.all(".series > li:first-child [href^='/matches/']").last().unwrap()).await;
    let winner = contenders.iter().find_map(|team| team.strip_suffix(" 2")).unwrap();
    assert!(page.text("h1").contains(&format!("{winner} won")));
    assert_eq!(page.count(".draft li"), 24);
    page.go("/leagues/99").await;
    assert_eq!(page.text("h1"), "League not found");
}

#[wasm_bindgen_test]
async fn a_match_loads_though_the_browsers_storage_never_answers() {
    let world = World::new();
    world.network.is_storage_stuck.set(true);
    let page = world.open(&game(0)).await;
    page.wait(4).await;
    assert_eq!(page.count(".scoreboard"), 2);
}

#[wasm_bindgen_test]
async fn a_parsed_scoreboard_has_each_position_once_and_an_unparsed_one_marked_estimates() {
    let page = Page::open(&game(0)).await;
    let count = |text: &str| page.column("Radiant", 1).iter().filter(|cell| cell.contains(text)).count();
    assert_eq!(["Carry", "Mid", "Offlane", "Soft support", "Hard support", "≈"].map(count), [1, 1, 1, 1, 1, 0]);
    page.go(&game(1)).await;
    assert_eq!(count("≈Support"), 2);
    page.shows("are estimated from the heroes and their last hits");
}
