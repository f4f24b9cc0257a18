#![expect(deprecated, reason = "released ways are tested too")]

use std::time::Duration;

use futures_util::FutureExt;
use serde::{Deserialize, Serialize};
use slice_store::query::{Fetch, Queries, Query, QueryAction, Watch};
use slice_store::testing::TestStore;
use slice_store::{Action, Builder, Handover, Root, Standard, Store, Task};

use crate::fixture::{Counter, Server, add, ms};

#[derive(Clone, Debug, Default, PartialEq, Root, Serialize, Deserialize)]
#[root(services = Server, serde)]
pub struct Shop {
    counter: Counter,
    pub queries: Queries,
}

/// Prices from 100 up are never fresh, and 50 is polled.
#[derive(Clone, Serialize)]
pub struct Price(pub i32);

impl Query for Price {
    const NAME: &str = "price";
    type Root = Shop;
    type Data = i32;
    type Error = String;

    async fn fetch(self, cx: Fetch<Self>) -> Result<i32, String> {
        cx.services().ask(self.0).await
    }

    fn fresh_for(&self) -> Duration {
        ms(if self.0 < 100 { 1000 } else { 0 })
    }

    fn refresh_every(&self) -> Option<Duration> {
        (self.0 == 50).then(|| ms(300))
    }

    fn weight(price: &i32) -> usize {
        if *price == 999 { 9 } else { 1 }
    }
}

pub fn builder() -> Builder<Shop> {
    Store::builder(Shop { queries: Queries::with_capacity(8), ..Shop::default() }, Server::default())
}

pub fn open() -> TestStore<Shop> {
    TestStore::new(builder())
}

pub fn answer(store: &Store<Shop>, question: i32, reply: Result<i32, &str>) {
    store.services().reply(question, reply.map_err(String::from));
    store.run_until_stalled();
}

pub fn shown(store: &Store<Shop>, id: i32) -> (Option<i32>, Option<String>) {
    store.select(|shop| (shop.queries.data(&Price(id)).map(|price| *price), shop.queries.error(&Price(id))))
}

pub fn loaded(store: &TestStore<Shop>, id: i32, price: i32) -> Watch {
    let watch = store.watch(Price(id));
    answer(store, id, Ok(price));
    store.take_received();
    watch
}

#[test]
fn equal_queries_share_a_request_which_the_last_watcher_aborts() {
    let store = open();
    let (first, second) = (store.watch(Price(1)), store.watch(Price(1)));
    drop(first);
    assert_eq!(store.services().open(), [1]);
    drop(second);
    store.expect_types(&["price/request", "price/cancel"]);
    assert!(store.services().open().is_empty() && !store.select(|shop| shop.queries.status(&Price(1)).is_fetching));
}

#[test]
fn fresh_data_costs_nothing_and_stale_data_stays_beside_the_error_of_its_refresh() {
    let store = open();
    drop(loaded(&store, 1, 10));
    store.advance(ms(999));
    drop(store.watch(Price(1)));
    store.expect_types(&[]);
    store.advance(ms(1));
    let _watch = store.watch(Price(1));
    assert_eq!(shown(&store, 1), (Some(10), None));
    answer(&store, 1, Err("down"));
    store.expect_types(&["price/request", "price/error"]);
    assert_eq!(shown(&store, 1), (Some(10), Some("down".into())));
    assert_eq!(store.select(|shop| shop.queries.status(&Price(1)).fetched_at), Some(0));
}

#[test]
fn returning_and_reconnecting_refresh_only_what_is_watched_and_stale_or_failed() {
    for event in [QueryAction::Focused, QueryAction::Reconnected] {
        let store = open();
        drop(loaded(&store, 1, 10));
        let stale = loaded(&store, 2, 20);
        store.advance(ms(1000));
        let watches = [stale, loaded(&store, 3, 30), store.watch(Price(4))];
        answer(&store, 4, Err("down"));
        store.send(event);
        assert_eq!(store.services().open(), [2, 4]);
        drop(watches);
        store.take_received();
    }
}

#[test]
fn an_interval_runs_while_the_query_is_watched() {
    let store = open();
    let watch = loaded(&store, 50, 1);
    store.advance(ms(900));
    answer(&store, 50, Ok(2));
    store.expect_types(&["price/request", "price/success"]);
    drop(watch);
    store.advance(ms(9000));
    store.expect_types(&[]);
}

#[test]
fn invalidation_restarts_what_is_watched_and_marks_the_rest() {
    let store = open();
    drop(loaded(&store, 1, 10));
    let _watch = store.watch(Price(2));
    store.send(QueryAction::invalidate_all::<Price>());
    answer(&store, 2, Ok(-1));
    assert_eq!((shown(&store, 2).0, store.services().open()), (None, vec![2]), "the earlier request is aborted");
    answer(&store, 2, Ok(20));
    let _watch = loaded(&store, 1, 11);
    assert_eq!([shown(&store, 1).0, shown(&store, 2).0], [Some(11), Some(20)]);
}

#[test]
fn effects_await_and_prefetch_through_the_same_cache() {
    let store = open();
    let price = |id| store.thunk(async move |cx| cx.query(Price(id)).await.map(|price| *price));
    store.prefetch(Price(1));
    let (shared, failing) = (price(1), price(2));
    assert_eq!(store.services().open(), [1, 2]);
    answer(&store, 1, Ok(10));
    answer(&store, 2, Err("down"));
    let results = [shared, price(1), failing].map(|task| task.now_or_never().unwrap().unwrap());
    assert_eq!(results, [Ok(10), Ok(10), Err("down".into())]);
    store.take_received();
}

fn raise(store: &Store<Shop>, amount: i32) -> Task<bool> {
    store.thunk(async move |cx| {
        cx.optimistically(&Price(1), move |price| price + amount, cx.services().ask(-amount)).await.is_ok()
    })
}

#[test]
fn overlapping_optimistic_edits_stay_or_go_each_by_itself_even_over_a_refetch() {
    let store = open();
    let _watch = loaded(&store, 1, 1000);
    let edits = [1, 10, 100].map(|amount| raise(&store, amount));
    assert_eq!(shown(&store, 1).0, Some(1111));
    store.send(QueryAction::invalidate(&Price(1)));
    answer(&store, 1, Ok(2000));
    assert_eq!(shown(&store, 1).0, Some(2111));
    answer(&store, -1, Err("no"));
    edits[2].cancel();
    assert_eq!(shown(&store, 1).0, Some(2010));
    answer(&store, -10, Ok(0));
    assert_eq!((shown(&store, 1).0, store.services().open()), (Some(2010), vec![1]), "2000 may have held the 10");
    answer(&store, 1, Ok(2010));
    store.take_received();
}

#[test]
fn a_reply_from_before_a_mutation_does_not_undo_it() {
    let store = open();
    let _watch = loaded(&store, 1, 1000);
    store.send(QueryAction::invalidate(&Price(1)));
    raise(&store, 1);
    answer(&store, -1, Ok(0));
    answer(&store, 1, Ok(1000));
    assert_eq!(shown(&store, 1).0, Some(1001));
    answer(&store, 1, Ok(1001));
    store.take_received();
}

#[test]
fn time_travel_fetches_nothing_until_the_next_action() {
    let store = open();
    let watch = loaded(&store, 50, 1);
    store.replace_state(Shop::default());
    let other = store.watch(Price(2));
    store.advance(ms(5000));
    store.expect_types(&[]);
    store.send(add(1));
    assert_eq!(store.services().open(), [50, 2]);
    drop((watch, other));
    store.take_received();
}

#[test]
fn the_serialised_log_replays_to_the_same_cache() {
    let store = open();
    store.dispatch(QueryAction::Reset);
    let watches = [1, 2, 3].map(|id| store.watch(Price(id)));
    answer(&store, 1, Ok(10));
    answer(&store, 2, Err("down"));
    raise(&store, 1);
    answer(&store, -1, Ok(0));
    store
        .thunk(async |cx| [QueryAction::Focused, QueryAction::invalidate(&Price(1))].map(|action| cx.dispatch(action)));
    drop(watches);
    let mut replayed = Shop { queries: Queries::with_capacity(8), ..Shop::default() };
    for action in store.take_received() {
        let read = ShopAction::from_standard(&action.to_standard().unwrap()).unwrap().unwrap();
        assert_eq!(read, action, "{}", action.type_name());
        replayed.reduce(&read);
    }
    assert_eq!(
        (replayed.queries.data(&Price(1)).map(|price| *price), &replayed),
        (Some(11), &store.select(Shop::clone))
    );
}

#[test]
fn a_resumed_store_changes_nothing_until_it_starts_and_then_fetches_only_what_it_lacks() {
    let server = open();
    let _watch = loaded(&server, 1, 10);
    let used_id = server.thunk(async |cx| cx.request_id()).now_or_never().unwrap();
    let handover = Handover::parse(&server.hand_over(|shop| &shop.queries).unwrap()).unwrap();

    let builder = builder().clock(slice_store::testing::FakeClock::at(500)).saga(async |cx| cx.dispatch(add(1)));
    let (browser, start) = builder.resume(handover, |shop| &mut shop.queries).build_paused();
    let _watches = [1, 2].map(|id| browser.watch(Price(id)));
    assert_eq!(browser.select(Shop::clone), server.select(Shop::clone));
    start();
    assert_eq!((shown(&browser, 1).0, browser.services().open()), (Some(10), vec![2]));
    assert_eq!(browser.select(|shop| shop.counter.value), 1);
    assert_ne!(browser.thunk(async |cx| cx.request_id()).now_or_never().unwrap(), used_id);
}

#[test]
#[should_panic(expected = "two queries are named `price`")]
fn two_queries_of_one_name_are_refused() {
    #[derive(Clone, Serialize)]
    struct Namesake;

    impl Query for Namesake {
        const NAME: &str = "price";
        type Root = Shop;
        type Data = ();
        type Error = ();

        async fn fetch(self, _: Fetch<Self>) -> Result<(), ()> {
            Ok(())
        }
    }
    let store = builder().build();
    let _watches = (store.watch(Price(1)), store.watch(Namesake));
}

#[test]
fn an_error_stays_through_a_poll_and_its_abort_until_there_is_data() {
    let store = open();
    let watch = store.watch(Price(50));
    answer(&store, 50, Err("down"));
    store.advance(ms(300));
    assert_eq!((shown(&store, 50), store.services().open()), ((None, Some("down".into())), vec![50]));
    drop(watch);
    assert_eq!(shown(&store, 50).1, Some("down".into()));
    answer(&store, 50, Ok(0));
    let _watch = loaded(&store, 50, 1);
    assert_eq!(shown(&store, 50), (Some(1), None));
}

#[test]
fn an_update_clears_the_error() {
    let store = open();
    let _watch = store.watch(Price(1));
    answer(&store, 1, Err("down"));
    store.send(QueryAction::update(&Price(1), 10, 0));
    assert_eq!(shown(&store, 1), (Some(10), None));
    store.take_received();
}

#[test]
fn a_refresh_that_brings_the_same_data_keeps_the_value_that_readers_hold() {
    let store = open();
    let _watch = loaded(&store, 1, 10);
    let held = || store.select(|shop| shop.queries.data(&Price(1)));
    let first = held();
    for (price, is_kept) in [(10, true), (11, false)] {
        store.send(QueryAction::invalidate(&Price(1)));
        answer(&store, 1, Ok(price));
        assert_eq!(held() == first, is_kept);
    }
    store.take_received();
}

#[test]
fn a_test_may_end_while_a_watched_query_is_loading() {
    let store = open();
    let _watch = store.watch(Price(1));
    store.expect_types(&["price/request"]);
}
