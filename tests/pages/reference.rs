//! Items and patches.

use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;

use crate::network::ok;
use crate::page::{Page, World};

fn notes_of(page: &Page, owner: &str) -> Option<String> {
    let position = page.texts(".change h3").iter().position(|heading| heading == owner)?;
    Some(page.texts(".change:has(h3)").swap_remove(position))
}

#[wasm_bindgen_test]
async fn the_shop_is_searched_by_nickname_and_by_stat_and_keeps_removed_items_off_its_shelves() {
    let page = Page::open("/items").await;
    let has = |name: &str| page.texts(".shop-items b").contains(&name.into());
    assert!(has("Cloak") && !has("Javelin"));
    page.fill("Name, nickname or stat", "evasion").await;
    assert!(has("Talisman of Evasion") && has("Butterfly") && !has("Cloak"));
    page.fill("Name, nickname or stat", "jav").await;
    page.shows("Javelin Removed item");
    page.fill("Name, nickname or stat", "bkb").await;
    assert_eq!(page.url(), "/items?q=bkb");
    page.click_first(".shop-items a").await;
    page.shows("Black King Bar4,050 gold");
}

#[wasm_bindgen_test]
async fn an_item_has_its_parts_its_level_its_upgrades_and_its_changes() {
    let page = Page::open("/items/145").await;
    assert_eq!(page.text("h1"), "Battle Fury");
    assert_eq!(page.texts("[aria-label='Built from'] td.number"), ["1,400", "1,000", "1,000", "100", "400", "3,900"]);
    assert!(page.rows("Who buys it")[0].contains(" min"));
    page.go("/items/dagon-3").await;
    page.shows("Damage: 600");
    assert_eq!(page.fact("Mana cost"), "160");
    assert_eq!(page.column("Builds into", 1), ["Dagon 4"]);
    assert!(page.text(".change").contains("7.41d"));
    page.go("/items/javelin").await;
    page.shows("This item was removed from the game in patch 7.42.");
    assert!(!page.text(".profile").contains("900"));
    page.go("/items/<b>").await;
    page.shows("No item goes by “<b>”.");
}

#[wasm_bindgen_test]
async fn builds_a_match_and_the_search_box_lead_to_items() {
    let page = Page::open("/pools").await;
    for (url, link) in [
        ("/heroes/axe/items", ".core-items a"),
        ("/matches/8000199999", ".pictures a"),
        ("/matches/8000199999/builds", ".item-line a"),
    ] {
        page.go(url).await;
        assert!(page.attribute(link, "href").starts_with("/items/"), "{url}");
    }
    page.fill("Search heroes, items, teams, players and matches", "бкб").await;
    page.click("Black King Bar Item").await;
    assert_eq!(page.url(), "/items/black-king-bar");
}

#[wasm_bindgen_test]
async fn a_patch_has_each_line_under_its_owner_and_loads_no_other_patch() {
    let page = Page::open("/patches").await;
    let change = "Agility gain decreased from 1.7 to 1.5";
    assert_eq!((page.text("h1").as_str(), notes_of(&page, "Cloak")), ("Patch 7.42", None));
    assert!(notes_of(&page, "Cloak of Flames").unwrap().contains("Item Cycled Out"));
    assert!(notes_of(&page, "Axe").unwrap().contains(change));
    page.click("Heroes").await;
    assert!(page.text("main :focus").starts_with("Heroes"));
    page.click("Axe").await;
    assert!(notes_of(&page, "7.42 18 Nov 2026").unwrap().contains(change));
    assert_eq!(
        page.network().sent("/notes/"),
        ["patch-7.42", "hero-axe"].map(|file| format!("GET /data/notes/{file}.json"))
    );
}

#[wasm_bindgen_test]
async fn a_patch_without_notes_says_so_and_offers_the_others() {
    let page = Page::open("/patches/7.23").await;
    page.shows("There are no notes for “7.23”.");
    page.choose("Version", &page.text("[value='7.41b']")).await;
    assert_eq!(page.url(), "/patches/7.41b");
    assert!(notes_of(&page, "Sange and Yasha").unwrap().ends_with("from 20% to 16%"));
}

#[wasm_bindgen_test]
async fn notes_stay_text() {
    let lines = ["<img src=x onerror=alert(1)>"];
    let world = World::new();
    world.network.answer("/hero-axe.json", ok(json!([{ "of": "7.42", "blocks": [{ "lines": lines }] }])));
    assert_eq!(world.open("/heroes/axe/changes").await.texts(".change li"), lines);
}

#[wasm_bindgen_test]
async fn a_patch_opens_with_what_changed_for_my_most_played_heroes_and_my_pools() {
    Page::open("/patches/7.41d").await.shows("Make a pool");
    let world = World::new().with_me();
    world.store("herodex.pools", &json!([{ "name": "Mine", "heroes": ["axe", "chen"] }]));
    let played = [(2, 3), (14, 9), (1, 0)].map(|(hero, games)| json!({ "hero_id": hero, "games": games, "win": 0 }));
    world.network.answer("/players/50/heroes", ok(json!(played)));
    let page = world.open("/patches/7.42").await;
    assert_eq!(page.texts("main h2, main h3")[..4], ["What changed for your heroes", "Pudge", "Axe", "Chen"]);
    page.choose("Version", &page.text("[value='7.13b']")).await;
    page.shows("No changes of their own: Pudge, Axe, Chen.");
}

#[wasm_bindgen_test]
async fn a_footnote_stands_under_its_line_and_the_bears_new_ability_has_its_name() {
    let page = Page::open("/heroes/mirana/changes").await;
    let talents = ".change:first-child ul:last-child";
    assert!(page.text(&format!("{talents} li:not(.note)")).starts_with("Level 20 Talent"));
    assert!(page.text(&format!("{talents} li + .note")).starts_with("As a part of"));
    page.go("/heroes/lone-druid/changes").await;
    assert_eq!(page.texts(".change:first-child h4").last().unwrap(), "Spirit Bear · Summon Lone Druid");
}

#[wasm_bindgen_test]
async fn only_what_a_translated_file_leaves_in_english_is_marked_as_english() {
    let figures = [["Перезарядка", "6"], ["Taunt radius", "315"]];
    let call = json!({ "name": "Call", "description": "Зовёт.", "behaviour": "Пассивная", "figures": figures });
    let talents = ["+8 к броне", "+8 Speed"].map(|name| json!({ "tier": 4, "name": name }));
    let untranslated = ["Call", "Taunt radius", "+8 Speed"];
    let kit = json!({ "hero": "axe", "abilities": [call], "talents": talents, "untranslated": untranslated });
    let world = World::new();
    world.network.answer("/abilities.json", ok(json!({ "heroes": [kit] })));
    let page = world.open("/heroes/axe/abilities").await;
    assert_eq!(page.texts("main [lang=en]"), untranslated);
    // Offline, the English file stands in for a translated one.
    page.go("/items/power-treads").await;
    assert!(page.text(".description [lang=en]").starts_with("Switches between"));
}
