//! Signing in and out. In the shop, a ping stands for either.

use slice_store::query::QueryAction;
use slice_store::testing::TestStore;
use slice_store::{Action, Context, Store, matching};

use crate::fixture::{CounterAction, ms, ping};
use crate::queries::{Price, Shop, ShopAction, answer, builder, loaded, open, shown};

/// Asks the server for -1, and stores the reply as price 1.
async fn reprice(cx: Context<Shop>) {
    let price = cx.services().ask(-1).await.unwrap();
    cx.set_data(&Price(1), price);
}

pub fn resetting_by_middleware() -> TestStore<Shop> {
    TestStore::new(builder().middleware(|store, action, next| {
        if matches!(action, ShopAction::Counter(CounterAction::Ping { .. })) {
            store.dispatch(QueryAction::Reset);
        }
        next.run(action);
    }))
}

pub fn resetting_by_saga() -> TestStore<Shop> {
    let pings = matching!(ShopAction::Counter(CounterAction::Ping { .. }));
    TestStore::new(builder().saga(async move |cx| {
        cx.take_every(pings, async |cx, ()| cx.dispatch(QueryAction::Reset));
    }))
}

#[test]
fn no_kind_of_write_from_before_a_reset_lands_after_it() {
    let writes: [fn(&Context<Shop>); 4] = [
        |cx| cx.set_data(&Price(1), 11),
        |cx| cx.edit(&Price(1), |price| *price = 11),
        |cx| drop(cx.fork(async |cx| cx.set_data(&Price(1), 11))),
        |cx| {
            cx.fork(async |cx| cx.edit_optimistically(&Price(1), |price| *price = 11, async { Ok::<_, ()>(()) }).await);
        },
    ];
    for write in writes {
        let store = open();
        let _watch = loaded(&store, 1, 10);
        store.thunk(async move |cx| {
            cx.services().ask(-1).await.unwrap();
            write(&cx);
        });
        store.send(QueryAction::Reset);
        answer(&store, 1, Ok(100));
        answer(&store, -1, Ok(0));
        assert_eq!((shown(&store, 1).0, store.services().open()), (Some(100), vec![1]));
        answer(&store, 1, Ok(100));
        store.take_received();
    }
}

#[test]
fn a_reset_counts_before_any_query_has_been_used() {
    let store = open();
    store.thunk(reprice);
    store.send(QueryAction::Reset);
    answer(&store, -1, Ok(11));
    assert_eq!(shown(&store, 1).0, None);
    store.take_received();
}

#[test]
fn a_task_whose_own_action_leads_to_the_reset_may_still_write() {
    for store in [resetting_by_middleware(), resetting_by_saga()] {
        store.thunk(async |cx| {
            cx.put(ping(0)).await;
            reprice(cx).await;
        });
        answer(&store, -1, Ok(11));
        assert_eq!(shown(&store, 1).0, Some(11));
        store.take_received();
    }
}

#[test]
fn a_task_that_starts_while_the_reset_is_queued_is_from_after_it() {
    let store = open();
    store.thunk(async |cx| {
        cx.dispatch(QueryAction::Reset);
        cx.fork(reprice);
    });
    answer(&store, -1, Ok(11));
    assert_eq!(shown(&store, 1).0, Some(11));
    store.take_received();
}

#[test]
fn a_listener_writes_again_from_its_next_action_or_message() {
    let by_action = |store: &Store<Shop>| store.dispatch(ping(11));
    let by_message = |store: &Store<Shop>| answer(store, 0, Ok(11));
    for wake in [by_action, by_message] {
        let store = TestStore::new(builder().saga(async |cx| {
            cx.fork(async |cx| cx.set_data(&Price(1), cx.idle(cx.services().ask(0)).await.unwrap()));
            let price = cx.take(matching!(&ShopAction::Counter(CounterAction::Ping { number }) => number)).await;
            cx.set_data(&Price(1), price);
        }));
        store.send(QueryAction::Reset);
        wake(&store);
        assert_eq!(shown(&store, 1).0, Some(11));
        store.take_received();
    }
}

#[test]
fn after_a_clear_nothing_is_fetched_until_it_is_asked_for_anew() {
    let asks: [fn(&Store<Shop>); 3] = [
        |store| store.dispatch(QueryAction::Reset),
        |store| store.dispatch(QueryAction::invalidate(&Price(50))),
        |store| drop(store.watch(Price(50))),
    ];
    for ask in asks {
        let store = open();
        let polled = loaded(&store, 50, 10);
        store.thunk(async |cx| {
            cx.edit_optimistically(&Price(50), |price| *price = 11, cx.services().ask(-1)).await.unwrap();
            cx.set_data(&Price(50), 11);
            cx.dispatch(QueryAction::invalidate_all::<Price>());
        });
        store.send(QueryAction::Clear);
        answer(&store, -1, Ok(0));
        store.send(QueryAction::Focused);
        store.send(QueryAction::Reconnected);
        store.advance(ms(5000));
        assert_eq!((shown(&store, 50).0, store.services().open()), (None, vec![]));
        ask(&store);
        assert_eq!(store.services().open(), [50]);
        drop(polled);
        store.take_received();
    }
}

#[test]
fn a_failure_that_resets_the_cache_starts_no_storm_and_the_next_sign_in_loads() {
    let store = TestStore::new(builder().middleware(|store, action, next| {
        match action {
            ShopAction::Counter(_) => store.dispatch(QueryAction::Reset),
            ShopAction::Queries(_) if action.is_error() => store.dispatch(ping(0)),
            ShopAction::Queries(_) => {}
        }
        next.run(action);
    }));
    let _watch = loaded(&store, 1, 10);
    store.send(ping(0));
    answer(&store, 1, Err("401"));
    answer(&store, 1, Err("401"));
    assert_eq!(store.services().open(), [0; 0]);
    store.send(ping(0));
    answer(&store, 1, Ok(100));
    assert_eq!(shown(&store, 1).0, Some(100));
    store.take_received();
}
