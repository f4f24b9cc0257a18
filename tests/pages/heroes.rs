//! Every control of `/heroes`.

use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;

use crate::network::{Answer, error, ok};
use crate::page::{Page, World, number};

/// All that a table's look depends on.
fn table(page: &Page) -> (String, String, Vec<String>, Vec<String>) {
    let layout = page.attribute(".table", "style");
    let size = page.attribute(".scroller", "class");
    (layout, size, page.texts("thead th"), page.rows("Heroes"))
}

#[wasm_bindgen_test]
async fn the_home_page_is_the_list_of_all_heroes() {
    let page = Page::open("/").await;
    assert_eq!((page.url().as_str(), page.rows("Heroes").len()), ("/heroes", 127));
    assert_eq!(page.text("[aria-current=page]"), "Heroes");
    assert_eq!(leptos::prelude::document().title(), "Heroes · Herodex");
}

#[wasm_bindgen_test]
async fn after_a_change_of_columns_the_table_is_that_of_a_fresh_load() {
    let page = Page::open("/heroes?attr=all").await;
    for (label, option) in [
        ("Scope", "Professional"),
        ("Scope", "Legend"),
        ("Scope", "Turbo"),
        ("Show", "Stats at a level"),
        ("Show", "Rates"),
    ] {
        page.choose(label, option).await;
        assert_eq!(table(&page), table(&page.world.open(&page.url()).await), "{option}");
    }
}

#[wasm_bindgen_test]
async fn changes_that_overtake_the_drawing_leave_the_rows_of_a_fresh_load() {
    let page = Page::open("/heroes").await;
    for query in ["sort=-win", "q=a&sort=pick", "q=zzz", "scope=pro&sort=-bans", "q=ar", "role=carry&sort=-games"] {
        page.history.follow(&format!("/heroes?{query}"));
        slice_store::Clock::sleep(&slice_store::SystemClock, std::time::Duration::from_millis(8)).await;
    }
    page.settle().await;
    assert_eq!(table(&page), table(&page.world.open(&page.url()).await));
}

#[wasm_bindgen_test]
async fn filters_live_in_the_address_and_survive_back_and_a_reload() {
    let page = Page::open("/heroes").await;
    for (label, option) in [("Attribute", "Universal"), ("Attack", "Ranged"), ("Role", "Support"), ("Scope", "Legend")]
    {
        page.choose(label, option).await;
    }
    assert_eq!(page.url(), "/heroes?attr=all&attack=ranged&role=support&scope=legend");
    page.click("How this is counted").await;
    page.shows("average medal is Legend");
    page.back().await;
    assert_eq!(page.value("Scope"), "public");

    let page = page.reload().await;
    let rows = page.rows("Heroes");
    assert!(rows[0].starts_with("Bane"));
    assert!(rows.iter().all(|row| row.contains("UniversalRanged") && row.contains("Support")));
    assert_eq!(["Attribute", "Attack", "Role"].map(|label| page.value(label)), ["all", "ranged", "support"]);
    page.click("Filters (3)").await;
    assert_eq!(page.attribute(".filter-toggle", "aria-expanded"), "true");
}

#[wasm_bindgen_test]
async fn typing_filters_keeps_the_focus_and_adds_no_history() {
    let page = Page::open("/heroes").await;
    for text in ["a", "am"] {
        page.fill("Filter by name", text).await;
    }
    assert_eq!(page.column("Heroes", 1)[0], "Anti-Mage");
    assert!(Page::has_focus(&page.field("Filter by name")));
    assert_eq!(page.history.entries(), ["/heroes?q=am"]);
    page.fill("Filter by name", "zzz").await;
    page.shows("0 of 127");
}

#[wasm_bindgen_test]
async fn every_column_of_figures_sorts_both_ways_by_what_it_shows() {
    for (url, columns) in [("/heroes?attr=all", 2..=5), ("/heroes?attr=all&scope=pro", 2..=7)] {
        let page = Page::open(url).await;
        for column in columns {
            let heading = format!("thead th:nth-child({column})");
            let mut directions = Vec::new();
            for _ in 0..2 {
                page.click_first(&format!("{heading} button")).await;
                let direction = page.attribute(&heading, "aria-sort");
                let sign = if direction == "ascending" { 1.0 } else { -1.0 };
                let cells = page.column("Heroes", column);
                let figures: Vec<_> =
                    cells.iter().filter(|cell| *cell != "–").map(|cell| sign * number(cell)).collect();
                assert!(figures.len() > 10 && figures.is_sorted(), "{}: {cells:?}", page.url());
                page.shows(&format!("sorted by {}, {direction}", page.text(&heading)));
                directions.push(direction);
            }
            assert_ne!(directions[0], directions[1]);
        }
    }
}

#[wasm_bindgen_test]
async fn columns_of_words_sort_by_the_alphabet_and_keep_the_focus() {
    let page = Page::open("/heroes").await;
    for (heading, column) in [("Attribute", 6), ("Attack", 7), ("Played as", 8)] {
        page.click(heading).await;
        let letters = |cell: &String| cell.to_lowercase().replace([' ', ',', '-'], "");
        assert!(page.column("Heroes", column).iter().map(letters).is_sorted(), "{heading}");
        assert!(Page::has_focus(&page.control(heading)));
    }
    for first in ["Abaddon", "Zeus"] {
        page.click("Hero").await;
        assert_eq!(page.column("Heroes", 1)[0], first);
    }
}

#[wasm_bindgen_test]
async fn the_level_slider_drives_the_stats() {
    let page = Page::open("/heroes?q=axe").await;
    page.choose("Show", "Stats at a level").await;
    assert_eq!(page.column("Heroes", 5)[0], "700");
    page.fill("Level", "11").await;
    assert_eq!(
        (page.url().as_str(), page.column("Heroes", 5)[0].as_str()),
        ("/heroes?q=axe&view=stats&level=11", "1,240")
    );
    page.click("Axe").await;
    assert_eq!((page.url().as_str(), page.fact("Health").as_str()), ("/heroes/axe?level=11", "1,240"));
}

#[wasm_bindgen_test]
async fn my_rank_and_my_pools_are_offered() {
    let world = World::new().with_me();
    world.store("herodex.pools", &json!([{ "name": "Mid", "heroes": ["puck", "lina"] }]));
    let page = world.open("/heroes?view=stats").await;
    page.click("My rank: Legend").await;
    page.choose("Pool", "Mid").await;
    assert_eq!(page.url(), "/heroes?scope=legend&pool=Mid");
    assert_eq!(page.column("Heroes", 1), ["Lina", "Puck"]);
}

#[wasm_bindgen_test]
async fn the_export_is_the_table_as_filtered() {
    let page = Page::open("/heroes?view=stats&level=11&q=axe").await;
    let (name, csv) = page.download("Export CSV").await;
    let lines: Vec<_> = csv.lines().collect();
    assert_eq!(name, "heroes-level-11.csv");
    assert!(lines[0].contains(r#""Hero","Strength","Agility","Intelligence","Health""#));
    assert!(lines[1].starts_with(r#""Axe",52.0,33.0,34.0,1240,"#));
}

#[wasm_bindgen_test]
async fn risers_and_fallers_are_only_those_that_really_moved() {
    let page = Page::open("/heroes?q=axe").await;
    assert!(!page.world.open("/heroes?view=stats").await.has("Risers and fallers"));
    page.click("Risers and fallers").await;
    // The stand-in moves the win rates of 8 heroes.
    assert!((1..=8).contains(&page.count("details a")));
    let in_all_games = page.texts("details a");
    page.choose("Scope", "Legend").await;
    page.shows("These are for all public games");
    assert_eq!(page.texts("details a"), in_all_games);
}

#[wasm_bindgen_test]
async fn filter_values_that_mean_nothing_are_named() {
    let page = Page::open("/heroes?scope=immortal&pool=x").await;
    page.shows("“immortal” is not a value of “scope”");
    page.shows("no pool called “x”");
}

#[wasm_bindgen_test]
async fn with_no_api_the_list_and_a_hero_come_from_the_catalog() {
    let world = World::new();
    world.network.answer("/api/", Answer::Unreached);
    let page = world.open("/heroes").await;
    page.shows("OpenDota could not be reached");
    assert_eq!(page.rows("Heroes").len(), 127);
    page.click("Axe").await;
    assert_eq!(page.fact("Health"), "700");
}

#[wasm_bindgen_test]
async fn a_bad_refresh_is_named_and_the_rates_stay() {
    let page = Page::open("/heroes?q=axe").await;
    let rows = page.rows("Heroes");
    page.wait(120).await;
    for (answer, cause) in [
        (ok("[]"), "sent an empty reply"),
        (ok("<!doctype html><h1>Log in</h1>"), "sent a web page instead of data"),
        (ok(json!({ "heroes": [] })), "a list was expected"),
        (error(400, "<img src=x onerror=alert(1)>"), "HTTP 400: “<img src=x onerror=alert(1)>”"),
    ] {
        page.network().answer("heroStats", answer);
        page.click("Refresh").await;
        page.shows(cause);
        assert_eq!((page.rows("Heroes"), page.text(".freshness").as_str()), (rows.clone(), "Updated 2 minutes ago"));
    }
    assert_eq!(page.reload().await.rows("Heroes"), rows);
}

#[wasm_bindgen_test]
async fn a_bad_row_is_counted_a_new_hero_is_shown_and_names_stay_text() {
    let hero = |id: u32, name: &str, wins: u32| json!({ "id": id, "name": format!("npc_dota_hero_{id}"), "localized_name": name, "pub_pick": "100", "pub_win": wins });
    let world = World::new();
    world.network.answer("heroStats", ok(json!([hero(900, "<i>Aa</i>", 60), hero(901, "Bad", 101)])));
    let page = world.open("/heroes?sort=-win").await;
    page.shows("1 bad row was skipped.");
    assert!(page.rows("Heroes")[0].starts_with("<i>Aa</i>60.0%"));
    page.click("<i>Aa</i>").await;
    assert_eq!(page.fact("Health"), "–");
}

#[wasm_bindgen_test]
async fn the_minute_limit_counts_down_and_ends_by_itself() {
    let world = World::new();
    world.network.answer("heroStats", error(429, "minute rate limit exceeded"));
    let page = world.open("/heroes?q=axe").await;
    page.shows("60 requests a minute");
    page.shows("Trying again in");
    page.network().mend();
    page.wait(62).await;
    assert!(page.column("Heroes", 2)[0].ends_with('%'));
    assert_eq!(page.network().sent("heroStats").len(), 2);
}

#[wasm_bindgen_test]
async fn my_position_filters_the_list_goes_into_the_address_and_is_offered_on_the_next_visit() {
    let page = Page::open("/heroes").await;
    page.choose("Position", "Offlane").await;
    assert_eq!((page.url().as_str(), page.rows("Heroes").len()), ("/heroes?position=3", 47));
    page.shows("Offlane 98%");
    page.shows("Rates include other positions");
    page.choose("Position", "Any").await;
    page.shows("Mid 58%, Carry 39%");
    // Somebody else's link does not change mine.
    page.go("/heroes?position=5").await;
    assert_eq!(page.rows("Heroes").len(), 67);
    page.go("/heroes").await;
    let page = page.reload().await;
    assert_eq!(page.rows("Heroes").len(), 127);
    page.click("My position: Offlane").await;
    assert_eq!(page.url(), "/heroes?position=3");
    page.go("/heroes?position=6").await;
    page.shows("“6” is not a value of “position”");
}

#[wasm_bindgen_test]
async fn a_hero_without_figures_is_in_every_position_and_marked() {
    let world = World::new();
    let newcomer =
        json!([{ "id": 999, "name": "npc_dota_hero_new", "localized_name": "Newcomer", "pub_pick": 9, "pub_win": 4 }]);
    world.network.answer("/heroStats", ok(newcomer));
    for position in 1..=5 {
        let page = world.open(&format!("/heroes?q=newcomer&position={position}")).await;
        assert_eq!(page.column("Heroes", 8), ["Position unknown"]);
    }
}
