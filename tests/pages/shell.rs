//! What outlasts a page: the browser's listeners, and the question before a reload.

use slice_store::storage::StorageError;
use wasm_bindgen_test::wasm_bindgen_test;

use crate::page::{Page, World};

/// Before a reload of the app's own, and before any other way of leaving.
fn would_ask() -> [bool; 2] {
    ["herodexreload", "beforeunload"].map(|name| {
        js_sys::eval(&format!("!dispatchEvent(new Event('{name}', {{ cancelable: true }}))")).unwrap().is_truthy()
    })
}

#[wasm_bindgen_test]
async fn a_page_that_is_left_stops_listening_to_media_queries() {
    let page = Page::open("/pools").await;
    let spy = "window.lists = []; window.realMatchMedia = matchMedia;
        window.matchMedia = (query) => (lists.push(realMatchMedia(query)), lists.at(-1));";
    js_sys::eval(spy).unwrap();
    let listeners = || js_sys::eval("lists.filter((list) => list.onchange).length").unwrap().as_f64();
    page.go("/draft").await;
    let while_open = listeners();
    page.go("/pools").await;
    js_sys::eval("window.matchMedia = realMatchMedia").unwrap();
    assert!(while_open > Some(0.0));
    assert_eq!(listeners(), Some(0.0));
}

#[wasm_bindgen_test]
async fn a_pool_that_could_not_be_stored_is_asked_about_until_it_is() {
    for fault in [StorageError::Blocked, StorageError::Full] {
        let world = World::new();
        world.storage.fail_with(Some(fault));
        let page = world.open("/pools").await;
        assert_eq!(would_ask(), [false, false]);
        page.click("New pool").await;
        page.fill("Name", "Mid").await;
        page.fill("Or paste names, separated by commas or lines", "Axe").await;
        page.click("Save").await;
        page.go("/heroes").await;
        assert_eq!(would_ask(), [true, true]);
        world.storage.fail_with(None);
        world.storage.announce();
        page.settle().await;
        assert_eq!(would_ask(), [false, false]);
    }
}

#[wasm_bindgen_test]
async fn a_choice_that_could_not_be_stored_is_asked_about_only_before_the_apps_own_reload() {
    let world = World::new();
    world.storage.fail_with(Some(StorageError::Blocked));
    let page = world.open("/players/50").await;
    page.click("This is me").await;
    page.click("Dismiss").await;
    assert_eq!(would_ask(), [true, false]);
}
