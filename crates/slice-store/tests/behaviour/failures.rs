use std::panic::{AssertUnwindSafe, catch_unwind};

use futures_util::FutureExt;
use slice_store::all;
use slice_store::testing::TestStore;

use crate::fixture::*;

#[test]
fn all_fails_at_once_however_many_futures_there_are() {
    let store = TestStore::new(builder());
    let task = store.thunk(async |cx| {
        let numbers = (0..100).filter(|number| number % 2 == 0);
        let wait = async |number| {
            cx.delay(ms(if number == 98 { 1 } else { 60_000 })).await;
            if number == 98 { Err("last") } else { Ok(number) }
        };
        all(numbers.map(wait)).await
    });
    store.advance(ms(1));
    assert_eq!(task.now_or_never(), Some(Ok(Err("last"))));
}

#[test]
fn the_error_of_an_unawaited_task_is_reported_and_that_of_an_awaited_one_is_not() {
    struct Opaque;
    let store = TestStore::new(builder());
    store.thunk(async |cx| {
        cx.fork(async |_| Err::<(), _>("fork".to_owned()));
        cx.fork(async |_| Ok::<u8, Opaque>(1));
        cx.fork(async |_| Some(1));
        assert!(cx.call(async |_| Err::<(), _>("awaited")).await.is_err());
        Err::<u8, _>(Opaque)
    });
    let errors = store.take_errors();
    assert!(matches!(&errors[..], [fork, thunk] if fork == "fork" && thunk.contains("Opaque")), "{errors:?}");
}

#[test]
fn the_store_goes_on_after_a_caught_panic_in_a_selector_a_subscriber_or_an_effect() {
    let store = builder().build();
    store.subscribe(|notice| assert_ne!(notice.action.and_then(pings), Some(13))).keep();
    let misdeeds: [&dyn Fn(); 3] = [&|| store.select(|_| panic!("selector")), &|| store.dispatch(ping(13)), &|| {
        drop(store.thunk(async |cx| assert_eq!(cx.select(|app| app.counter.value), -1)));
    }];
    for (count, misdeed) in (1..).zip(misdeeds) {
        assert!(catch_unwind(AssertUnwindSafe(misdeed)).is_err());
        store.dispatch(add(1));
        assert_eq!((value(&store), store.running_tasks()), (count, 0));
    }
}

#[test]
fn a_detached_task_reports_the_message_of_any_error() {
    let store = TestStore::new(builder());
    store.thunk(async |_| "7".parse::<u8>()).detach();
    store.thunk(async |_| "".parse::<u8>()).detach();
    assert_eq!(store.take_errors(), ["cannot parse integer from empty string"]);
}
