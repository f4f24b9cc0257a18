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
