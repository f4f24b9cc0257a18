use slice_store::testing::FakeClock;
use slice_store::{Action, logger};

use crate::fixture::*;
use crate::with;

#[test]
fn the_first_middleware_is_outermost_and_sees_the_state_before_and_after() {
    let log = Log::default();
    let layered = [1, 2].into_iter().fold(builder(), |builder, layer| {
        builder.middleware(with!(log => move |store, action, next| {
            log.push(format!("in {layer}: {}", value(store)));
            next.run(action);
            log.push(format!("out {layer}: {}", value(store)));
        }))
    });
    let store = layered.build();
    store.subscribe(with!(log => move |_| log.push("subscriber"))).keep();
    store.dispatch(add(5));
    assert_eq!(log.take(), ["in 1: 0", "in 2: 0", "subscriber", "out 2: 5", "out 1: 5"]);
}

#[test]
fn setup_runs_once_with_dispatch_and_state() {
    let store = builder().on_build(|store| store.dispatch(add(value(store) + 1))).build();
    store.dispatch(ping(0));
    assert_eq!(value(&store), 1);
}

#[test]
fn a_dispatch_from_middleware_starts_again_at_the_top() {
    let log = Log::default();
    let store = builder()
        .middleware(with!(log => move |_, action, next| {
            log.push(action.type_name());
            next.run(action);
        }))
        .middleware(|store, action, next| match pings(&action) {
            Some(number) => store.dispatch(add(number)),
            None => next.run(action),
        })
        .build();
    store.dispatch(ping(4));
    assert_eq!((log.take(), value(&store)), (vec!["counter/ping".into(), "counter/add".into()], 4));
}

#[test]
fn middleware_can_drop_replace_and_repeat() {
    let store = builder()
        .middleware(|_, action, next| (0..pings(&action).unwrap_or(0)).for_each(|_| next.run(add(10).into())))
        .build();
    store.dispatch(add(1));
    assert_eq!(value(&store), 0);
    store.dispatch(ping(3));
    assert_eq!(value(&store), 30);
}

#[test]
fn the_logger_writes_a_line_for_each_action() {
    let log = Log::default();
    let store = builder().clock(FakeClock::at(0)).middleware(logger(with!(log => move |line| log.push(line)))).build();
    store.dispatch(add(1));
    store.dispatch(CounterAction::fail("no".into()));
    assert_eq!(log.take(), ["counter/add (0 ms)", "counter/fail [error] (0 ms)"]);
}

#[test]
fn a_take_loop_sees_every_action_that_middleware_passes_on() {
    let store = builder()
        .middleware(|_, action, next| match pings(&action) {
            Some(_) => [1, 10, 100].into_iter().for_each(|number| next.run(ping(number).into())),
            None => next.run(action),
        })
        .saga(async |cx| {
            loop {
                let number = cx.take(pings).await;
                cx.dispatch(add(number));
            }
        })
        .build();
    store.dispatch(ping(0));
    assert_eq!(value(&store), 111);
}

#[test]
fn middleware_that_keeps_a_weak_handle_lets_the_store_be_dropped() {
    let kept = std::rc::Rc::new(std::cell::RefCell::new(None));
    let slot = kept.clone();
    let store = builder().middleware(move |store, _, _| drop(slot.replace(Some(store.downgrade())))).build();
    let task = store.thunk(async |cx| cx.take(pings).await);
    store.dispatch(add(1));
    let weak = kept.take().unwrap();
    assert!(weak.upgrade().is_some() && task.is_running());
    drop(store);
    assert!(weak.upgrade().is_none() && !task.is_running());
}
