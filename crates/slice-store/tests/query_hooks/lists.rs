use leptos::prelude::*;
use slice_store::query::{AllPages, QueryAction};
use slice_store::{UsePages, use_pages};
use wasm_bindgen_test::wasm_bindgen_test;

use crate::fixture::{Feed, SECOND, Screen};

fn posts(list: UsePages<Feed>) -> impl IntoView {
    view! { <For each=move || list.items() key=|post| *post children=|post| post /> }
}

fn feed() -> (Screen, UsePages<Feed>) {
    Screen::of(|| {
        let list = use_pages(|| Feed(None));
        (list, posts(list))
    })
}

async fn load_three_pages(screen: &Screen, list: UsePages<Feed>) {
    for _ in 0..2 {
        screen.next().await;
        list.load_more();
    }
    assert_eq!(screen.next().await, "765432");
}

#[wasm_bindgen_test]
async fn loading_more_is_not_loading_and_the_last_page_has_no_more() {
    let (screen, list) = feed();
    let flags = || untrack(|| (list.query.is_loading(), list.is_loading_more(), list.has_more()));
    assert_eq!(flags(), (true, false, false));
    load_three_pages(&screen, list).await;
    assert_eq!(flags(), (false, false, true));
    list.load_more();
    assert_eq!((screen.text().await.as_str(), flags()), ("765432", (false, true, true)));
    assert_eq!((screen.next().await.as_str(), flags()), ("7654321", (false, false, false)));
}

#[wasm_bindgen_test]
async fn old_pages_stay_until_a_refresh_that_moves_the_cursors_has_brought_all_the_new() {
    let (screen, list) = feed();
    load_three_pages(&screen, list).await;
    screen.server().newest.set(8);
    list.query.refresh();
    for expected in ["765432", "765432", "876543"] {
        assert_eq!(screen.next().await, expected);
        assert!(untrack(|| list.has_more() && !list.is_loading_more()));
    }
}

#[wasm_bindgen_test]
async fn old_pages_outlast_a_refresh_that_fails_halfway_but_not_a_reset() {
    let (screen, list) = feed();
    load_three_pages(&screen, list).await;
    screen.server().newest.set(8);
    list.query.refresh();
    screen.next().await;
    screen.server().is_down.set(true);
    assert_eq!((screen.next().await, untrack(|| list.query.error())), ("765432".into(), Some("down".into())));
    screen.server().is_down.set(false);
    screen.store.dispatch(QueryAction::Reset);
    assert_eq!([screen.text().await, screen.next().await], ["", "87"]);
}

#[wasm_bindgen_test]
async fn a_reader_who_comes_back_finds_all_the_pages_with_no_request() {
    let is_there = RwSignal::new(true);
    let list = StoredValue::new(None);
    let (screen, ()) = Screen::of(move || {
        let page = move || {
            let made = use_pages(|| Feed(None));
            list.set_value(Some(made));
            posts(made)
        };
        ((), move || is_there.get().then(page))
    });
    load_three_pages(&screen, list.get_value().unwrap()).await;
    for (is_shown, expected) in [(false, ""), (true, "765432")] {
        is_there.set(is_shown);
        assert_eq!(screen.text().await, expected);
    }
    assert_eq!(screen.server().asked.borrow().len(), 3);
}

#[wasm_bindgen_test]
async fn load_more_tries_a_failed_page_again() {
    let (screen, list) = feed();
    screen.next().await;
    for (is_down, expected) in [(true, "76"), (false, "7654")] {
        screen.server().is_down.set(is_down);
        list.load_more();
        screen.text().await;
        assert!(untrack(|| list.is_loading_more()));
        assert_eq!(screen.next().await, expected);
        assert!(untrack(|| list.has_more() && !list.is_loading_more()));
    }
    assert_eq!(*screen.server().asked.borrow(), ["None", "Some(6)", "Some(6)"]);
}

#[wasm_bindgen_test]
async fn a_refused_edit_across_all_pages_shows_and_then_goes() {
    let (screen, list) = feed();
    load_three_pages(&screen, list).await;
    screen.store.thunk(async |cx| {
        let refusal = async {
            cx.delay(SECOND).await;
            Err::<(), ()>(())
        };
        _ = cx.edit_optimistically(AllPages(Feed(None)), |page| page.retain(|post| post % 2 == 1), refusal).await;
    });
    assert_eq!([screen.text().await, screen.next().await], ["753", "765432"]);
}

#[wasm_bindgen_test]
async fn the_items_can_be_a_part_of_each_page() {
    let (screen, feed) = Screen::of(|| {
        let feed = use_pages(|| Feed(None));
        (feed, move || feed.items_in(|page| &page[..1]))
    });
    screen.next().await;
    feed.load_more();
    assert_eq!(screen.next().await, "75");
}
