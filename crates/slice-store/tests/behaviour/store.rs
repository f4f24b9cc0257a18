use std::borrow::Cow;
use std::cell::RefCell;
use std::rc::Rc;

use slice_store::{Action, Has, Root, Slice, Store, Subscription};

use crate::fixture::*;
use crate::with;

#[test]
fn the_initial_state_is_readable_at_once() {
    let state = App { counter: Counter { value: 7 }, ..App::default() };
    assert_eq!(value(&Store::builder(state, Server::default()).build()), 7);
}

#[test]
fn each_action_is_applied_to_the_last_result_before_dispatch_returns() {
    let store = builder().build();
    store.dispatch(add(2));
    assert_eq!(value(&store), 2);
    store.dispatch(CounterAction::scale(10, 1, "test".into()));
    store.dispatch(ping(0));
    assert_eq!(value(&store), 21);
}

#[test]
fn subscribers_see_the_new_state_in_order_even_if_nothing_changed() {
    let store = builder().build();
    let log = Log::default();
    for name in ["a", "b"] {
        store.subscribe(with!(log => move |notice| log.push(format!("{name}{}", value(notice.store))))).keep();
    }
    store.dispatch(add(1));
    store.dispatch(ping(0));
    assert_eq!(log.take(), ["a1", "b1", "a1", "b1"]);
}

#[test]
fn one_callback_subscribed_twice_makes_two_subscriptions() {
    let store = builder().build();
    let log = Log::default();
    let listener = with!(log => move |_: &slice_store::Notice<App>| log.push("called"));
    let (first, _second) = (store.subscribe(listener.clone()), store.subscribe(listener));
    store.dispatch(add(1));
    drop(first);
    store.dispatch(add(1));
    assert_eq!(log.take().len(), 3);
}

#[test]
fn a_subscriber_removed_during_a_round_is_skipped_at_once() {
    let store = builder().build();
    let log = Log::default();
    let both: Rc<RefCell<Vec<Subscription>>> = Rc::default();
    let first = store.subscribe(with!(both, log => move |_| {
        log.push("first");
        drop(both.take());
    }));
    let second = store.subscribe(with!(log => move |_| log.push("second")));
    both.replace(vec![first, second]);
    store.dispatch(add(1));
    store.dispatch(add(1));
    assert_eq!(log.take(), ["first"]);
}

#[test]
fn a_subscriber_can_leave_subscribe_read_and_dispatch_and_all_see_every_state_in_order() {
    let store = builder().build();
    let log = Log::default();
    let watch = with!(log => move |store: &Store<App>, name: &'static str| {
        store.subscribe(with!(log => move |notice| log.push(format!("{name}{}", value(notice.store))))).keep();
    });
    let own: Rc<RefCell<Option<Subscription>>> = Rc::default();
    own.replace(Some(store.subscribe(with!(own, log, watch => move |notice| {
        drop(own.take());
        watch(notice.store, "d");
        notice.store.dispatch(add(1));
        log.push(format!("a{}", value(notice.store)));
    }))));
    watch(&store, "b");
    watch(&store, "c");
    store.dispatch(add(1));
    assert_eq!(log.take(), ["a1", "b1", "c1", "b2", "c2", "d2"]);
}

#[test]
fn a_dispatch_inside_a_selector_waits_for_it_to_return() {
    let store = builder().build();
    let seen = store.select(|app| {
        store.dispatch(add(1));
        app.counter.value
    });
    assert_eq!((seen, value(&store)), (0, 1));
}

#[test]
fn an_action_reaches_its_own_slice_and_those_that_react_to_it() {
    let store = builder().build();
    let log = Log::default();
    store.promise(DocAction::load, 1).run(async |_, _| Ok(5));
    let reached = |changed: slice_store::Changed| {
        [<App as Has<Counter>>::INDEX, <App as Has<Doc>>::INDEX].map(|index| changed.contains(index))
    };
    store.subscribe(with!(log => move |notice| log.push(format!("{:?}", reached(notice.changed))))).keep();
    store.dispatch(add(1));
    assert_eq!(store.select(|app| app.doc.loaded), Some(5));
    store.dispatch(CounterAction::reset());
    assert_eq!(store.select(|app| app.doc.loaded), None);
    assert_eq!(log.take(), ["[true, false]", "[true, true]"]);
}

/// A hand-written slice whose reducer runs whatever it is given.
#[derive(Default)]
struct Rogue(Option<Box<dyn Fn()>>);

#[derive(Clone, Debug, PartialEq)]
enum RogueAction {
    Run,
}

impl Action for RogueAction {
    fn type_name(&self) -> Cow<'static, str> {
        "rogue/run".into()
    }
}

impl<R: Has<Rogue>> slice_store::SliceAction<R> for RogueAction {
    fn into_root(self) -> R::Action {
        R::wrap(self)
    }
}

impl Slice for Rogue {
    type Action = RogueAction;

    fn reduce(&mut self, action: &RogueAction) {
        match action {
            RogueAction::Run => self.0.iter().for_each(|misdeed| misdeed()),
        }
    }
}

#[derive(Default, Root)]
struct Lawless {
    rogue: Rogue,
}

fn from_a_reducer(misdeed: fn(&Store<Lawless>)) {
    let store = Store::new(Lawless::default());
    store.replace_state(Lawless { rogue: Rogue(Some(Box::new(with!(store => move || misdeed(&store))))) });
    store.dispatch(RogueAction::Run);
}

#[test]
#[should_panic(expected = "a reducer used the store")]
fn a_reducer_may_not_dispatch() {
    from_a_reducer(|store| store.dispatch(RogueAction::Run));
}

#[test]
#[should_panic(expected = "a reducer used the store")]
fn a_reducer_may_not_read_the_store() {
    from_a_reducer(|store| store.select(|_| ()));
}

#[test]
#[should_panic(expected = "a reducer used the store")]
fn a_reducer_may_not_subscribe() {
    from_a_reducer(|store| store.subscribe(|_| ()).keep());
}
