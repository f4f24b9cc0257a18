use std::rc::Rc;

use slice_store::Store;
use slice_store::storage::{Document, MemoryStorage, Storage, StorageError};

use crate::fixture::*;

fn document(storage: &Rc<MemoryStorage>) -> Document<Counter> {
    Document::new(storage.clone(), "count").migrations(&[|number| Some(format!(r#"{{"value":{number}}}"#))])
}

fn open(stored: Option<&str>) -> (Store<App>, Rc<MemoryStorage>) {
    let storage = Rc::new(MemoryStorage::default());
    stored.inspect(|text| storage.set("count", text).unwrap());
    (builder().persist(document(&storage), |error| CounterAction::fail(error.to_string()).into()).build(), storage)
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
fn unreadable_and_newer_data_is_set_aside_before_a_save() {
    for (text, error) in [
        ("{oops", StorageError::Malformed),
        (r#"{"version":0,"data":1}"#, StorageError::Malformed),
        (r#"{"version":2,"data":[]}"#, StorageError::Malformed),
        (r#"{"version":3,"data":1}"#, StorageError::Newer(3)),
    ] {
        let (store, storage) = open(Some(text));
        assert_eq!(document(&storage).load(), Err(error));
        store.dispatch(add(1));
        store.dispatch(add(1));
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
fn time_travel_saves_nothing() {
    let (store, storage) = open(None);
    store.replace_state(App { counter: Counter { value: 9 }, ..App::default() });
    assert_eq!(storage.get("count"), Ok(None));
}
