use leptos::prelude::*;
use slice_store::query::QueryAction;
use slice_store::{use_memo, use_query, use_query_if};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::fixture::{Screen, Shout};

/// "axe" has arrived, and "lina" is on its way.
async fn search() -> (Screen, RwSignal<Option<&'static str>>) {
    let (screen, word) = Screen::of(|| {
        let word = RwSignal::new(Some("axe"));
        let shout = use_query_if(move || Some(Shout(word.get()?.into()))).keep_previous();
        (word, (move || shout.data(), move || shout.is_previous().then_some(" (old)"), move || shout.error()))
    });
    assert_eq!(screen.next().await, "AXE");
    word.set(Some("lina"));
    assert_eq!(screen.text().await, "AXE (old)");
    (screen, word)
}

#[wasm_bindgen_test]
async fn the_previous_data_stays_through_several_arguments_until_one_has_its_own() {
    let (screen, word) = search().await;
    word.set(Some("lion"));
    assert_eq!([screen.text().await, screen.next().await], ["AXE (old)", "LION"]);
}

#[wasm_bindgen_test]
async fn the_previous_data_never_stands_beside_the_new_arguments_error() {
    let (screen, _) = search().await;
    screen.server().is_down.set(true);
    assert_eq!(screen.next().await, "down");
}

#[wasm_bindgen_test]
async fn the_previous_data_goes_when_nothing_is_asked_for() {
    let (screen, word) = search().await;
    word.set(None);
    assert_eq!(screen.text().await, "");
}

#[wasm_bindgen_test]
async fn the_previous_data_goes_at_a_reset() {
    let (screen, _) = search().await;
    screen.store.dispatch(QueryAction::Reset);
    assert_eq!([screen.text().await, screen.next().await], ["", "LINA"]);
}

#[wasm_bindgen_test]
async fn a_view_that_reads_the_data_before_the_argument_follows_the_argument() {
    let (screen, typed) = Screen::of(|| {
        let typed = RwSignal::new("axe");
        let word = use_memo(move || typed.get());
        let shout = use_query(move || Shout(word.get().into())).keep_previous();
        (typed, move || format!("{} for {}", *shout.data().unwrap_or_default(), word.get()))
    });
    assert_eq!(screen.next().await, "AXE for axe");
    typed.set("lina");
    assert_eq!([screen.text().await, screen.next().await], ["AXE for lina", "LINA for lina"]);
}
