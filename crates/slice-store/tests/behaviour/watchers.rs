use slice_store::testing::TestStore;
use slice_store::{Context, Task};

use crate::fixture::*;
use crate::with;

async fn ask(cx: Context<App>, question: i32) -> Result<(), String> {
    cx.put(add(cx.services().ask(question).await?)).await;
    Ok(())
}

async fn echo(cx: Context<App>, number: i32) {
    cx.put(add(number)).await;
}

/// A store with one watcher, and the saga that holds it.
fn watching(watch: fn(&Context<App>) -> Task<()>) -> (TestStore<App>, Log) {
    let errors = Log::default();
    let saga = async move |cx: Context<App>| {
        let watcher = watch(&cx);
        cx.take(slice_store::matching!(AppAction::Counter(CounterAction::Reset))).await;
        watcher.cancel();
    };
    (TestStore::new(builder().on_error(with!(errors => move |error| errors.push(error))).saga(saga)), errors)
}

fn send_pings(store: &TestStore<App>, numbers: &[i32]) {
    for number in numbers {
        store.send(ping(*number));
    }
}

#[test]
fn take_every_runs_workers_side_by_side_and_one_failing_stops_no_other() {
    let (store, errors) = watching(|cx| cx.take_every(pings, ask));
    send_pings(&store, &[1, 2]);
    answer(&store, 1, Err("down".into()));
    send_pings(&store, &[3]);
    answer(&store, 3, Ok(30));
    answer(&store, 2, Ok(20));
    store.expect(add(30));
    store.expect(add(20));
    assert_eq!(errors.take(), ["down"]);
}

#[test]
fn take_latest_cancels_the_running_worker_and_its_late_reply_does_nothing() {
    let (store, _) = watching(|cx| cx.take_latest(pings, ask));
    send_pings(&store, &[1, 2]);
    assert_eq!(store.services().open(), [2]);
    answer(&store, 1, Ok(10));
    assert_eq!(store.running_tasks(), 1, "the old task's end does not evict its replacement");
    answer(&store, 2, Ok(20));
    store.expect(add(20));
}

#[test]
fn take_leading_drops_matches_while_busy_and_then_accepts_again() {
    let (store, _) = watching(|cx| cx.take_leading(pings, ask));
    send_pings(&store, &[1, 2]);
    answer(&store, 1, Ok(10));
    store.expect(add(10));
    send_pings(&store, &[3]);
    assert_eq!(store.services().open(), [3]);
    store.send(CounterAction::reset());
}

#[test]
fn debounce_restarts_its_timer_and_runs_once_for_each_burst() {
    let (store, _) = watching(|cx| cx.debounce(ms(100), pings, echo));
    for number in [1, 2] {
        send_pings(&store, &[number]);
        store.advance(ms(99));
    }
    store.expect_types(&[]);
    store.advance(ms(1));
    store.expect(add(2));
    send_pings(&store, &[3]);
    store.advance(ms(100));
    store.expect(add(3));
}

#[test]
fn debounce_leaves_a_started_worker_alone_and_cancelling_discards_the_waiting_match() {
    let (store, _) = watching(|cx| cx.debounce(ms(100), pings, ask));
    for number in [1, 2] {
        send_pings(&store, &[number]);
        store.advance(ms(100));
    }
    assert_eq!(store.services().open(), [1, 2]);
    send_pings(&store, &[3]);
    store.send(CounterAction::reset());
    store.advance(ms(100));
    assert!(store.services().open().is_empty());
}

#[test]
fn throttle_runs_the_first_at_once_and_the_newest_as_each_window_ends() {
    let (store, _) = watching(|cx| cx.throttle(ms(100), pings, echo));
    send_pings(&store, &[1]);
    store.expect(add(1));
    send_pings(&store, &[2, 3]);
    store.advance(ms(100));
    store.expect(add(3));
    store.advance(ms(100));
    send_pings(&store, &[4]);
    store.expect(add(4));
}

#[test]
fn cancelling_a_watcher_cancels_its_workers_and_starts_no_more() {
    let (store, _) = watching(|cx| cx.take_every(pings, ask));
    send_pings(&store, &[1, 2]);
    store.send(CounterAction::reset());
    send_pings(&store, &[3]);
    assert!(store.services().open().is_empty());
}

#[test]
fn dropping_a_channel_or_a_task_handle_leaves_running_work_alone() {
    let store = TestStore::new(builder().saga(async |cx| {
        let question = cx.channel(pings).take().await;
        drop(cx.fork(move |cx| ask(cx, question)));
    }));
    send_pings(&store, &[1, 2]);
    answer(&store, 1, Ok(10));
    store.expect(add(10));
}

#[test]
fn a_pattern_and_a_lent_worker_may_capture_locals() {
    let mine = 2;
    // Not an array, which the worker could copy.
    let amounts = Vec::from([10, 20, 30]);
    let store = TestStore::new(builder().saga(async move |cx| {
        let pattern = slice_store::matching!(AppAction::Counter(CounterAction::Ping { number }) if *number == mine);
        cx.take_every(pattern, slice_store::lend(async move |cx: Context<App>, ()| cx.put(add(amounts[1])).await));
    }));
    send_pings(&store, &[1, 2]);
    store.expect(add(20));
}
