#![expect(deprecated, reason = "released ways are tested too")]

use leptos::prelude::*;
use slice_store::query::QueryAction;
use slice_store::{Shared, use_pages, use_query, use_query_if};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::fixture::{Feed, Screen, Shout};

#[wasm_bindgen_test]
async fn suspense_falls_back_for_each_new_argument_until_data_or_an_error_but_not_for_a_refresh() {
    let word = RwSignal::new("axe");
    let (screen, shout) = Screen::of(move || {
        let shout = use_query(move || Shout(word.get().into())).suspending();
        (shout, view! { <Suspense fallback=|| "…">{move || shout.data()} {move || shout.error()}</Suspense> })
    });
    assert_eq!([screen.text().await, screen.next().await], ["…", "AXE"]);
    shout.refresh();
    assert_eq!([screen.text().await, screen.next().await], ["AXE", "AXE"]);
    screen.server().is_down.set(true);
    word.set("lina");
    assert_eq!([screen.text().await, screen.next().await], ["…", "down"]);
}

#[wasm_bindgen_test]
async fn a_transition_falls_back_once_and_then_keeps_what_it_shows_through_dependent_queries() {
    let word = RwSignal::new("axe");
    let is_pending = RwSignal::new(false);
    let (screen, ()) = Screen::of(move || {
        let first = use_query(move || Shout(word.get().into()));
        let second = use_query_if(move || Some(Shout(format!("{}!", *first.data()?)))).suspending();
        ((), view! { <Transition fallback=|| "…" set_pending=is_pending>{move || second.data()}</Transition> })
    });
    assert_eq!([screen.text().await, screen.next().await, screen.next().await], ["…", "…", "AXE!"]);
    word.set("lina");
    assert_eq!([screen.text().await, screen.next().await], ["AXE!", "AXE!"]);
    assert!(is_pending.get_untracked());
    assert_eq!((screen.next().await, is_pending.get_untracked()), ("LINA!".into(), false));
}

#[wasm_bindgen_test]
async fn a_query_that_does_not_ask_to_suspend_holds_no_boundary() {
    let (screen, ()) = Screen::of(|| {
        let shout = use_query(|| Shout("axe".into()));
        ((), view! { <Suspense fallback=|| "…">"Hero: " {move || shout.data()}</Suspense> })
    });
    assert_eq!([screen.text().await, screen.next().await], ["Hero: ", "Hero: AXE"]);
}

#[wasm_bindgen_test]
async fn a_reader_that_leaves_lets_go_of_the_boundary() {
    let is_there = RwSignal::new(true);
    let (screen, ()) = Screen::of(move || {
        let reader = || use_query(|| Shout("axe".into())).suspending();
        let child = move || is_there.get().then(reader).map(|shout| move || shout.data());
        ((), view! { <Suspense fallback=|| "…">"Hero" {child}</Suspense> })
    });
    assert_eq!(screen.text().await, "…");
    is_there.set(false);
    assert_eq!(screen.text().await, "Hero");
}

#[wasm_bindgen_test]
async fn only_the_first_page_of_a_list_holds_the_boundary() {
    let (screen, list) = Screen::of(|| {
        let list = use_pages(|| Feed(None)).suspending();
        (list, view! { <Suspense fallback=|| "…">{move || list.items()}</Suspense> })
    });
    assert_eq!([screen.text().await, screen.next().await], ["…", "76"]);
    list.load_more();
    assert_eq!([screen.text().await, screen.next().await], ["76", "7654"]);
}

#[wasm_bindgen_test]
async fn an_awaited_query_gives_its_data_or_its_error_and_follows_edits_and_its_argument() {
    let word = RwSignal::new("axe");
    let (screen, ()) = Screen::of(move || {
        let shout = use_query(move || Shout(word.get().into()));
        let text = move || Suspend::new(async move { shout.await.unwrap_or_else(Shared::new) });
        ((), view! { <Suspense fallback=|| "…">{text}</Suspense> })
    });
    assert_eq!([screen.text().await, screen.next().await], ["…", "AXE"]);
    screen.store.dispatch(QueryAction::update(&Shout("axe".into()), "Mogul".into(), 1000));
    assert_eq!(screen.text().await, "Mogul");
    screen.server().is_down.set(true);
    word.set("lina");
    assert_eq!([screen.text().await, screen.next().await], ["…", "down"]);
}

#[wasm_bindgen_test]
async fn awaiting_never_gives_the_previous_arguments_data_but_runs_again_for_the_new() {
    let word = RwSignal::new("axe");
    let seen = StoredValue::new(Vec::new());
    let (screen, ()) = Screen::of(move || {
        let shout = use_query(move || Shout(word.get().into())).keep_previous();
        let note = move |text: Shared<String>| seen.write_value().push(text.to_string());
        let text = move || Suspend::new(async move { shout.await.ok().inspect(|text| note(text.clone())) });
        ((), view! { <Suspense fallback=|| "…">{text}</Suspense> })
    });
    screen.next().await;
    word.set("lina");
    assert_eq!([screen.text().await, screen.next().await], ["…", "LINA"]);
    assert_eq!(seen.get_value(), ["AXE", "LINA"]);
}

#[wasm_bindgen_test]
async fn an_awaited_list_gives_all_its_pages() {
    let (screen, list) = Screen::of(|| {
        let list = use_pages(|| Feed(None));
        (list, move || Suspend::new(async move { list.await.ok() }))
    });
    assert_eq!(screen.next().await, "76");
    list.load_more();
    assert_eq!(screen.next().await, "7654");
}
