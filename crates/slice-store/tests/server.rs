//! Rendering outside the browser.
#![cfg(all(not(target_arch = "wasm32"), feature = "leptos", feature = "query"))]
#![expect(deprecated, reason = "released ways are tested too")]

use std::ops::Range;
use std::time::Duration;

use futures_executor::block_on;
use futures_util::future::join_all;
use leptos::prelude::*;
use serde::Serialize;
use slice_store::query::{Fetch, Queries, Query};
use slice_store::{Root, Shared, Store, render_settled, use_query, use_query_if};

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
    let html = block_on(render_settled(&store, || page(name.into())));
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

#[derive(Clone)]
struct Visitor(&'static str);

/// Reads the context after a wait.
#[derive(Clone, Serialize)]
struct Name;

impl Query for Name {
    const NAME: &str = "name";
    type Root = App;
    type Data = String;
    type Error = ();

    async fn fetch(self, cx: Fetch<Self>) -> Result<String, ()> {
        cx.delay(Duration::from_millis(2)).await;
        use_context().map(|Visitor(name)| name.into()).ok_or(())
    }
}

fn greeting() -> impl IntoView {
    use_query(|| Name).data().map(|name| String::clone(&name))
}

#[test]
fn requests_on_one_thread_each_read_the_context_of_their_own_view() {
    let respond = async |name| {
        let view = || {
            provide_context(Visitor(name));
            greeting()
        };
        render_settled(&Store::new(App::default()), view).await
    };
    assert_eq!(block_on(join_all(["Axe", "Lina"].map(respond))), ["Axe", "Lina"]);
}

#[test]
fn requests_on_one_thread_each_read_the_context_of_their_own_caller_even_in_a_prefetch() {
    let requests = ["Axe", "Lina"].map(|name| (name, Owner::new(), Store::new(App::default())));
    let pages = requests.iter().map(|(name, owner, store)| {
        store.prefetch(Name);
        owner.with(|| {
            provide_context(Visitor(name));
            render_settled(store, greeting)
        })
    });
    let pages: Vec<_> = pages.collect();
    requests[1].1.set();
    assert_eq!(block_on(join_all(pages)), ["Axe", "Lina"]);
}

#[test]
fn an_effect_that_outlives_its_request_reads_no_other_requests_context() {
    let store = Store::new(App::default());
    block_on(render_settled(&store, || provide_context(Visitor("Axe"))));
    let stranger = Owner::new_root(None);
    provide_context(Visitor("Lina"));
    store.prefetch(Name);
    block_on(store.settled());
    assert_eq!(store.select(|app| app.queries.error(&Name)), Some(()));
    stranger.unset();
}

#[test]
fn data_renders_as_text_and_iterates_with_no_conversion() {
    let view = || {
        let echo = use_query(|| Echo("a".into()));
        let letters = Shared::new(vec!["b", "c"]);
        view! { <p>{move || echo.data()}</p> <For each=move || letters.clone() key=|letter| *letter let:letter><i>{letter}</i></For> }
    };
    let html = block_on(render_settled(&Store::new(App::default()), view));
    assert_eq!(html, "<p>a&lt;/script&gt;</p><i>b</i><i>c</i><!>");
}

fn echoes(numbers: Range<u32>) -> impl IntoView {
    let row = |number: u32| {
        let echo = use_query(move || Echo(number.to_string()));
        view! { <li>{move || echo.data()}</li> }
    };
    view! { <For each=move || numbers.clone() key=|number| *number children=row /> }
}

#[test]
fn the_handover_has_all_that_the_page_shows_though_the_cache_holds_less() {
    let store = Store::new(App::default());
    let handed_over = || store.hand_over(|app| &app.queries).unwrap().matches("echo(").count();
    let html = block_on(render_settled(&store, || echoes(0..120)));
    assert_eq!((html.matches("script").count(), handed_over()), (120, 120));
    block_on(render_settled(&store, || echoes(200..201)));
    assert_eq!(handed_over(), 1 + 100);
}

fn boundaries() -> impl IntoView {
    let (plain, awaited) = (use_query(|| Echo("a".into())), use_query(|| Echo("b".into())));
    let inner = || {
        let suspending = use_query(|| Echo("c".into())).suspending();
        move || suspending.data()
    };
    view! {
        <Suspense fallback=|| "…">
            <p>{move || plain.data()}</p>
            <p>{move || Suspend::new(async move { awaited.await.ok() })}</p>
            <Transition fallback=|| "…"><p>{inner}</p></Transition>
        </Suspense>
    }
}

#[test]
fn suspense_gives_its_content_with_or_without_a_callers_owner() {
    let stores = [(); 2].map(|()| Store::new(App::default()));
    let caller = Owner::new();
    let pages = [render_settled(&stores[0], boundaries), caller.with(|| render_settled(&stores[1], boundaries))];
    for html in block_on(join_all(pages)) {
        assert_eq!(html.replace("&lt;/script&gt;", ""), "<p>a</p><p>b</p><p>c</p>");
    }
}

#[test]
fn suspense_that_awaits_a_query_with_no_argument_gives_its_fallback() {
    let view = || {
        let nothing = use_query_if(|| None::<Echo>);
        view! { <Suspense fallback=|| "…">{Suspend::new(async move { nothing.await.ok() })}</Suspense> }
    };
    assert_eq!(block_on(render_settled(&Store::new(App::default()), view)), "…");
}
