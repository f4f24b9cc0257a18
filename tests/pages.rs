//! The pages, in a browser, against the stand-in.
#![cfg(target_arch = "wasm32")]

use std::rc::Rc;
use std::time::Duration;

use gloo_net::http::Request;
use herodex::Config;
use leptos::prelude::*;
use slice_store::router::{History, MemoryHistory};
use slice_store::{Clock, SystemClock};
use wasm_bindgen::JsCast;
use wasm_bindgen_test::{console_log, wasm_bindgen_test, wasm_bindgen_test_configure};
use web_sys::{Event, HtmlElement, HtmlInputElement};

wasm_bindgen_test_configure!(run_in_browser);

struct Page {
    host: HtmlElement,
    history: Rc<MemoryHistory>,
    _mounted: Box<dyn std::any::Any>,
}

/// `scripts/lib/wasm-test-runner` leaves the address in this file.
async fn stand_in() -> String {
    Request::get("/.stand-in-url").send().await.unwrap().text().await.unwrap()
}

async fn inject(faults: &str) {
    Request::put(&format!("{}/faults", stand_in().await)).body(faults).unwrap().send().await.unwrap();
}

impl Page {
    async fn open(api: &str, url: &str) -> Self {
        let stand_in = stand_in().await;
        let config = Config {
            data_url: "/public/data".into(),
            api_url: format!("{stand_in}/{api}"),
            user_url: Some(stand_in),
            requests_per_minute: 6000,
            ..Config::default()
        };
        let host: HtmlElement = document().create_element("div").unwrap().unchecked_into();
        document().body().unwrap().append_child(&host).unwrap();
        let history = Rc::new(MemoryHistory::new(url));
        let shared = history.clone();
        let mounted = Box::new(mount_to(host.clone(), move || herodex::app(config, shared)));
        Self { host, history, _mounted: mounted }
    }

    async fn find(&self, selector: &str, text: &str) -> HtmlElement {
        for _ in 0..1000 {
            let found = self.host.query_selector(selector).unwrap();
            if let Some(element) = found.filter(|element| element.text_content().unwrap().contains(text)) {
                return element.unchecked_into();
            }
            SystemClock.sleep(Duration::from_millis(20)).await;
        }
        panic!("no `{selector}` with “{text}” in: {}", self.host.text_content().unwrap());
    }

    async fn fill(&self, selector: &str, text: &str) {
        let input: HtmlInputElement = self.find(selector, "").await.unchecked_into();
        input.set_value(text);
        input.dispatch_event(&Event::new("input").unwrap()).unwrap();
    }
}

#[wasm_bindgen_test]
async fn the_heroes_list_filters_as_one_types_without_growing_the_history() {
    let page = Page::open("api", "/").await;
    page.find("main", "127 heroes").await;
    page.fill("main input", "am").await;
    page.find("tbody tr", "Anti-Mage").await;
    assert_eq!(page.history.entries(), ["/heroes?q=am"]);
}

#[wasm_bindgen_test]
async fn the_level_slider_drives_the_stats_and_the_url() {
    let page = Page::open("api", "/heroes/axe").await;
    page.find(".lines", "Health700").await;
    page.fill("[type=range]", "11").await;
    page.find(".lines", "Health1,240").await;
    assert_eq!(page.history.url(), "/heroes/axe?level=11");
}

#[wasm_bindgen_test]
async fn a_failed_panel_offers_retry_while_the_others_stay() {
    inject(r#"[{"match":"/players/77/recentMatches","status":400,"times":1}]"#).await;
    let page = Page::open("api", "/players/77").await;
    page.find("[aria-label='Heroes played'] tbody tr", "%").await;
    page.find(".load-state.error", "HTTP 400").await;
    page.find(".load-state.error button", "Retry").await.click();
    page.find("main", "Loaded the matches.").await;
    page.find("[aria-label='Recent matches'] tbody tr", "").await;
    assert!(page.host.query_selector(".load-state.error").unwrap().is_none());
}

#[wasm_bindgen_test]
async fn the_user_is_busy_until_it_has_loaded() {
    inject(r#"[{"match":"/user/detail","delayMs":300,"times":1}]"#).await;
    let page = Page::open("api", "/user/Sample%20Support").await;
    page.find("[aria-busy=true]", "Department").await;
    let loaded = page.find("[aria-busy=false]", "Wards and vision").await;
    assert!(loaded.text_content().unwrap().contains("Age34"));
}

#[wasm_bindgen_test]
async fn on_the_recordings_spectre_wins_most() {
    if !Request::get(&format!("{}/recorded/heroStats", stand_in().await)).send().await.unwrap().ok() {
        return console_log!("skipped: HERODEX_RECORDINGS is not set");
    }
    let page = Page::open("recorded", "/heroes?sort=-win").await;
    assert!(page.find("tbody tr", "%").await.text_content().unwrap().contains("Spectre"));
}
