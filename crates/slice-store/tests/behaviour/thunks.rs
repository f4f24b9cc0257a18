use futures_util::FutureExt;

use crate::fixture::*;

#[test]
fn a_thunk_starts_at_once_uses_services_and_returns_its_result() {
    let store = builder().build();
    let log = Log::of_actions(&store);
    let task = store.thunk(async |cx| {
        cx.dispatch(add(1));
        cx.services().ask(7).await
    });
    assert_eq!(log.take(), ["counter/add"], "only what it dispatches reaches the reducers");
    answer(&store, 7, Ok(49));
    assert_eq!(task.now_or_never(), Some(Ok(Ok(49))));
}

#[test]
fn a_thunk_runs_further_thunks_and_reads_live_state() {
    let store = builder().build();
    let task = store.thunk(async |cx| {
        cx.call(async |cx| cx.put(add(2)).await).await;
        let before = cx.select(|app| app.counter.value);
        cx.services().ask(0).await.unwrap();
        (before, cx.select(|app| app.counter.value))
    });
    store.dispatch(add(3));
    answer(&store, 0, Ok(0));
    assert_eq!(task.now_or_never(), Some(Ok((2, 5))));
}

#[test]
fn the_driver_resumes_effects_on_any_executor_and_ends_with_the_store() {
    let store = builder().build();
    let task = store.thunk(async |cx| {
        cx.delay(ms(1)).await;
        cx.put(add(1)).await;
    });
    let driver = store.driver();
    let program = async move {
        task.await.unwrap();
        value(&store)
    };
    assert_eq!(futures_executor::block_on(futures_util::future::join(driver, program)).1, 1);
}
