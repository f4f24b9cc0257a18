//! A server whose every reply takes a second of a clock that the test moves.

use std::cell::{Cell, RefCell};
use std::time::Duration;

use leptos::prelude::*;
use leptos::web_sys::HtmlElement;
use serde::Serialize;
use slice_store::query::{Fetch, Paged, Queries, Query};
use slice_store::testing::TestStore;
use slice_store::{Root, Store};

use crate::{page, text_of};

pub const SECOND: Duration = Duration::from_secs(1);

#[derive(Default, Root)]
#[root(services = Server)]
pub struct App {
    pub queries: Queries,
}

pub struct Server {
    pub newest: Cell<u32>,
    pub is_down: Cell<bool>,
    pub asked: RefCell<Vec<String>>,
}

async fn answer<Q: Query<Root = App>>(cx: &Fetch<Q>, request: String) -> Result<(), String> {
    cx.services().asked.borrow_mut().push(request);
    cx.delay(SECOND).await;
    if cx.services().is_down.get() { Err("down".into()) } else { Ok(()) }
}

/// The word in capitals.
#[derive(Clone, Serialize)]
pub struct Shout(pub String);

impl Query for Shout {
    const NAME: &str = "shout";
    type Root = App;
    type Data = String;
    type Error = String;

    async fn fetch(self, cx: Fetch<Self>) -> Result<String, String> {
        answer(&cx, self.0.clone()).await?;
        Ok(self.0.to_uppercase())
    }
}

/// Two posts, newest first, from before a cursor.
#[derive(Clone, Serialize)]
pub struct Feed(pub Option<u32>);

impl Query for Feed {
    const NAME: &str = "feed";
    type Root = App;
    type Data = Vec<u32>;
    type Error = String;

    async fn fetch(self, cx: Fetch<Self>) -> Result<Vec<u32>, String> {
        answer(&cx, format!("{:?}", self.0)).await?;
        Ok((1..self.0.unwrap_or(cx.services().newest.get() + 1)).rev().take(2).collect())
    }
}

impl Paged for Feed {
    fn next(&self, page: &Vec<u32>) -> Option<Self> {
        page.last().filter(|oldest| **oldest > 1).map(|oldest| Self(Some(*oldest)))
    }
}

pub struct Screen {
    pub store: TestStore<App>,
    host: HtmlElement,
    _mounted: Box<dyn std::any::Any>,
}

impl Screen {
    /// Also gives back the hook that `component` made.
    pub fn of<H: 'static, V: IntoView + 'static>(component: impl FnOnce() -> (H, V) + 'static) -> (Self, H) {
        let server = Server { newest: Cell::new(7), is_down: Cell::new(false), asked: RefCell::default() };
        let store = TestStore::new(Store::builder(App::default(), server));
        let (sender, made) = std::sync::mpsc::channel();
        let (_, host, mounted) = page::mount(store.clone(), move || {
            let (hook, view) = component();
            sender.send(hook).unwrap();
            view
        });
        (Self { store, host, _mounted: Box::new(mounted) }, made.try_recv().unwrap())
    }

    pub fn server(&self) -> &Server {
        self.store.services()
    }

    pub async fn text(&self) -> String {
        text_of(&self.host).await
    }

    /// The text after the open requests have been answered.
    pub async fn next(&self) -> String {
        self.text().await;
        self.store.advance(SECOND);
        self.text().await
    }
}

/// These tests are about what is on screen, not about the actions.
impl Drop for Screen {
    fn drop(&mut self) {
        self.store.take_received();
    }
}
