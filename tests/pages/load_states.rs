//! Every section, from loading through a failure and Retry to its data.

use wasm_bindgen_test::wasm_bindgen_test;

use crate::network::error;
use crate::page::World;

/// `data` selects what shows only once `request` is answered.
async fn goes_through_every_state(url: &str, request: &str, data: &str) {
    let world = World::new();
    world.network.hold(request);
    let page = world.open(url).await;
    assert!(page.text("[aria-busy=true] > .load-state.pending").starts_with("Loading"));
    assert_eq!((page.count(data), page.count(".load-state.error")), (0, 0));

    page.network().answer(request, error(400, "sample cause"));
    page.release().await;
    let failure = page.text(".load-state.error");
    assert!(failure.starts_with("Could not load") && failure.contains("HTTP 400: “sample cause”"), "{failure}");
    assert_eq!(page.count(data), 0);

    page.network().mend();
    page.click("Retry").await;
    assert_ne!(page.count(data), 0);
    assert_eq!(page.count("[aria-busy=true], .load-state.error"), 0);
}

macro_rules! sections {
    ($($name:ident: $url:literal, $request:literal, $data:literal;)*) => {$(
        #[wasm_bindgen_test]
        async fn $name() {
            goes_through_every_state($url, $request, $data).await;
        }
    )*};
}

sections! {
    heroes: "/heroes?q=axe", "/heroStats", "td.trend";
    hero_lanes: "/heroes/axe", "/laneRoles", "[aria-label='Where it is played'] tbody tr";
    hero_abilities: "/heroes/axe/abilities", "/abilities.json", ".description";
    hero_builds: "/heroes/axe/items", "/itemPopularity", ".core-items li";
    hero_matchups: "/heroes/axe/matchups", "/matchups", "tbody tr";
    hero_players: "/heroes/axe/players", "/rankings", "[href^='/players/']";
    hero_changes: "/heroes/axe/changes", "/hero-axe.json", ".change";
    compare: "/compare?heroes=axe", "/heroStats", "td[title]";
    draft: "/draft?enemies=axe", "/heroStats", "[aria-label='Next pick'] li";
    shop: "/items?q=bkb", "/shop.json", ".shop-items a";
    item: "/items/battle-fury", "/shop.json", "[aria-label='Built from'] tbody tr";
    patch: "/patches/7.41b", "/patch-7.41b.json", ".change";
    live: "/live", "/live", ".series > li";
    teams: "/teams?q=herons", "/teams", "tbody tr";
    team: "/teams/2", "/teams/2/players", "[aria-label='Current players'] tbody tr";
    player: "/players/50", "/ratings", "[type=range]";
    history: "/players/50/records", "/players/50/matches", "[aria-label='Best games'] [href^='/matches/']";
    series: "/matches", "/proMatches", ".series > li";
    league: "/leagues/9", "/leagues/9/matches", ".series > li";
    one_match: "/matches/8000199999", "/matches/8000199999", ".story p";
    user: "/user", "/user/detail", "fieldset:enabled";
    search: "/search?q=sample", "/search", "main [href^='/players/']";
}

#[wasm_bindgen_test]
async fn a_failing_panel_spares_the_others_and_is_tried_again_by_itself() {
    let world = World::new();
    world.network.answer("/recentMatches", error(500, "down"));
    let page = world.open("/players/50").await;
    page.shows("Could not load the matches. OpenDota answered with HTTP 500");
    assert_eq!((page.rows("Heroes played").len(), page.count(".load-state button")), (10, 1));
    page.network().answer("/recentMatches", error(400, "down"));
    page.wait(1).await;
    page.shows("HTTP 400");
    page.network().mend();
    page.announce("online").await;
    assert!(!page.rows("Recent matches").is_empty());
}

#[wasm_bindgen_test]
async fn a_resumed_tab_refreshes_and_so_does_the_button() {
    let page = World::new().open("/teams/2").await;
    let times_asked = || page.network().sent("/teams/2/players").len();
    page.wait(9 * 3600).await;
    assert_eq!(page.text(".freshness"), "Updated 9 hours ago");
    page.announce("visibilitychange").await;
    assert_eq!((times_asked(), page.text(".freshness").as_str()), (2, "Updated just now"));
    page.click("Refresh").await;
    assert_eq!(times_asked(), 3);
}
