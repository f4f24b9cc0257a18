#![expect(deprecated, reason = "released ways are tested too")]

use slice_store::Store;
use slice_store::query::QueryAction;

use crate::fixture::{add, ms};
use crate::queries::{Price, Shop, answer, loaded, open, shown};

fn held(store: &Store<Shop>) -> Vec<i32> {
    (0..20).filter(|id| shown(store, *id).0.is_some()).collect()
}

#[test]
fn nine_needs_on_a_cache_of_eight_and_two_that_are_never_fresh_cost_one_request_each() {
    let store = open();
    let ids = (1..=9).chain([100, 101]);
    let watches: Vec<_> = ids.clone().flat_map(|id| [loaded(&store, id, id), store.watch(Price(id))]).collect();
    for _ in 0..100 {
        store.send(add(1));
        store.advance(ms(100));
    }
    store.expect_types(&[]);
    assert!(ids.clone().all(|id| shown(&store, id).0 == Some(id)));
    drop(watches);
    assert_eq!(ids.filter(|id| shown(&store, *id).0.is_none()).collect::<Vec<_>>(), [1, 2, 3]);
    store.expect_types(&["queries/evict"; 3]);
}

#[test]
fn one_value_too_heavy_for_the_cache_pushes_no_other_out() {
    let store = open();
    drop(loaded(&store, 1, 10));
    drop(loaded(&store, 2, 999));
    store.expect_types(&["queries/evict"]);
    assert_eq!([shown(&store, 1).0, shown(&store, 2).0], [Some(10), None]);
}

#[test]
fn a_hundred_aborted_or_failed_requests_evict_no_data() {
    let store = open();
    (1..=8).for_each(|id| drop(loaded(&store, id, id)));
    for id in 200..300 {
        drop(store.watch(Price(id)));
        let _failing = store.watch(Price(-id));
        answer(&store, -id, Err("down"));
    }
    assert_eq!(held(&store), [1, 2, 3, 4, 5, 6, 7, 8]);
    store.take_received();
}

#[test]
fn an_update_into_a_full_cache_pushes_out_what_was_used_longest_ago() {
    let store = open();
    (1..=8).for_each(|id| drop(loaded(&store, id, id)));
    drop(store.watch(Price(1)));
    store.send(QueryAction::update(&Price(9), 9, 0));
    store.expect_types(&["queries/evict"]);
    assert_eq!(held(&store), [1, 3, 4, 5, 6, 7, 8, 9]);
}
