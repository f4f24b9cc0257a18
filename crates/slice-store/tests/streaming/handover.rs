use std::sync::{Arc, Mutex};
use std::time::Duration;

use any_spawner::Executor;
use futures_util::StreamExt;
use hydration_context::SsrSharedContext;
use leptos::prelude::*;
use serde::Serialize;
use slice_store::prelude::*;

/// The starts and ends of the requests.
type Log = Arc<Mutex<Vec<String>>>;

#[derive(Default, Root)]
#[root(services = Log)]
struct App {
    queries: Queries,
}

/// Fails for no word.
#[derive(Clone, Serialize)]
struct Shout<const IS_HANDED_OVER: bool = true>(String);

impl<const IS_HANDED_OVER: bool> Query for Shout<IS_HANDED_OVER> {
    const NAME: &str = if IS_HANDED_OVER { "shout" } else { "private" };
    const IS_HANDED_OVER: bool = IS_HANDED_OVER;
    type Root = App;
    type Data = String;
    type Error = String;

    async fn fetch(self, cx: Fetch<Self>) -> Result<String, String> {
        cx.services().lock().unwrap().push(self.0.clone());
        cx.delay(Duration::from_millis(2)).await;
        cx.services().lock().unwrap().push("ended".into());
        if self.0.is_empty() { Err("silence".into()) } else { Ok(self.0.to_uppercase()) }
    }
}

fn shout(word: &'static str) -> UseQuery<Shout> {
    use_query(move || Shout(word.into()))
}

struct Page {
    html: String,
    handover: String,
    log: Vec<String>,
}

impl Page {
    fn handed_keys(&self) -> Vec<String> {
        let entries: std::collections::BTreeMap<String, serde_json::Value> =
            serde_json::from_str(&self.handover).unwrap();
        entries.into_keys().collect()
    }
}

async fn stream<V: IntoView>(view: impl FnOnce() -> V) -> Page {
    _ = Executor::init_tokio();
    let shared = Arc::new(SsrSharedContext::new());
    let log = Log::default();
    let owner = Owner::new_root(Some(shared.clone()));
    let render = async {
        Store::builder(App::default(), log.clone())
            .saga(async |_| -> () { unreachable!("a saga on the server") })
            .provide();
        view().to_html_stream_in_order().collect::<String>().await
    };
    let html = tokio::task::LocalSet::new().run_until(render).await.replace("<!>", "");
    let handover = shared.consume_buffers().await.remove(0).1;
    owner.unset_with_forced_cleanup();
    Page { html, handover, log: Arc::into_inner(log).expect("the store is gone").into_inner().unwrap() }
}

#[tokio::test]
async fn the_handover_holds_what_the_page_showed_and_the_queries_behind_it() {
    let page = stream(|| {
        let first = shout("a");
        let _unread = shout("unread").suspending();
        let second = use_query_if(move || Some(Shout::<true>(format!("{}b", *first.data()?))));
        let third = use_query_if(move || Some(Shout::<true>(format!("{}c", *second.data()?)))).suspending();
        view! { <Suspense fallback=|| "…">{move || third.data()}</Suspense> }
    });
    let page = page.await;
    assert_eq!(page.html, "ABC");
    assert_eq!(page.handed_keys(), [r#"shout("ABc")"#, r#"shout("Ab")"#, r#"shout("a")"#]);
}

#[tokio::test]
async fn a_read_that_nothing_waits_for_finds_nothing_even_when_the_data_is_there() {
    let page = stream(|| {
        let awaited = shout("a").suspending();
        let plain = shout("a");
        let other = shout("other");
        let state = move |query: UseQuery<Shout>| move || if query.is_loading() { "?" } else { "!" };
        view! {
            {state(awaited)}
            <Suspense fallback=|| "…">{state(awaited)} {state(plain)} {move || plain.data()} {state(other)}</Suspense>
        }
    });
    let page = page.await;
    assert_eq!((page.html.as_str(), page.log), ("?!??", vec!["a".into(), "ended".into()]));
}

#[tokio::test]
async fn queries_in_nested_boundaries_load_side_by_side() {
    let page = stream(|| {
        let (outer, inner) = (shout("a").suspending(), shout("b").suspending());
        view! { <Suspense>{move || outer.data()} <Suspense>{move || inner.data()}</Suspense></Suspense> }
    });
    let page = page.await;
    assert_eq!(page.html, "AB");
    assert_eq!(page.log, ["a", "b", "ended", "ended"]);
}

#[tokio::test]
async fn hooks_that_are_made_again_and_again_inside_a_boundary_share_one_request() {
    let child = |word| {
        let query = shout(word).suspending();
        move || query.data()
    };
    let page = stream(|| {
        let parent = shout("a").suspending();
        view! { <Suspense>{move || parent.data().map(|_| child("b"))}</Suspense> }
    });
    let page = page.await;
    assert_eq!(page.html, "B");
    assert_eq!(page.log, ["a", "ended", "b", "ended"]);
}

#[tokio::test]
async fn an_awaited_query_hands_over_its_data_or_its_error() {
    let page = stream(|| {
        let word = shout("a");
        let silence = shout("");
        view! { <Suspense>{Suspend::new(async move { (word.await.ok(), silence.await.err()) })}</Suspense> }
    });
    let page = page.await;
    assert_eq!((page.html.as_str(), page.handed_keys().len()), ("Asilence", 2));
}

#[tokio::test]
async fn a_query_that_is_not_handed_over_leaves_its_boundary_to_the_browser() {
    let page = stream(|| {
        let private = use_query(|| Shout::<false>("a".into())).suspending();
        view! { <Suspense fallback=|| "…">{move || private.data()}</Suspense> }
    });
    let page = page.await;
    assert_eq!((page.html.as_str(), page.handover.as_str(), page.log.len()), ("…", "{}", 0));
}

#[test]
fn building_an_app_to_list_its_routes_spawns_and_fetches_nothing() {
    let _owner = Owner::new_root(Some(Arc::new(SsrSharedContext::new())));
    let log = Log::default();
    provide_store(Store::builder(App::default(), log.clone()).build());
    let query = shout("a").suspending();
    assert_eq!(view! { <Suspense fallback=|| "…">{move || query.data()}</Suspense> }.to_html(), "…");
    assert!(log.lock().unwrap().is_empty());
}
