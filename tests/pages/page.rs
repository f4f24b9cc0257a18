//! A mounted app, and what a user can do to it. Each action returns once the page has come to rest.

use std::any::Any;
use std::rc::Rc;
use std::time::Duration;

use herodex::Config;
use herodex::platform::Platform;
use leptos::prelude::*;
use serde_json::{Value, json};
use slice_store::router::{History, MemoryHistory};
use slice_store::storage::{MemoryStorage, Storage};
use slice_store::testing::FakeClock;
use slice_store::{Clock, SystemClock};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Element, Event, EventInit, HtmlElement, HtmlFormElement, HtmlInputElement, KeyboardEvent, KeyboardEventInit,
};

use crate::network::Network;

/// What outlasts a page load.
#[derive(Clone)]
pub struct World {
    pub config: Config,
    pub network: Rc<Network>,
    pub storage: Rc<MemoryStorage>,
    pub clock: Rc<FakeClock>,
}

impl World {
    pub fn new() -> Self {
        // A test that fails cannot clean up, and its page would take the focus from those that follow.
        while let Ok(Some(left_over)) = document().query_selector("[data-under-test]") {
            left_over.remove();
        }
        let config = Config {
            data_url: "/data".into(),
            api_url: "/api".into(),
            user_url: Some(String::new()),
            default_user: Some("Sample Carry".into()),
            requests_per_minute: 6000,
            ..Config::default()
        };
        let network = Rc::<Network>::default();
        network.users.replace(vec![
            json!({ "name": "Sample Carry", "age": 27, "department": "Safe lane" }),
            json!({ "name": "Sample Support", "age": 34, "department": "Wards" }),
        ]);
        // The stand-in's dates lead up to the present.
        Self { config, network, storage: Rc::default(), clock: FakeClock::at(SystemClock.now()) }
    }

    /// Marks account 50 as mine, with the medal Legend 3.
    pub fn with_me(self) -> Self {
        self.store("herodex.me", &json!({ "account": { "id": 50, "name": "Sample", "rank": 53 } }));
        self
    }

    /// Stores `data` in format 1.
    pub fn store(&self, key: &str, data: &Value) {
        self.storage.set(key, &json!({ "version": 1, "data": data }).to_string()).unwrap();
    }

    pub async fn open(&self, url: &str) -> Page {
        let host: HtmlElement = document().create_element("div").unwrap().unchecked_into();
        host.set_attribute("data-under-test", "").unwrap();
        document().body().unwrap().append_child(&host).unwrap();
        let history = Rc::new(MemoryHistory::new(url));
        let platform = Platform {
            http: self.network.clone(),
            saved_replies: self.network.clone(),
            storage: self.storage.clone(),
            clock: self.clock.clone(),
            history: history.clone(),
        };
        let config = self.config.clone();
        let mounted = Box::new(mount_to(host.clone(), move || herodex::app(config, platform)));
        let page = Page { world: self.clone(), history, host, _mounted: mounted };
        page.settle().await;
        page
    }
}

pub struct Page {
    pub world: World,
    pub history: Rc<MemoryHistory>,
    host: HtmlElement,
    _mounted: Box<dyn Any>,
}

impl Drop for Page {
    fn drop(&mut self) {
        self.host.remove();
    }
}

/// Reading.
impl Page {
    pub fn network(&self) -> &Network {
        &self.world.network
    }

    pub fn url(&self) -> String {
        self.history.url()
    }

    pub fn all(&self, selector: &str) -> Vec<HtmlElement> {
        let found = self.host.query_selector_all(selector).unwrap();
        let elements = (0..found.length()).map(|position| found.get(position).unwrap().unchecked_into());
        elements.filter(|element: &HtmlElement| element.closest("[hidden]").unwrap().is_none()).collect()
    }

    pub fn count(&self, selector: &str) -> usize {
        self.all(selector).len()
    }

    pub fn texts(&self, selector: &str) -> Vec<String> {
        self.all(selector).iter().map(|element| text_of(element)).collect()
    }

    /// Of the first that matches.
    pub fn text(&self, selector: &str) -> String {
        text_of(&self.first(selector))
    }

    pub fn attribute(&self, selector: &str, name: &str) -> String {
        self.first(selector).get_attribute(name).unwrap_or_default()
    }

    /// One column of the table with this label, counted from 1.
    pub fn column(&self, table: &str, column: usize) -> Vec<String> {
        self.texts(&format!("[aria-label='{table}'] tbody tr > :nth-child({column})"))
    }

    pub fn rows(&self, table: &str) -> Vec<String> {
        self.texts(&format!("[aria-label='{table}'] tbody tr"))
    }

    /// The value of a labelled figure.
    pub fn fact(&self, label: &str) -> String {
        text_of(&self.named("dt", label).next_element_sibling().unwrap())
    }

    pub fn value(&self, label: &str) -> String {
        self.field(label).value()
    }

    pub fn has(&self, name: &str) -> bool {
        self.find(CLICKABLE, name).is_some()
    }

    pub fn has_focus(element: &Element) -> bool {
        document().active_element().as_ref() == Some(element)
    }

    #[track_caller]
    pub fn shows(&self, text: &str) {
        assert!(text_of(&self.host).contains(text), "no “{text}” in: {}", self.summary());
    }

    #[track_caller]
    pub fn lacks(&self, text: &str) {
        assert!(!text_of(&self.host).contains(text), "“{text}” is in: {}", self.summary());
    }

    /// A button or link, by its label or its text.
    pub fn control(&self, name: &str) -> HtmlElement {
        self.named(CLICKABLE, name)
    }

    /// An input or a select, by its label. What is used of it here, the two have in common.
    pub fn field(&self, label: &str) -> HtmlInputElement {
        let labelled = self.named("label, input[aria-label]", label);
        let id = labelled.get_attribute("for");
        let field = id.map(|id| self.first(&format!("[id=\"{id}\"]")).into());
        field.or_else(|| labelled.query_selector("input").unwrap()).unwrap_or(labelled.into()).unchecked_into()
    }

    fn first(&self, selector: &str) -> HtmlElement {
        self.all(selector).into_iter().next().unwrap_or_else(|| panic!("no `{selector}` in: {}", self.summary()))
    }

    /// An open dialog covers the page, and the page comes before the menu.
    fn find(&self, selector: &str, name: &str) -> Option<HtmlElement> {
        let mut candidates =
            ["dialog", "main", ""].into_iter().flat_map(|part| self.all(&format!("{part} :is({selector})")));
        candidates.find(|element| element.get_attribute("aria-label").unwrap_or_else(|| text_of(element)) == name)
    }

    fn named(&self, selector: &str, name: &str) -> HtmlElement {
        self.find(selector, name).unwrap_or_else(|| panic!("no `{selector}` named “{name}” in: {}", self.summary()))
    }

    fn summary(&self) -> String {
        format!("{} {}", self.url(), text_of(&self.host).chars().take(1500).collect::<String>())
    }
}

const CLICKABLE: &str = "button, a[href], summary";

/// Acting.
impl Page {
    pub async fn open(url: &str) -> Self {
        World::new().open(url).await
    }

    pub async fn reload(self) -> Self {
        let world = self.world.clone();
        let url = self.url();
        drop(self);
        world.open(&url).await
    }

    pub async fn click(&self, name: &str) {
        self.click_on(&self.control(name)).await;
    }

    pub async fn click_first(&self, selector: &str) {
        self.click_on(&self.first(selector)).await;
    }

    pub async fn click_on(&self, element: &HtmlElement) {
        // As `BrowserHistory` does, for a link that the app has not dealt with.
        let history = Rc::clone(&self.history);
        let following = window_event_listener(leptos::ev::click, move |event| {
            let link = event_target::<Element>(&event).closest("a[href]").unwrap();
            if let Some(link) = link.filter(|_| !event.default_prevented()) {
                event.prevent_default();
                history.follow(&link.get_attribute("href").unwrap());
            }
        });
        element.focus().unwrap();
        element.click();
        following.remove();
        self.settle().await;
    }

    /// Clicks a button that offers a file, and gives the file's name and text.
    pub async fn download(&self, name: &str) -> (String, String) {
        let offered = catch_download();
        self.click(name).await;
        let link: Element = JsFuture::from(offered).await.unwrap().unchecked_into();
        let file = gloo_net::http::Request::get(&link.get_attribute("href").unwrap()).send().await.unwrap();
        (link.get_attribute("download").unwrap(), file.text().await.unwrap())
    }

    pub async fn fill(&self, label: &str, text: &str) {
        let field = self.field(label);
        field.focus().unwrap();
        field.set_value(text);
        self.fire(&field, "input").await;
    }

    pub async fn choose(&self, label: &str, option: &str) {
        let select = self.field(label);
        let option = self.named(&format!("[id=\"{}\"] option", select.id()), option);
        select.set_value(&option.get_attribute("value").unwrap());
        self.fire(&select, "change").await;
    }

    pub async fn toggle(&self, label: &str) {
        self.click_on(&self.field(label)).await;
    }

    /// On whatever has the focus.
    pub async fn press(&self, key: &str) {
        self.press_at(key, "").await;
    }

    /// `code` is the key's place on the keyboard.
    pub async fn press_at(&self, key: &str, code: &str) {
        let options = KeyboardEventInit::new();
        options.set_code(code);
        options.set_key(key);
        options.set_cancelable(true);
        options.set_bubbles(true);
        let event = KeyboardEvent::new_with_keyboard_event_init_dict("keydown", &options).unwrap();
        let focused = document().active_element().unwrap();
        let is_left_to_browser = focused.dispatch_event(&event).unwrap();
        // The browser does this only for a real key.
        if let Some(form) = focused.closest("form").unwrap().filter(|_| is_left_to_browser && key == "Enter") {
            form.unchecked_into::<HtmlFormElement>().request_submit().unwrap();
        }
        self.settle().await;
    }

    /// Moves the pointer onto an element, and leaves it there for a time.
    pub async fn point_at(&self, element: &Element, milliseconds: u64) {
        self.fire(element, "pointermove").await;
        self.wait_ms(milliseconds).await;
    }

    /// An event of the window or the document, such as `online`.
    pub async fn announce(&self, event: &str) {
        self.fire(&self.host, event).await;
    }

    /// Follows a link from elsewhere in the app.
    pub async fn go(&self, url: &str) {
        self.history.follow(url);
        self.settle().await;
    }

    pub async fn back(&self) {
        self.history.go(-1);
        self.settle().await;
    }

    /// Lets the held requests go on.
    pub async fn release(&self) {
        self.network().release();
        self.settle().await;
    }

    pub async fn wait(&self, seconds: u64) {
        self.wait_ms(seconds * 1000).await;
    }

    pub async fn wait_ms(&self, milliseconds: u64) {
        self.world.clock.skip(Duration::from_millis(milliseconds));
        self.settle().await;
    }

    pub async fn fire(&self, target: &Element, name: &str) {
        let options = EventInit::new();
        options.set_bubbles(true);
        target.dispatch_event(&Event::new_with_event_init_dict(name, &options).unwrap()).unwrap();
        self.settle().await;
    }

    /// Waits for the replies that are not held, and for the tables to be drawn.
    pub async fn settle(&self) {
        let mut quiet_turns = 0;
        while quiet_turns < 2 {
            SystemClock.sleep(Duration::ZERO).await;
            let is_busy = self.network().is_downloading() || self.count("tbody[aria-busy]") > 0;
            quiet_turns = if is_busy { 0 } else { quiet_turns + 1 };
        }
    }
}

/// Gives the next link that a script clicks, in place of following it. Such a link is in no page, so no listener hears it.
fn catch_download() -> js_sys::Promise {
    let script = "const links = HTMLAnchorElement.prototype;
        return new Promise((resolve) => (links.click = function () { delete links.click; resolve(this); }));";
    js_sys::Function::new_no_args(script).call0(&JsValue::NULL).unwrap().unchecked_into()
}

fn text_of(element: &Element) -> String {
    element.text_content().unwrap().trim().into()
}

/// The figure in a cell, such as `−1,240.5%`.
pub fn number(text: &str) -> f64 {
    text.replace('−', "-").replace([',', '%'], "").parse().unwrap_or_else(|_| panic!("“{text}” is no number"))
}
