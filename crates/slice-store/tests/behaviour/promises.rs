#![expect(deprecated, reason = "released ways are tested too")]

use futures_util::FutureExt;
use slice_store::testing::TestStore;
use slice_store::{Call, Context, Phase, Promise, Rejection, RequestId, Store};

use crate::fixture::*;

async fn ask(cx: Context<App>, question: i32) -> Result<i32, String> {
    cx.services().ask(question).await
}

fn load(store: &Store<App>, question: i32) -> Promise<i32, String> {
    store.promise(DocAction::load, question).run(ask)
}

fn load_once(store: &Store<App>, question: i32) -> Promise<i32, String> {
    store.promise(DocAction::load, question).guard(|_, app, _| app.doc.latest.is_none()).run(ask)
}

fn step(request: u32, argument: i32, stage: Phase<i32, String>) -> DocAction {
    DocAction::load(Step { meta: Call { request: RequestId(request), argument }, stage })
}

#[test]
fn pending_comes_at_once_then_fulfilled_with_the_same_meta_then_the_value() {
    let store = TestStore::new(builder());
    let promise = load(&store, 7);
    store.expect(step(1, 7, Phase::Pending));
    answer(&store, 7, Ok(49));
    store.expect(step(1, 7, Phase::Fulfilled(49)));
    assert_eq!(promise.now_or_never(), Some(Ok(49)));
}

#[test]
fn pending_is_applied_before_the_body_runs() {
    let store = builder().build();
    let promise =
        store.promise(DocAction::load, 0).run(async |cx, _| Ok(cx.select(|app| app.doc.latest.is_some().into())));
    assert_eq!(promise.now_or_never(), Some(Ok(1)));
}

#[test]
fn a_failure_is_one_rejection_and_the_caller_gets_the_error() {
    let store = TestStore::new(builder());
    let promise = load(&store, 7);
    answer(&store, 7, Err("down".into()));
    store.expect(step(1, 7, Phase::Pending));
    store.expect(step(1, 7, Phase::Rejected(Rejection::Failed("down".into()))));
    assert_eq!(promise.now_or_never(), Some(Err(Rejection::Failed("down".into()))));
}

#[test]
fn both_actions_pass_through_all_middleware_and_a_dropped_outcome_is_no_rejection() {
    let log = Log::default();
    let seen = log.clone();
    let store = builder().middleware(move |_, action, _| seen.push(slice_store::Action::type_name(&action))).build();
    let promise = store.promise(DocAction::load, 0).run(async |_, _| Ok(1));
    assert_eq!(log.take(), ["doc/load_pending", "doc/load_fulfilled"]);
    assert_eq!(promise.now_or_never(), Some(Ok(1)));
}

#[test]
fn the_request_id_generator_is_replaceable() {
    let store = TestStore::new(builder().request_ids(|| RequestId(42)));
    store.promise(DocAction::load, 0).run(async |_, _| Ok(1));
    store.expect(step(42, 0, Phase::Pending));
    store.expect(step(42, 0, Phase::Fulfilled(1)));
}

#[test]
fn a_refusal_dispatches_nothing_unless_asked_and_aborting_it_is_harmless() {
    let store = TestStore::new(builder());
    let refusing = || store.promise(DocAction::load, 7).guard(|question, _, server| server.open().contains(question));
    let promise = refusing().run(ask);
    promise.abort("late");
    assert_eq!(promise.now_or_never(), Some(Err(Rejection::Refused)));
    store.expect_types(&[]);
    refusing().report_refusal().run(ask);
    store.expect(step(2, 7, Phase::Rejected(Rejection::Refused)));
}

#[test]
fn a_guard_sees_the_pending_of_a_call_made_just_before_even_inside_a_subscriber() {
    let direct = builder().build();
    load_once(&direct, 1);
    load_once(&direct, 2);
    assert_eq!(direct.services().open(), [1]);

    let nested = builder().build();
    let _subscription = nested.subscribe(|notice| {
        if notice.action.and_then(pings).is_some() {
            load_once(notice.store, 1);
            load_once(notice.store, 2);
        }
    });
    nested.dispatch(ping(0));
    assert_eq!(nested.services().open(), [1]);
}

#[test]
fn abort_drops_the_body_rejects_once_and_releases_the_caller() {
    let store = TestStore::new(builder());
    let promise = load(&store, 7);
    promise.abort("left the page");
    promise.abort("left the page");
    assert!(store.services().open().is_empty());
    answer(&store, 7, Ok(49));
    let aborted = Rejection::Aborted("left the page".into());
    store.expect(step(1, 7, Phase::Pending));
    store.expect(step(1, 7, Phase::Rejected(aborted.clone())));
    assert_eq!(promise.now_or_never(), Some(Err(aborted)));
}

#[test]
fn abort_before_the_guard_has_run_dispatches_nothing() {
    let store = TestStore::new(builder());
    let _subscription = store.subscribe(|notice| {
        if notice.action.and_then(pings).is_some() {
            notice.store.dispatch(add(1));
            load_once(notice.store, 1).abort("early");
        }
    });
    store.send(ping(0));
    store.expect(add(1));
}

#[test]
fn cancelling_the_parent_aborts_and_cannot_clear_the_newer_requests_loading() {
    let store = builder().build();
    let older = store.thunk(async |cx| cx.promise(DocAction::load, 1).run(ask).await);
    load(&store, 2);
    let log = Log::of_actions(&store);
    older.cancel();
    assert_eq!(log.take(), ["doc/load_rejected"]);
    assert_eq!(store.select(|app| app.doc.latest), Some(RequestId(2)));
}

#[test]
fn overlapping_calls_end_in_any_order_and_request_ids_keep_the_latest() {
    let store = TestStore::new(builder());
    load(&store, 1);
    load(&store, 2);
    answer(&store, 2, Ok(20));
    answer(&store, 1, Ok(10));
    store.expect_types(&["doc/load_pending", "doc/load_pending", "doc/load_fulfilled", "doc/load_fulfilled"]);
    assert_eq!(store.select(|app| app.doc.loaded), Some(20));
}

#[test]
fn an_optimistic_edit_shows_at_once_and_rolls_back_to_the_last_that_stands() {
    let store = builder().build();
    let shown = || store.select(|app| *app.doc.text.get());
    for edit in [1, 2] {
        store.promise(DocAction::save, edit).run(ask);
        assert_eq!(shown(), edit);
    }
    answer(&store, 2, Err("no".into()));
    assert_eq!(shown(), 1);
    answer(&store, 1, Err("no".into()));
    assert_eq!(shown(), 0);
}

#[test]
fn aborting_on_fulfilled_still_gives_the_caller_the_value() {
    let store = builder().build();
    let log = Log::of_actions(&store);
    let promise = std::rc::Rc::new(load(&store, 7));
    let held = promise.clone();
    let aborter = store.subscribe(move |_| held.abort("late"));
    answer(&store, 7, Ok(49));
    drop(aborter);
    assert_eq!(std::rc::Rc::into_inner(promise).unwrap().now_or_never(), Some(Ok(49)));
    assert_eq!(log.take(), ["doc/load_pending", "doc/load_fulfilled"]);
}

#[test]
fn guarded_promises_start_in_the_order_of_their_calls() {
    let store = builder().build();
    store.thunk(async |cx| {
        for edit in [1, 2] {
            cx.dispatch(add(1));
            cx.promise(DocAction::save, edit).guard(|_, _, _| true).run(ask);
        }
    });
    assert_eq!((store.services().open(), store.select(|app| *app.doc.text.get())), (vec![1, 2], 2));
}

#[test]
fn a_promise_that_aborts_on_drop_is_rejected_when_it_loses_a_race() {
    let store = TestStore::new(builder());
    store.thunk(async |cx| {
        slice_store::race(cx.promise(DocAction::load, 7).run(ask).abort_on_drop(), cx.take(pings)).await;
    });
    store.send(ping(0));
    store.expect_types(&["doc/load_pending", "doc/load_rejected"]);
    assert!(store.services().open().is_empty());
}

#[test]
fn a_refetch_replaces_the_base_and_the_edit_stays() {
    for (ending, shown) in [(Phase::Fulfilled(6), 6), (Phase::Rejected(Rejection::Refused), 2)] {
        let mut text = slice_store::Optimistic::new(1);
        let step = |stage| Step { meta: Call { request: RequestId(1), argument: 5 }, stage };
        text.apply(&step(Phase::Pending));
        text.refresh(2);
        assert_eq!(*text.get(), 5);
        assert!(text.apply(&step(ending)));
        assert_eq!(*text.get(), shown);
    }
}

#[test]
fn a_rejection_is_an_error() {
    let store = TestStore::new(builder());
    store.thunk(async |cx| -> Result<(), Box<dyn std::error::Error>> {
        cx.promise(DocAction::load, 7).run(ask).await?;
        Ok(())
    });
    answer(&store, 7, Err("down".into()));
    store.take_received();
    assert_eq!(store.take_errors(), ["down"]);
}
