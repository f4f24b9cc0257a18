use std::rc::Rc;

use slice_store::router::{Arrival, History, MemoryHistory, Router, RouterAction};
use slice_store::testing::TestStore;

use crate::fixture::*;

fn path(url: &str) -> Path {
    Path(url.into())
}

fn routed() -> (TestStore<App>, Rc<MemoryHistory>) {
    let history = Rc::new(MemoryHistory::new("/start"));
    let store = TestStore::new(builder().router::<Path>(history.clone()));
    store.expect(RouterAction::LocationChanged(path("/start"), Arrival::Pop));
    (store, history)
}

#[test]
fn navigating_moves_the_history_and_then_the_slice_exactly_once() {
    let (store, history) = routed();
    store.send(RouterAction::push(path("/a")));
    store.send(RouterAction::replace(path("/b")));
    store.expect(RouterAction::LocationChanged(path("/a"), Arrival::Push));
    store.expect(RouterAction::LocationChanged(path("/b"), Arrival::Replace));
    assert_eq!(history.entries(), ["/start", "/b"]);
}

#[test]
fn back_moves_the_slice_and_writes_no_history() {
    let (store, history) = routed();
    store.send(RouterAction::push(path("/a")));
    history.go(-1);
    store.expect_types(&["router/location_changed", "router/location_changed"]);
    assert_eq!(store.select(|app| app.router.location.clone()), path("/start"));
    assert_eq!(history.entries(), ["/start", "/a"]);
}

#[test]
fn going_where_one_already_is_does_nothing() {
    let (store, history) = routed();
    store.send(RouterAction::push(path("/start")));
    assert_eq!(history.entries(), ["/start"]);
}

#[test]
fn time_travel_moves_the_url_without_an_action() {
    let (store, history) = routed();
    store.replace_state(App { router: Router { location: path("/past"), arrival: Arrival::Push }, ..App::default() });
    assert_eq!((history.url(), history.entries().len()), ("/past".into(), 1));
}
