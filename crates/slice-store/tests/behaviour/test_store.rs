use slice_store::testing::TestStore;

use crate::fixture::*;

#[test]
#[should_panic(expected = "1 task(s) still running")]
fn work_left_running_fails_the_test() {
    TestStore::new(builder()).thunk(async |cx| cx.delay(ms(1)).await);
}

#[test]
#[should_panic(expected = "dispatched but not expected")]
fn an_unexpected_action_fails_the_test() {
    TestStore::new(builder()).thunk(async |cx| cx.dispatch(add(1)));
}

#[test]
#[should_panic(expected = "not the expected one")]
fn a_missing_action_fails_the_test() {
    TestStore::new(builder()).expect(add(1));
}

#[test]
fn one_advance_runs_a_chain_of_delays_each_at_its_own_time() {
    let store = TestStore::new(builder());
    store.thunk(async |cx| {
        for _ in 0..2 {
            cx.delay(ms(30)).await;
            cx.dispatch(add(cx.clock().now().try_into().unwrap()));
        }
    });
    store.advance(ms(100));
    store.expect(add(30));
    store.expect(add(60));
}

#[test]
#[should_panic(expected = "effects failed")]
fn a_workers_error_fails_the_test() {
    let store = TestStore::new(builder().saga(async |cx| drop(cx.take_every(pings, async |_, _| Err("down")))));
    store.send(ping(0));
}

#[test]
fn a_fork_that_only_listens_is_not_at_work_until_it_awaits_something_else() {
    let store = TestStore::new(builder().saga(async |cx| {
        cx.fork(async |cx| {
            loop {
                let question = cx.take(pings).await;
                slice_store::race(cx.services().ask(question), cx.take(pings)).await;
            }
        });
    }));
    assert_eq!(store.running_tasks(), 0);
    store.send(ping(1));
    assert_eq!(store.running_tasks(), 1);
    answer(&store, 1, Ok(0));
}
