use leptos::prelude::*;
use slice_store::query::QueryAction;
use slice_store::{Context, UseMutation, use_mutation, use_pages, use_query};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::fixture::{App, Feed, SECOND, Screen, Shout};

fn name() -> Shout {
    Shout("axe".into())
}

/// Takes a second for each letter, and refuses a name with a digit.
async fn rename(cx: Context<App>, new: &'static str) -> Result<usize, &'static str> {
    let request = async {
        cx.delay(SECOND * new.len().try_into().unwrap()).await;
        if new.contains(char::is_numeric) { Err("refused") } else { Ok(new.len()) }
    };
    cx.edit_optimistically(&name(), move |name| new.clone_into(name), request).await
}

async fn form() -> (Screen, UseMutation<&'static str, usize, &'static str>) {
    let (screen, rename) = Screen::of(|| {
        let (name, rename) = (use_query(name), use_mutation(rename));
        let pending = move || rename.is_pending().then_some("…");
        (rename, (move || name.data(), " ", pending, move || rename.data(), move || rename.error()))
    });
    assert_eq!(screen.next().await, "AXE ");
    (screen, rename)
}

#[wasm_bindgen_test]
async fn a_mutation_is_pending_and_then_has_its_error_or_its_result() {
    let (screen, rename) = form().await;
    rename.mutate("7");
    assert_eq!([screen.text().await, screen.next().await], ["7 …", "AXE refused"]);
    rename.mutate("i");
    assert_eq!([screen.text().await, screen.next().await], ["i …", "i 1"]);
    rename.reset();
    assert_eq!(screen.text().await, "i ");
}

#[wasm_bindgen_test]
async fn of_two_calls_whose_replies_cross_the_later_has_the_last_word() {
    let (screen, rename) = form().await;
    rename.mutate("77");
    rename.mutate("i");
    assert_eq!([screen.next().await, screen.next().await], ["i …1", "i 1"]);
}

#[wasm_bindgen_test]
async fn a_reset_cancels_the_calls_under_way() {
    let (screen, rename) = form().await;
    rename.mutate("io");
    screen.store.dispatch(QueryAction::Reset);
    assert_eq!([screen.text().await, screen.next().await, screen.next().await], [" ", "AXE ", "AXE "]);
}

#[wasm_bindgen_test]
async fn a_mutation_that_signs_out_is_not_cancelled_by_its_own_reset() {
    let (screen, sign_out) = Screen::of(|| {
        let sign_out = use_mutation(async |cx: Context<App>, ()| {
            cx.put(QueryAction::Reset).await;
            Ok::<_, ()>("Goodbye")
        });
        (sign_out, move || sign_out.data())
    });
    sign_out.mutate(());
    assert_eq!(screen.text().await, "Goodbye");
}

#[wasm_bindgen_test]
async fn a_call_outlives_its_component() {
    let (screen, (owner, rename)) = Screen::of(|| {
        let (name, owner) = (use_query(name), Owner::new());
        let rename = owner.with(|| use_mutation(rename));
        ((owner, rename), move || name.data())
    });
    screen.next().await;
    rename.mutate("i");
    owner.cleanup();
    rename.mutate("o");
    assert_eq!(screen.next().await, "i");
}

#[wasm_bindgen_test]
async fn a_hook_whose_component_has_left_reads_as_empty() {
    let (screen, (owner, (name, feed, rename))) = Screen::of(|| {
        let owner = Owner::new();
        let hooks = owner.with(|| (use_query(name), use_pages(|| Feed(None)), use_mutation(rename)));
        ((owner, hooks), ())
    });
    rename.mutate("i");
    screen.next().await;
    owner.cleanup();
    assert!(!rename.is_pending() && rename.data().is_none() && rename.error().is_none());
    assert!(name.data().is_none() && name.error().is_none() && name.age(0).is_none());
    assert!(!name.is_loading() && !name.is_previous() && !name.status().is_fetching);
    assert!(feed.items().is_empty() && !feed.has_more() && !feed.is_loading_more());
    screen.next().await;
}
