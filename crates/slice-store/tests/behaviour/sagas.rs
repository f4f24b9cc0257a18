use futures_util::FutureExt;
use slice_store::testing::TestStore;
use slice_store::{Cancelled, Context, Either, all, matching, race, timeout};

use crate::fixture::*;
use crate::with;

async fn echo_twice(cx: Context<App>) {
    for _ in 0..2 {
        let number = cx.take(pings).await;
        cx.dispatch(add(number));
    }
}

#[test]
fn reducers_see_an_action_before_sagas_and_select_reads_the_current_state() {
    let store = builder().build();
    let task = store.thunk(async |cx| {
        cx.take(matching!(AppAction::Counter(_))).await;
        cx.select(|app| app.counter.value)
    });
    store.dispatch(add(3));
    assert_eq!(task.now_or_never(), Some(Ok(3)));
}

#[test]
fn take_ignores_other_actions_and_buffers_nothing() {
    let store = builder().build();
    let task = store.thunk(async |cx| {
        cx.services().ask(0).await.unwrap();
        cx.take(pings).await
    });
    store.dispatch(ping(1));
    answer(&store, 0, Ok(0));
    store.dispatch(add(1));
    store.dispatch(ping(2));
    assert_eq!(task.now_or_never(), Some(Ok(2)));
}

#[test]
fn one_action_wakes_all_takers() {
    let store = builder().saga(echo_twice).saga(echo_twice).build();
    store.dispatch(ping(5));
    assert_eq!(value(&store), 10);
}

#[test]
fn actions_dispatched_back_to_back_reach_consecutive_takes() {
    let store = builder().saga(echo_twice).build();
    store.thunk(async |cx| [1, 10].into_iter().for_each(|number| cx.dispatch(ping(number))));
    assert_eq!(value(&store), 11);
}

#[test]
fn a_put_caused_by_a_put_runs_after_the_first_has_resumed() {
    let store = builder().saga(echo_twice).build();
    let task = store.thunk(async |cx| {
        cx.put(ping(4)).await;
        let on_resuming = cx.select(|app| app.counter.value);
        (on_resuming, cx.take(matching!(AppAction::Counter(CounterAction::Add { amount }) => *amount)).await)
    });
    assert_eq!(task.now_or_never(), Some(Ok((0, 4))));
}

#[test]
fn start_up_actions_and_the_action_after_a_fork_are_not_missed() {
    let store = builder()
        .saga(async |cx| [0, 3].into_iter().for_each(|number| cx.dispatch(ping(number))))
        .saga(async |cx| {
            cx.take(pings).await;
            cx.fork(echo_twice);
        })
        .build();
    assert_eq!(value(&store), 3);
}

#[test]
fn a_burst_of_32768_actions_does_not_overflow_the_stack() {
    let store = builder().saga(async |cx| drop(cx.take_every(pings, async |cx, _| cx.put(add(1)).await))).build();
    store.thunk(async |cx| (0..32_768).for_each(|number| cx.dispatch(ping(number))));
    assert_eq!((value(&store), store.running_tasks()), (32_768, 0));
}

#[test]
fn cancellation_reaches_calls_joins_all_race_and_forks() {
    let store = builder().build();
    let outsider = store.thunk(async |cx| cx.services().ask(1).await);
    let task = store.thunk(async |cx| {
        cx.fork(async |cx| cx.services().ask(2).await);
        let asking = all([3, 4].map(|question| cx.services().ask(question)));
        let calling = cx.call(async |cx| cx.services().ask(5).await);
        race(race(asking, calling), race(cx.join(outsider), cx.take(pings))).await;
    });
    assert_eq!(store.services().open(), [1, 2, 3, 4, 5]);
    task.cancel();
    assert_eq!((store.services().open(), store.running_tasks()), (vec![], 0));
    assert_eq!(task.now_or_never(), Some(Err(Cancelled)));
}

#[test]
fn cleanup_runs_and_can_tell_that_it_was_cancelled() {
    let store = TestStore::new(builder());
    let log = Log::default();
    let start = |question| {
        store.thunk(with!(log => async move |cx| {
            cx.on_cancel(add(question));
            cx.finally(move |_, is_cancelled| log.push(is_cancelled));
            cx.services().ask(question).await
        }))
    };
    let (finished, cancelled) = (start(1), start(2));
    answer(&store, 1, Ok(0));
    finished.cancel();
    cancelled.cancel();
    assert_eq!(log.take(), ["false", "true"]);
    store.expect(add(2));
}

#[test]
fn a_task_cancelled_while_it_runs_dispatches_and_forks_no_more() {
    let store = TestStore::new(builder());
    let log = Log::default();
    let task = store.thunk(with!(log => async move |cx| {
        cx.cancel();
        cx.dispatch(add(1));
        cx.fork(async move |_| log.push("forked"));
    }));
    assert_eq!((task.now_or_never(), log.take()), (Some(Err(Cancelled)), vec![]));
}

#[test]
fn a_fork_starts_at_once_and_its_parent_ends_only_after_it() {
    let store = builder().build();
    let parent = store.thunk(async |cx| {
        cx.fork(async |cx| cx.services().ask(1).await);
        cx.services().open()
    });
    assert!(parent.is_running());
    answer(&store, 1, Ok(0));
    assert_eq!((parent.now_or_never(), store.running_tasks()), (Some(Ok(vec![1])), 0));
}

#[test]
fn joining_a_cancelled_task_cancels_the_joiner() {
    let store = builder().build();
    let joiner = store.thunk(async |cx| {
        let child = cx.fork(async |cx| cx.services().ask(1).await);
        child.cancel();
        cx.join(child).await
    });
    assert_eq!(joiner.now_or_never(), Some(Err(Cancelled)));
}

#[test]
fn race_drops_the_loser_and_a_failure_in_all_drops_the_rest() {
    let store = builder().build();
    let racing =
        store.thunk(async |cx| matches!(race(cx.services().ask(1), cx.services().ask(2)).await, Either::Right(Ok(20))));
    let gathering = store.thunk(async |cx| all([3, 4].map(|question| cx.services().ask(question))).await);
    answer(&store, 2, Ok(20));
    answer(&store, 4, Err("no".into()));
    assert_eq!((racing.now_or_never(), gathering.now_or_never()), (Some(Ok(true)), Some(Ok(Err("no".into())))));
    assert!(store.services().open().is_empty());
}

#[test]
fn all_gives_values_in_the_order_asked() {
    let store = builder().build();
    let gathering = store.thunk(async |cx| all([1, 2].map(|question| cx.services().ask(question))).await);
    answer(&store, 2, Ok(20));
    answer(&store, 1, Ok(10));
    assert_eq!(gathering.now_or_never(), Some(Ok(Ok(vec![10, 20]))));
}

#[test]
fn a_take_with_a_timeout_reports_expiry_as_a_value() {
    let store = TestStore::new(builder());
    let task = store.thunk(async |cx| timeout(cx.clock(), ms(50), cx.take(pings)).await);
    store.advance(ms(50));
    assert_eq!(task.now_or_never(), Some(Ok(None)));
}

#[test]
fn dropping_the_store_ends_its_tasks() {
    let store = builder().build();
    let task = store.thunk(async |cx| cx.take(pings).await);
    drop(store);
    assert_eq!(task.now_or_never(), Some(Err(Cancelled)));
}

#[test]
fn time_travel_starts_no_effects() {
    let store = TestStore::new(builder().saga(async |cx| {
        cx.take(|_| Some(())).await;
        cx.put(add(1)).await;
    }));
    store.replace_state(App { counter: Counter { value: 9 }, ..App::default() });
    assert_eq!(value(&store), 9);
}
