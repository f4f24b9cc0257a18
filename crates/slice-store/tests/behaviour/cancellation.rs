use std::cell::RefCell;
use std::rc::Rc;

use fastrand::Rng;
use slice_store::testing::TestStore;
use slice_store::{Context, Phase, Store, Task, matching};

use crate::fixture::*;
use crate::with;

/// Each ping starts a session in one of four styles, which adds its number once it is answered. Reset ends them all.
async fn sessions(cx: Context<App>) {
    let mut running: Vec<Task<()>> = Vec::new();
    let mut actions = cx.channel(matching!(AppAction::Counter(action) => action.clone()));
    loop {
        match actions.take().await {
            CounterAction::Ping { number } => running.push(cx.fork(move |cx| session(cx, number))),
            CounterAction::Reset => running.drain(..).for_each(|task| task.cancel()),
            _ => {}
        }
    }
}

async fn session(cx: Context<App>, number: i32) {
    let log_in = async move |cx: Context<App>| {
        cx.services().ask(number).await.unwrap();
        cx.dispatch(add(number));
    };
    match number % 4 {
        0 => log_in(cx).await,
        1 => drop(cx.fork(log_in)),
        2 => cx.put(add(cx.services().ask(number).await.unwrap())).await,
        _ => drop(cx.promise(DocAction::load, number).run(async |cx, number| cx.services().ask(number).await)),
    }
}

#[test]
fn a_login_whose_reply_has_arrived_does_not_land_after_logout() {
    for style in 4..8 {
        let store = TestStore::new(builder().saga(sessions));
        store.send(ping(style));
        store.take_received();
        let untouched = Store::clone(&store);
        wake(&untouched, style, Ok(style));
        untouched.dispatch(CounterAction::reset());
        store.expect(CounterAction::reset());
        store.expect_types(if style == 7 { &["doc/load_rejected"] } else { &[] });
    }
}

#[test]
fn under_any_order_of_wake_dispatch_and_cancel_nothing_cancelled_lands_and_pairs_stay_whole() {
    for seed in 0..500 {
        let mut rng = Rng::with_seed(seed);
        let test = TestStore::new(builder().saga(sessions));
        // Unlike the test store, this handle does not run woken tasks first.
        let store = Store::clone(&test);
        for number in 1..40 {
            match (rng.u8(..6), rng.choice(store.services().open())) {
                (0, _) => store.dispatch(CounterAction::reset()),
                (1, _) => store.run_until_stalled(),
                (2, _) => drop(store.thunk(async move |cx| {
                    cx.dispatch(ping(number));
                    cx.dispatch(CounterAction::reset());
                })),
                (3 | 4, Some(open)) => wake(&store, open, Ok(open)),
                _ => store.dispatch(ping(number)),
            }
        }
        store.dispatch(CounterAction::reset());

        let mut live = Vec::new();
        let mut pending = Vec::new();
        for action in test.take_received() {
            match action {
                AppAction::Counter(CounterAction::Ping { number }) => live.push(number),
                AppAction::Counter(CounterAction::Add { amount }) => assert!(live.contains(&amount), "seed {seed}"),
                AppAction::Doc(DocAction::Load { step }) if step.stage == Phase::Pending => pending.push(step.meta),
                AppAction::Doc(DocAction::Load { step }) => {
                    let is_fulfilled = matches!(step.stage, Phase::Fulfilled(_));
                    assert!(!is_fulfilled || live.contains(&step.meta.argument), "seed {seed}");
                    assert_eq!(pending.extract_if(.., |meta| *meta == step.meta).count(), 1, "seed {seed}");
                }
                _ => live.clear(),
            }
        }
        assert_eq!((pending, store.services().open()), (vec![], vec![]), "seed {seed}");
    }
}

#[test]
fn a_context_handed_to_a_callback_works_until_its_task_is_cancelled() {
    let store = builder().build();
    let socket = Rc::new(RefCell::new(None));
    let task = store.thunk(with!(socket => async move |cx| drop(socket.replace(Some(cx)))));
    let cx = socket.take().unwrap();
    cx.dispatch(add(1));
    cx.fork(async |cx| cx.services().ask(1).await);
    assert_eq!((value(&store), store.services().open()), (1, vec![1]));
    task.cancel();
    cx.dispatch(add(1));
    assert_eq!((value(&store), store.services().open()), (1, vec![]));
}

#[test]
fn what_a_call_dispatched_lands_after_it_has_returned() {
    let store = builder().build();
    store.thunk(async |cx| cx.call(async |cx| cx.dispatch(add(1))).await);
    assert_eq!(value(&store), 1);
}

#[test]
#[cfg(target_os = "linux")]
fn debounced_keys_leave_no_sleeping_thread() {
    let timers = || {
        let threads = std::fs::read_dir("/proc/self/task").unwrap().flatten();
        threads
            .filter(|thread| std::fs::read(thread.path().join("comm")).is_ok_and(|name| name == b"slice-store\n"))
            .count()
    };
    let store = builder().saga(async |cx| drop(cx.debounce(ms(600_000), pings, async |_, _| ()))).build();
    (0..100).for_each(|key| store.dispatch(ping(key)));
    let comes_to = |count| {
        (0..3000).any(|_| {
            timers() == count || {
                std::thread::sleep(ms(10));
                false
            }
        })
    };
    assert!(comes_to(1), "only the last key's timer is left");
    drop(store);
    assert!(comes_to(0));
}
