//! Replies that cross invalidations and updates.
#![expect(deprecated, reason = "released ways are tested too")]

use std::time::Duration;

use futures_util::FutureExt;
use serde::Serialize;
use slice_store::Store;
use slice_store::query::{Fetch, Key, Query, QueryAction, Target};
use slice_store::testing::TestStore;

use crate::fixture::{add, ms};
use crate::queries::{Price, Shop, answer, loaded, open, shown};

/// Defines a query of the shop that has no argument and gives a number.
#[macro_export]
macro_rules! query {
    ($name:ident, |$cx:ident| $fetch:expr) => {
        #[derive(Clone, Serialize)]
        struct $name;

        impl Query for $name {
            const NAME: &str = stringify!($name);
            type Root = Shop;
            type Data = i32;
            type Error = String;

            async fn fetch(self, $cx: Fetch<Self>) -> Result<i32, String> {
                $fetch
            }
        }
    };
}

pub fn data(store: &Store<Shop>, query: &impl Query<Data = i32>) -> Option<i32> {
    store.select(|shop| shop.queries.data(query).map(|data| *data))
}

query!(Double, |cx| Ok(*cx.query(Price(1)).await? * 2));

#[test]
fn invalidating_a_query_and_one_that_it_awaits_makes_one_request() {
    for is_inner_watched in [false, true] {
        let store = open();
        let watches = (store.watch(Double), is_inner_watched.then(|| store.watch(Price(1))));
        store.send(QueryAction::Invalidate(Target::Everything));
        assert_eq!(store.services().open(), [1]);
        answer(&store, 1, Ok(-1));
        answer(&store, 1, Ok(10));
        assert_eq!((data(&store, &Double), shown(&store, 1).0), (Some(20), Some(10)));
        drop(watches);
        store.take_received();
    }
}

#[test]
fn an_update_outlasts_the_refetch_that_it_overtook_and_answers_who_waits() {
    let store = open();
    let _watch = loaded(&store, 1, 10);
    store.send(QueryAction::invalidate(&Price(1)));
    let waiter = store.thunk(async |cx| *cx.query(Price(1)).await.unwrap());
    store.send(QueryAction::update(&Price(1), 20, 0));
    answer(&store, 1, Ok(10));
    store.expect_types(&["price/request", "price/cancel"]);
    assert_eq!((shown(&store, 1).0, waiter.now_or_never()), (Some(20), Some(Ok(20))));
}

#[test]
fn an_older_copy_shows_while_the_first_load_goes_on() {
    let store = open();
    store.advance(ms(5000));
    let _watch = store.watch(Price(1));
    store.send(QueryAction::update(&Price(1), 5, 0));
    assert_eq!(shown(&store, 1).0, Some(5));
    answer(&store, 1, Ok(10));
    assert_eq!(shown(&store, 1).0, Some(10));
    store.take_received();
}

#[test]
fn a_fetch_that_updates_its_own_query_goes_on() {
    query!(Streamed, |cx| {
        cx.show_meanwhile(1, cx.clock().now());
        cx.put(QueryAction::update(&Streamed, 2, 0)).await;
        cx.services().ask(0).await
    });
    let store = open();
    let _watch = store.watch(Streamed);
    answer(&store, 0, Ok(3));
    store.expect_types(&["Streamed/request", "Streamed/update", "Streamed/update", "Streamed/success"]);
}

// Gives the time at which it was asked.
query!(Slow, |cx| {
    let asked_at = cx.clock().now();
    cx.delay(ms(300)).await;
    Ok(asked_at.try_into().unwrap())
});

fn invalidate_every_250_ms(store: &TestStore<Shop>, during: Duration) {
    for _ in 0..during.as_millis() / 250 {
        store.advance(ms(250));
        store.send(QueryAction::invalidate(&Slow));
    }
}

#[test]
fn data_arrives_under_a_steady_stream_of_invalidations_and_none_of_them_is_lost() {
    let store = open();
    let _watch = store.watch(Slow);
    invalidate_every_250_ms(&store, ms(1500));
    assert!(data(&store, &Slow).is_some());
    invalidate_every_250_ms(&store, ms(58_500));
    assert!(data(&store, &Slow) > Some(59_000));
    let waiter = store.thunk(async |cx| *cx.query(Slow).await.unwrap());
    store.advance(ms(600));
    assert!(data(&store, &Slow) >= Some(60_000) && waiter.now_or_never().unwrap().unwrap() >= 60_000);
    store.take_received();
}

#[test]
fn a_reply_from_before_an_invalidation_stays_marked_if_the_next_request_is_aborted() {
    let store = open();
    let watch = store.watch(Slow);
    invalidate_every_250_ms(&store, ms(1250));
    store.advance(ms(50));
    drop(watch);
    assert!(data(&store, &Slow).is_some() && store.select(|shop| shop.queries.status(&Slow).is_invalidated));
    store.take_received();
}

#[test]
fn a_watched_query_that_is_evicted_loads_again() {
    let store = open();
    let _watch = loaded(&store, 1, 10);
    store.send(QueryAction::Evict(vec![Key::of(&Price(1))]));
    answer(&store, 1, Ok(11));
    store.expect_types(&["price/request", "price/success"]);
}

#[test]
fn what_a_fetch_forks_lives_until_the_next_request_or_the_last_watcher_leaves() {
    query!(Listening, |cx| {
        cx.fork(async |cx| cx.dispatch(add(cx.services().ask(0).await.unwrap())));
        Ok(0)
    });
    let store = open();
    let watch = store.watch(Listening);
    (0..4).for_each(|_| store.send(QueryAction::invalidate(&Listening)));
    assert_eq!(store.services().open(), [0]);
    drop(watch);
    assert_eq!(store.services().open(), [0; 0]);
    store.take_received();
}
