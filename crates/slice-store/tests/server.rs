//! Rendering outside the browser.
#![cfg(all(not(target_arch = "wasm32"), feature = "leptos", feature = "query"))]

use std::time::Duration;

use leptos::prelude::*;
use serde::Serialize;
use slice_store::query::{Fetch, Queries, Query};
use slice_store::{Root, Store, render_settled, use_query, use_query_if};

#[derive(Default, Root)]
struct App {
    queries: Queries,
}

#[derive(Clone, Serialize)]
struct Echo(String);

impl Query for Echo {
    const NAME: &str = "echo";
    type Root = App;
    type Data = String;
    type Error = ();

    async fn fetch(self, cx: Fetch<Self>) -> Result<String, ()> {
        cx.delay(Duration::from_millis(2)).await;
        Ok(format!("{}</script>", self.0))
    }

    fn fresh_for(&self) -> Duration {
        Duration::ZERO
    }

    fn refresh_every(&self) -> Option<Duration> {
        Some(Duration::from_secs(600))
    }
}

fn page(name: String) -> impl IntoView {
    let first = use_query(move || Echo(name.clone()));
    let second = use_query_if(move || first.data().map(|text| Echo(text.to_uppercase())));
    view! { <p>{move || second.data().map(|text| String::clone(&text))}</p> }
}

fn respond(name: &str) -> (String, String) {
    let store = Store::new(App::default());
    let html = futures_executor::block_on(render_settled(&store, || page(name.into())));
    (html, store.hand_over(|app| &app.queries).unwrap())
}

#[test]
fn dependent_queries_settle_and_the_handover_cannot_end_its_script() {
    let (html, handover) = respond("axe");
    assert_eq!(html, "<p>AXE&lt;/SCRIPT&gt;&lt;/script&gt;</p>");
    assert!(handover.contains(r"axe\u003c/script>") && !handover.contains('<'), "{handover}");
}

#[test]
fn each_thread_renders_its_own_store() {
    let threads =
        ["a", "b", "c", "d"].map(|name| std::thread::spawn(move || (0..20).map(|_| respond(name).0).collect()));
    for (thread, start) in threads.into_iter().zip(["<p>A", "<p>B", "<p>C", "<p>D"]) {
        let pages: Vec<String> = thread.join().unwrap();
        assert!(pages.iter().all(|html| html.starts_with(start)), "{pages:?}");
    }
}
