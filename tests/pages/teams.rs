//! `/teams` and `/teams/{id}`.

use wasm_bindgen_test::wasm_bindgen_test;

use crate::page::Page;

#[wasm_bindgen_test]
async fn teams_are_the_active_ones_by_default_and_more_load_on_request() {
    let page = Page::open("/teams").await;
    assert_eq!(page.rows("Teams").len(), 177);
    page.fill("Filter by name or tag", "unnamed team 67").await;
    page.toggle("Include idle teams").await;
    page.click("Load the next 1,000 teams").await;
    assert!(!page.has("Load the next 1,000 teams"));
    page.click("Rating").await;
    page.click("Rating").await;
    assert_eq!(page.url(), "/teams?q=unnamed%20team%2067&sort=rating&all=1");
    assert_eq!(page.column("Teams", 2), ["Unnamed team 670", "Unnamed team 67"]);
    page.fill("Filter by name or tag", "").await;
    let rows = page.rows("Teams");
    assert!(rows.len() == 1200 && rows[1199].ends_with("– Unrated––––"));
}

#[wasm_bindgen_test]
async fn a_team_has_its_players_heroes_paged_matches_and_head_to_head_record() {
    let page = Page::open("/teams/2").await;
    let tables = ["Current players", "Others who have played", "Most played heroes"];
    assert_eq!(tables.map(|table| page.rows(table).len()), [5, 3, 12]);
    let newest = page.rows("Matches");
    page.click("Older").await;
    assert_ne!(page.rows("Matches")[0], newest[0]);
    page.choose("Head to head", &page.text("#field-head-to-head [value='3']")).await;
    assert_eq!(page.url(), "/teams/2?vs=3");
    let wins = page.count("[aria-label=Matches] [data-tone=won]");
    assert!(page.texts("dl > div").contains(&format!("Wins{wins}")));
    page.go("/teams/99999").await;
    assert_eq!(page.text("h1"), "Team not found");
}

#[wasm_bindgen_test]
async fn going_from_one_team_to_another_never_shows_the_old_ones_data() {
    let page = Page::open("/teams/2").await;
    page.network().hold("/teams/");
    page.go("/teams/3").await;
    assert_eq!((page.text("h1").as_str(), page.fact("Rating").as_str(), page.count("tbody tr")), ("Team 3", "–", 0));
    assert_eq!(page.network().waiting().len(), 4);
}

#[wasm_bindgen_test]
async fn back_finds_a_table_as_it_was_left() {
    let page = Page::open("/teams/2").await;
    page.click_first("[aria-label='Most played heroes'] th:last-child button").await;
    page.click_first(".table:has([aria-label='Most played heroes']) .more").await;
    let left = page.rows("Most played heroes");
    assert!(left.len() > 40);
    page.click_first("[aria-label='Most played heroes'] a").await;
    page.back().await;
    assert_eq!(page.rows("Most played heroes"), left);
}
