#![expect(deprecated, reason = "released ways are tested too")]

use std::rc::Rc;

use fastrand::Rng;
use slice_store::storage::{Document, MemoryStorage, Storage, StorageError, StorageEvent};
use slice_store::testing::TestStore;
use slice_store::{Builder, Call, Phase, RequestId, Store};

use crate::fixture::*;

fn document(storage: &Rc<MemoryStorage>) -> Document<Counter> {
    Document::new(storage.clone(), "count").migrations(&[|number| Some(format!(r#"{{"value":{number}}}"#))])
}

fn persisting(storage: &Rc<MemoryStorage>) -> Builder<App> {
    builder().persist_with(document(storage), report)
}

fn report(event: StorageEvent) -> CounterAction {
    match event {
        StorageEvent::Failed(error) => CounterAction::fail(error.to_string()),
        StorageEvent::Changed => ping(1),
        StorageEvent::Recovered => ping(2),
    }
}

fn stored(text: &str) -> Rc<MemoryStorage> {
    let storage = Rc::new(MemoryStorage::default());
    storage.set("count", text).unwrap();
    storage
}

fn open(text: Option<&str>) -> (Store<App>, Rc<MemoryStorage>) {
    let storage = text.map(stored).unwrap_or_default();
    (persisting(&storage).build(), storage)
}

fn saved(storage: &Rc<MemoryStorage>) -> i32 {
    document(storage).load().unwrap().unwrap_or_default().value
}

#[test]
fn a_slice_is_saved_with_its_version_and_only_when_it_changes() {
    let (store, storage) = open(None);
    store.dispatch(ping(0));
    assert_eq!(storage.get("count"), Ok(None));
    store.dispatch(add(3));
    assert_eq!(storage.get("count").unwrap().unwrap(), r#"{"version":2,"data":{"value":3}}"#);
}

#[test]
fn this_and_earlier_versions_are_preloaded() {
    assert_eq!(value(&open(Some(r#"{"version":2,"data":{"value":3}}"#)).0), 3);
    assert_eq!(value(&open(Some(r#"{"version":1,"data":4}"#)).0), 4);
}

#[test]
fn unreadable_data_is_reported_and_set_aside_before_a_save() {
    for (text, error) in [
        ("{oops", StorageError::Malformed),
        (r#"{"version":0,"data":1}"#, StorageError::Malformed),
        (r#"{"version":2,"data":[]}"#, StorageError::Malformed),
    ] {
        let storage = stored(text);
        let store = TestStore::new(persisting(&storage));
        store.expect(CounterAction::fail(error.to_string()));
        assert_eq!(storage.get("count").unwrap().unwrap(), text);
        store.send(add(1));
        store.expect(report(StorageEvent::Recovered));
        store.send(add(1));
        assert_eq!(document(&storage).set_aside(), [text]);
        assert_eq!(document(&storage).load(), Ok(Some(Counter { value: 2 })));
    }
}

#[test]
fn a_failed_save_is_reported_once_and_the_state_stays() {
    let (store, storage) = open(None);
    let log = Log::of_actions(&store);
    storage.fail_with(Some(StorageError::Full));
    store.dispatch(add(1));
    assert_eq!((log.take(), value(&store)), (vec!["counter/add".into(), "counter/fail".into()], 1));
}

#[test]
fn a_failure_whose_action_changes_the_slice_is_reported_once() {
    let storage = Rc::new(MemoryStorage::default());
    let store = builder().persist_with(document(&storage), |_| add(100)).build();
    storage.fail_with(Some(StorageError::Full));
    store.dispatch(add(1));
    assert_eq!(value(&store), 101);
}

#[test]
fn what_could_not_be_saved_is_saved_with_the_next_action_and_the_recovery_is_reported() {
    let storage = Rc::new(MemoryStorage::default());
    let store = TestStore::new(persisting(&storage));
    storage.fail_with(Some(StorageError::Full));
    store.send(add(1));
    store.expect(report(StorageEvent::Failed(StorageError::Full)));
    storage.fail_with(None);
    store.send(add(0));
    store.expect(report(StorageEvent::Recovered));
    assert_eq!(saved(&storage), 1);
}

#[test]
fn what_would_not_load_is_not_saved() {
    let account = 7;
    let document = Document::<f64>::new(Rc::new(MemoryStorage::default()), format!("rate.{account}"));
    assert_eq!([0.5, f64::NAN].map(|rate| document.save(&rate)), [Ok(()), Err(StorageError::Malformed)]);
    assert_eq!(document.load(), Ok(Some(0.5)));
}

#[test]
fn an_old_release_never_displaces_a_new_ones_data() {
    let storage = Rc::new(MemoryStorage::default());
    let format_1 = Document::<Counter>::new(storage.clone(), "count");
    let old = TestStore::new(builder().persist_with(format_1, report));
    let new = persisting(&storage).build();
    for _ in 0..20 {
        new.dispatch(add(1));
        old.send(add(1000));
    }
    old.expect(CounterAction::fail(StorageError::Newer(2).to_string()));
    assert_eq!((saved(&storage), document(&storage).set_aside().len()), (20, 0));
}

#[test]
fn copies_are_bounded_and_can_be_discarded() {
    let storage = Rc::new(MemoryStorage::default());
    for turn in 0..20 {
        storage.set("count", &turn.to_string()).unwrap();
        document(&storage).save(&Counter::default()).unwrap();
    }
    assert_eq!(document(&storage).set_aside(), ["0", "1", "2", "3", "19"]);
    document(&storage).discard_set_aside().unwrap();
    assert_eq!(storage.get("count.set-aside.1"), Ok(None));
}

#[test]
fn a_tab_follows_anothers_save_and_the_clearing_of_storage() {
    let (first, storage) = open(None);
    let second = persisting(&storage).build();
    let log = Log::default();
    second.subscribe(crate::with!(log => move |notice| log.push(value(notice.store)))).keep();
    first.dispatch(add(5));
    storage.announce();
    storage.remove("count").unwrap();
    storage.announce();
    assert_eq!((log.take().concat(), storage.get("count")), ("5500".into(), Ok(None)));
}

#[test]
fn middleware_hears_of_another_tabs_change_once_the_slice_holds_it_and_of_no_change_of_its_own() {
    let (first, storage) = open(None);
    let log = Log::default();
    let second = persisting(&storage).middleware(crate::with!(log => move |store, action, next| {
        pings(&action).inspect(|_| log.push(value(store)));
        next.run(action);
    }));
    let second = second.build();
    first.dispatch(add(5));
    storage.announce();
    second.dispatch(add(1));
    storage.announce();
    // This one it finds by itself, before the browser has told it.
    first.dispatch(add(10));
    second.dispatch(add(0));
    assert_eq!(log.take(), ["5", "16"]);
}

#[test]
fn a_tab_that_has_not_heard_of_a_logout_does_not_undo_it() {
    let (first, storage) = open(Some(r#"{"version":1,"data":500}"#));
    let second = persisting(&storage).build();
    first.dispatch(CounterAction::reset());
    second.dispatch(add(1));
    assert_eq!((value(&second), saved(&storage)), (1, 1));
}

#[test]
fn a_stale_tabs_reactions_are_replayed_too() {
    let storage = Rc::new(MemoryStorage::default());
    let doc = || Document::<Doc>::new(storage.clone(), "doc");
    doc().save(&Doc { loaded: Some(1), ..Doc::default() }).unwrap();
    let stale = builder().persist_with(doc(), report).build();
    doc().save(&Doc { loaded: Some(2), text: slice_store::Optimistic::new(9), latest: None }).unwrap();
    stale.dispatch(CounterAction::reset());
    let stored = doc().load().unwrap().unwrap();
    assert_eq!((stored.loaded, *stored.text.get()), (None, 9));
}

#[test]
fn a_pending_edit_is_not_restored_whoever_stored_it() {
    let storage = Rc::new(MemoryStorage::default());
    let open = || builder().persist_with(Document::<Doc>::new(storage.clone(), "doc"), report).build();
    let text = |store: &Store<App>| store.select(|app| (*app.doc.text.get(), app.doc.text.is_pending()));
    storage.set("doc", r#"{"version":1,"data":{"text":{"confirmed":1,"edits":[[1,2]]}}}"#).unwrap();
    let store = open();
    assert_eq!(text(&store), (1, false));
    store.dispatch(DocAction::save(Step { meta: Call { request: RequestId(1), argument: 3 }, stage: Phase::Pending }));
    assert_eq!([text(&store), text(&open())], [(3, true), (1, false)]);
}

#[test]
fn time_travel_never_reaches_storage() {
    let (store, storage) = open(None);
    store.dispatch(add(100));
    store.replace_state(App { counter: Counter { value: 9 }, ..App::default() });
    assert_eq!(saved(&storage), 100);
    store.dispatch(add(1));
    assert_eq!(saved(&storage), 101);
}

#[test]
fn under_any_order_of_two_tabs_edits_failed_saves_and_reloads_no_saved_edit_is_lost_or_doubled() {
    for seed in 0..500 {
        let mut rng = Rng::with_seed(seed);
        let storage = Rc::new(MemoryStorage::default());
        // Each edit is a bit of its own. With each tab go its edits that are not saved yet.
        let mut tabs = [(); 2].map(|()| (persisting(&storage).build(), 0));
        let mut expected = 0;
        let mut fault = None;
        for step in 0..30 {
            let (tab, unsaved) = &mut tabs[rng.usize(..2)];
            match rng.u8(..6) {
                0 => fault = *rng.choice(&[None, None, Some(StorageError::Full), Some(StorageError::Blocked)]).unwrap(),
                1 => (*tab, *unsaved) = (persisting(&storage).build(), 0),
                2 => {
                    storage.announce();
                    for (_, unsaved) in tabs.iter_mut().filter(|_| fault.is_none()) {
                        expected += std::mem::take(unsaved);
                    }
                }
                _ => {
                    tab.dispatch(add(1 << step));
                    *unsaved += 1 << step;
                    assert_eq!(value(tab) & *unsaved, *unsaved, "seed {seed}");
                    expected += if fault.is_none() { std::mem::take(unsaved) } else { 0 };
                }
            }
            storage.fail_with(None);
            assert_eq!(saved(&storage), expected, "seed {seed}");
            storage.fail_with(fault);
        }
        storage.fail_with(None);
        (0..2).for_each(|_| storage.announce());
        expected += tabs[0].1 + tabs[1].1;
        assert_eq!([value(&tabs[0].0), value(&tabs[1].0), saved(&storage)], [expected; 3], "seed {seed}");
    }
}
