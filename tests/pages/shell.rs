//! What outlasts a page: the browser's listeners, and the question before a reload.

use wasm_bindgen_test::wasm_bindgen_test;

use crate::page::Page;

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
