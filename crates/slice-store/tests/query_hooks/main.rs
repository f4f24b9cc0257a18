//! The query hooks, in a browser.
#![cfg(all(target_arch = "wasm32", feature = "leptos", feature = "query"))]

mod fixture;
mod lists;
mod mutations;
#[path = "../page/mod.rs"]
mod page;
mod previous;
mod suspense;

use std::cell::RefCell;
use std::time::Duration;

use leptos::prelude::*;
use leptos::wasm_bindgen::JsCast;
use leptos::web_sys::HtmlElement;
use serde::Serialize;
use slice_store::query::{Fetch, Paged, Queries, Query};
use slice_store::testing::TestStore;
use slice_store::{Clock, Root, Store, SystemClock, use_pages, use_query};
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};

wasm_bindgen_test_configure!(run_in_browser);

/// The numbers that were asked for.
type Asked = RefCell<Vec<u32>>;

#[derive(Default, Root)]
#[root(services = Asked)]
struct App {
    queries: Queries,
}

/// Fails the second time that it is asked for. Nine never answers.
#[derive(Clone, Serialize)]
struct Page(u32);

impl Query for Page {
    const NAME: &str = "page";
    type Root = App;
    type Data = u32;
    type Error = String;

    async fn fetch(self, cx: Fetch<Self>) -> Result<u32, String> {
        let is_repeat = cx.services().borrow().contains(&self.0);
        cx.services().borrow_mut().push(self.0);
        if self.0 == 9 {
            std::future::pending::<()>().await;
        }
        if is_repeat { Err("down".into()) } else { Ok(self.0) }
    }
}

impl Paged for Page {
    fn next(&self, page: &u32) -> Option<Self> {
        (*page < 2).then_some(Self(page + 1))
    }
}

fn mount<V: IntoView + 'static>(component: impl FnOnce() -> V + 'static) -> (Store<App>, HtmlElement, impl Sized) {
    page::mount(Store::builder(App::default(), Asked::default()).build(), component)
}

async fn text_of(host: &HtmlElement) -> String {
    SystemClock.sleep(Duration::ZERO).await;
    host.text_content().unwrap()
}

#[wasm_bindgen_test]
async fn a_query_follows_its_argument_shares_its_request_and_aborts_what_is_left() {
    let number = RwSignal::new(9);
    let (store, host, _mounted) = mount(move || {
        let shown = |page: slice_store::UseQuery<Page>| page.data().map_or("…".into(), |data| data.to_string());
        let (one, other) = (use_query(move || Page(number.get())), use_query(move || Page(number.get())));
        move || shown(one) + &shown(other)
    });
    assert_eq!(text_of(&host).await, "……");
    number.set(1);
    assert_eq!(text_of(&host).await, "11");
    assert_eq!(*store.services().borrow(), [9, 1]);
    assert!(!store.select(|app| app.queries.status(&Page(9)).is_fetching));
}

#[wasm_bindgen_test]
async fn a_failed_refresh_leaves_the_data_beside_the_error() {
    let (_store, host, _mounted) = mount(|| {
        let page = use_query(|| Page(1));
        view! { <p on:click=move |_| page.refresh()>{move || page.data().map(|data| *data)} {move || page.error()}</p> }
    });
    assert_eq!(text_of(&host).await, "1");
    host.first_element_child().unwrap().unchecked_into::<HtmlElement>().click();
    assert_eq!(text_of(&host).await, "1down");
}

#[wasm_bindgen_test]
async fn pages_are_appended_on_request_until_the_last() {
    let (store, host, _mounted) = mount(|| {
        let list = use_pages(|| Page(0));
        view! { <p on:click=move |_| list.load_more()>{move || list.pages().iter().map(|page| **page).collect_view()}</p> }
    });
    for expected in ["0", "01", "012", "012"] {
        assert_eq!(text_of(&host).await, expected);
        host.first_element_child().unwrap().unchecked_into::<HtmlElement>().click();
    }
    assert_eq!(*store.services().borrow(), [0, 1, 2]);
}

#[wasm_bindgen_test]
async fn the_cache_is_compared_and_serialised_in_a_browser_as_anywhere() {
    let caches = [(); 2].map(|()| {
        let store = TestStore::new(Store::builder(App::default(), Asked::default()));
        store.prefetch(Page(1));
        store.take_received();
        store.select(|app| app.queries.clone())
    });
    assert_eq!(caches[0], caches[1]);
    assert!(serde_json::to_string(&caches[0]).unwrap().contains(r#""data":[1]"#));
}

#[wasm_bindgen_test]
fn a_tasks_signal_aborts_only_if_the_task_is_cancelled() {
    let store = Store::builder(App::default(), Asked::default()).build();
    let aborted = [false, true].map(|waits| {
        let mut signal = None;
        let task = store.thunk(|cx| {
            signal = cx.abort_signal();
            async move {
                if waits {
                    std::future::pending::<()>().await;
                }
            }
        });
        task.cancel();
        signal.unwrap().aborted()
    });
    assert_eq!(aborted, [false, true]);
}
