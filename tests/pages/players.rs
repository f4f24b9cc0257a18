//! `/players/{id}` and its tabs.

use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;

use crate::network::ok;
use crate::page::{Page, World};

const TABS: [&str; 6] = ["Matches", "Heroes", "Trends", "Peers", "Records", "Overview"];

fn game(id: u32, mode: u32, gold_per_minute: u32) -> serde_json::Value {
    json!({
        "match_id": id, "player_slot": 0, "radiant_win": true, "hero_id": 2, "duration": 2000, "lobby_type": 7,
        "start_time": 1_710_122_400, "game_mode": mode, "gold_per_min": gold_per_minute,
    })
}

#[wasm_bindgen_test]
async fn private_empty_and_unknown_profiles_each_get_their_own_explanation() {
    let page = Page::open("/players/1").await;
    page.shows("This profile is private");
    assert_eq!(page.count("table"), 0);
    page.go("/players/2").await;
    page.shows("Expose Public Match Data");
    assert_eq!(page.fact("Win rate"), "–");
    page.go("/players/4000000000").await;
    page.shows("OpenDota has never seen account 4000000000");
}

#[wasm_bindgen_test]
async fn the_turbo_switch_changes_the_totals_and_thin_samples_are_marked() {
    let page = Page::open("/players/3").await;
    page.shows("2 games, too few");
    page.shows("Most of these games are Turbo: 5 are left out.");
    page.click("Include them").await;
    assert!(page.field("Include Turbo and other modes").checked());
    page.shows("7 games, too few");
    assert_eq!(page.text("[aria-label='Heroes played'] [data-tone=thin]"), "57.1%");
}

#[wasm_bindgen_test]
async fn the_turbo_switch_holds_for_the_recent_averages_too() {
    let games: Vec<_> = (1..=20).map(|id| if id % 2 == 0 { game(id, 23, 1400) } else { game(id, 22, 500) }).collect();
    let world = World::new();
    world.network.answer("atches", ok(json!(games)));
    let page = world.open("/players/50").await;
    assert_eq!(page.fact("GPM/XPM"), "500/–");
    page.toggle("Include Turbo and other modes").await;
    assert_eq!(page.fact("GPM/XPM"), "950/–");
}

#[wasm_bindgen_test]
async fn filters_live_in_the_address_follow_from_tab_to_tab_and_cost_no_request() {
    let page = Page::open("/players/50/matches").await;
    for (label, option) in [("Side", "Dire"), ("Result", "Win"), ("Lobby", "Ranked"), ("Party", "Solo")] {
        page.choose(label, option).await;
    }
    assert_eq!(page.url(), "/players/50/matches?lobby=7&side=dire&result=win&party=1");
    page.shows("With one result chosen");
    let totals = page.text(".totals");
    for tab in TABS {
        page.click(tab).await;
        assert_eq!(page.text(".totals"), totals, "{tab}");
        page.lacks("100.0%");
        page.lacks("Streaks");
        assert!(!page.texts("dt, th").contains(&"Win rate".into()), "{tab}");
    }
    assert_eq!(page.network().sent("/matches").len(), 1);
    assert_eq!(
        page.network().sent("/peers"),
        ["GET /api/players/50/peers?lobby_type=7&is_radiant=0&win=1&party_size=1"]
    );
    page.go("/players/50/peers?hero=gandalf&from=2024-02-30&to=2999-01-01").await;
    for notice in ["“gandalf” is not a value of “hero”", "“2024-02-30” is not", "The dates do not apply here"]
    {
        page.shows(notice);
    }
}

#[wasm_bindgen_test]
async fn the_overview_does_not_wait_for_the_history_and_its_sums_agree_with_it() {
    let world = World::new();
    world.network.hold("/matches");
    let page = world.open("/players/50").await;
    // Five of the latest 20 are of other modes.
    assert_eq!((page.rows("Recent matches").len(), page.rows("Heroes played").len()), (15, 10));
    page.shows("ranked accounts");
    let early = page.text(".totals");
    assert!(early.contains('%'));
    page.release().await;
    page.click("Records").await;
    assert_eq!(page.text(".totals"), early);
}

#[wasm_bindgen_test]
async fn a_peers_row_leads_to_the_games_played_together() {
    for (position, relation) in [(1, "With"), (2, "Against")] {
        let page = Page::open("/players/50/peers?side=dire").await;
        let links = "[aria-label=Peers] tbody tr:first-child a";
        let texts = page.texts(links);
        page.click_on(&page.all(links)[position]).await;
        page.shows(&format!("{relation} {}", texts[0]));
        assert!(page.text(".totals .note").starts_with(&format!("{} games", texts[position])));
        page.click_first("[aria-label^='Remove the filter']").await;
        assert_eq!(page.url(), "/players/50/matches?side=dire");
    }
}

#[wasm_bindgen_test]
async fn one_click_makes_a_pool() {
    let page = Page::open("/players/50/heroes").await;
    let most_played = page.column("Heroes played", 1);
    page.click("Pool of the most played").await;
    page.click("Pools").await;
    page.shows("Sample Player 50: most played");
    assert_eq!(page.texts(".chip"), most_played[..10]);
}

#[wasm_bindgen_test]
async fn empty_and_one_game_histories_read_sensibly_on_every_tab() {
    let world = World::new();
    world.network.answer("/players/60/matches", ok(json!([game(1, 22, 500)])));
    for url in ["/players/2", "/players/60"] {
        let page = world.open(url).await;
        for tab in TABS {
            page.click(tab).await;
            for nonsense in ["NaN", "1970", "Could not"] {
                page.lacks(nonsense);
            }
        }
    }
    world.open("/players/60/heroes").await.shows("–/–/–");
}

#[wasm_bindgen_test]
async fn dates_in_the_wrong_order_are_named_as_the_cause() {
    let page = Page::open("/players/50/matches?from=2026-12-20&to=2026-12-19").await;
    page.shows("The first date is after the last.");
    page.go("/players/50/matches?from=2026-12-20&to=2026-12-20").await;
    page.lacks("The first date");
}
