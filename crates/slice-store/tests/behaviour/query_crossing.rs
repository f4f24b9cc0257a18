//! Writes that cross one another, or an invalidation.

use slice_store::Store;
use slice_store::query::QueryAction;

use crate::queries::{Price, Shop, answer, loaded, open, shown};

fn set_price(store: &Store<Shop>, price: i32, is_optimistic: bool) {
    store.thunk(async move |cx| {
        let request = cx.services().ask(-price);
        let saved = if is_optimistic {
            cx.edit_optimistically(&Price(1), move |shown| *shown = price, request).await
        } else {
            request.await
        };
        cx.set_data(&Price(1), saved.unwrap());
    });
}

fn is_invalidated(store: &Store<Shop>) -> bool {
    store.select(|shop| shop.queries.status(&Price(1)).is_invalidated)
}

#[test]
fn of_a_slow_write_and_a_later_fast_one_the_later_shows_and_the_server_is_asked() {
    for is_optimistic in [true, false] {
        let store = open();
        let _watch = loaded(&store, 1, 10);
        set_price(&store, 20, is_optimistic);
        set_price(&store, 30, is_optimistic);
        for price in [30, 20] {
            answer(&store, -price, Ok(price));
            assert_eq!(shown(&store, 1).0, Some(30));
        }
        assert_eq!(store.services().open(), [1]);
        answer(&store, 1, Ok(30));
        assert_eq!((shown(&store, 1).0, is_invalidated(&store)), (Some(30), false));
        store.take_received();
    }
}

#[test]
fn writes_that_follow_one_another_cost_no_request() {
    let store = open();
    let _watch = loaded(&store, 1, 10);
    for (price, is_optimistic) in [(20, true), (30, false), (40, true)] {
        set_price(&store, price, is_optimistic);
        answer(&store, -price, Ok(price + 1));
        assert_eq!((shown(&store, 1).0, store.services().open()), (Some(price + 1), vec![]));
    }
    store.take_received();
}

#[test]
fn a_reply_from_before_an_invalidation_does_not_stand() {
    let store = open();
    let _watch = loaded(&store, 1, 10);
    set_price(&store, 20, false);
    store.send(QueryAction::invalidate_all::<Price>());
    answer(&store, 1, Ok(25));
    answer(&store, -20, Ok(20));
    answer(&store, 1, Ok(25));
    assert_eq!(shown(&store, 1).0, Some(25));
    store.take_received();
}

#[test]
fn a_write_from_after_an_invalidation_settles_it_and_an_edit_does_not() {
    let store = open();
    drop(loaded(&store, 1, 10));
    store.send(QueryAction::invalidate(&Price(1)));
    store.thunk(async |cx| cx.edit(&Price(1), |price| *price += 1));
    assert!(is_invalidated(&store));
    let _watch = store.watch(Price(1));
    store.thunk(async |cx| cx.set_data(&Price(1), 20));
    assert_eq!((is_invalidated(&store), store.services().open()), (false, vec![]));
    store.take_received();
}

#[test]
fn a_stream_of_writes_asks_the_server_once_for_each_change_that_it_crosses() {
    let store = open();
    let _watch = loaded(&store, 1, 10);
    store.thunk(async |cx| {
        while let Ok(price) = cx.services().ask(0).await {
            cx.set_data(&Price(1), price);
        }
    });
    store.send(QueryAction::invalidate(&Price(1)));
    (11..20).for_each(|price| answer(&store, 0, Ok(price)));
    assert_eq!((shown(&store, 1).0, store.services().open()), (Some(19), vec![0]));
    answer(&store, 0, Err("closed"));
    store.take_received();
}

#[test]
fn an_edit_of_data_whose_refresh_has_failed_asks_again() {
    let store = open();
    let _watch = loaded(&store, 1, 10);
    store.send(QueryAction::invalidate(&Price(1)));
    answer(&store, 1, Err("down"));
    store.thunk(async |cx| cx.edit(&Price(1), |price| *price += 1));
    assert_eq!((shown(&store, 1).0, store.services().open()), (Some(11), vec![1]));
    store.take_received();
}

#[test]
fn an_optimistic_edit_that_succeeds_after_a_plain_one_asks_which_came_first() {
    let store = open();
    let _watch = loaded(&store, 1, 10);
    store.thunk(async |cx| cx.edit_optimistically(&Price(1), |price| *price *= 2, cx.services().ask(-1)).await.ok());
    store.thunk(async |cx| cx.edit(&Price(1), |price| *price += 1));
    answer(&store, -1, Ok(0));
    assert_eq!(store.services().open(), [1]);
    store.take_received();
}
