use std::cell::RefCell;
use std::rc::Rc;

use serde_json::{Value, json};
use slice_store::devtools::Monitor;
use slice_store::{Store, Subscription};

use crate::fixture::*;

type Listener = Box<dyn Fn(Value)>;

#[derive(Clone, Default)]
struct FakeMonitor {
    log: Log,
    lifted: Rc<RefCell<Value>>,
    listener: Rc<RefCell<Option<Listener>>>,
}

impl Monitor for FakeMonitor {
    fn init(&self, state: &Value) {
        self.log.push(format!("init {}", state["counter"]["value"]));
    }

    fn send(&self, action: &Value, state: &Value) {
        match action["type"].as_str() {
            Some(name) => self.log.push(format!("{name} {}", state["counter"]["value"])),
            None => drop(self.lifted.replace(state.clone())),
        }
    }

    fn error(&self, message: &str) {
        self.log.push(format!("error: {message}"));
    }

    fn subscribe(&self, listener: Listener) -> Subscription {
        self.listener.replace(Some(listener));
        Subscription::new(|| ())
    }
}

impl FakeMonitor {
    fn say(&self, message: Value) {
        self.listener.borrow().as_ref().unwrap()(message);
    }

    fn command(&self, payload: &Value, state: &Value) {
        self.say(json!({ "type": "DISPATCH", "payload": payload, "state": state.to_string() }));
    }
}

/// A store whose saga answers each ping with an add, and whose middleware drops failures.
fn connected() -> (Store<App>, FakeMonitor) {
    let monitor = FakeMonitor::default();
    let store = builder()
        .middleware(
            |_, action, next| {
                if slice_store::Action::is_error(&action) { Default::default() } else { next.run(action) }
            },
        )
        .saga(async |cx| drop(cx.take_every(pings, async |cx, number| cx.dispatch(add(number)))))
        .devtools(Some(monitor.clone()))
        .build();
    assert_eq!(monitor.log.take(), ["init 0"]);
    (store, monitor)
}

fn state(value: i32) -> Value {
    json!(App { counter: Counter { value }, ..App::default() })
}

fn history() -> Value {
    json!({
        "actionsById": {
            "0": { "action": { "type": "@@INIT" } },
            "7": { "action": { "type": "counter/add", "payload": 1 } },
            "8": { "action": { "type": "counter/ping", "payload": 100 } },
            "9": { "action": { "type": "counter/add", "payload": 10 } },
        },
        "computedStates": [{ "state": state(5) }, { "state": state(6) }, { "state": state(6) }, { "state": state(16) }],
        "stagedActionIds": [0, 7, 8, 9],
        "skippedActionIds": [],
        "currentStateIndex": 3,
    })
}

#[test]
fn applied_actions_are_logged_in_order_with_the_state_after_each() {
    let (store, monitor) = connected();
    store.dispatch(CounterAction::fail("dropped".into()));
    store.dispatch(ping(2));
    assert_eq!(monitor.log.take(), ["counter/ping 0", "counter/add 2"]);
}

#[test]
fn a_jump_replaces_the_state_and_sends_nothing() {
    let (store, monitor) = connected();
    for (jump, target) in [("JUMP_TO_STATE", 4), ("JUMP_TO_ACTION", 5)] {
        monitor.command(&json!({ "type": jump }), &state(target));
        assert_eq!((value(&store), monitor.log.take()), (target, vec![]));
    }
}

#[test]
fn commit_rollback_and_reset_restart_the_history() {
    let (store, monitor) = connected();
    store.dispatch(add(3));
    for (command, expected) in [("COMMIT", 3), ("ROLLBACK", 8), ("RESET", 0)] {
        monitor.command(&json!({ "type": command }), &state(8));
        assert_eq!((value(&store), monitor.log.take().pop()), (expected, Some(format!("init {expected}"))));
    }
}

#[test]
fn skipping_replays_through_the_reducers_alone_and_can_be_undone() {
    let (store, monitor) = connected();
    let toggle = json!({ "type": "TOGGLE_ACTION", "id": 7 });
    monitor.command(&toggle, &history());
    let skipped = monitor.lifted.take();
    assert_eq!((value(&store), &skipped["skippedActionIds"]), (15, &json!([7])));
    monitor.command(&toggle, &skipped);
    assert_eq!((value(&store), monitor.lifted.take()), (16, history()));
}

#[test]
fn import_adopts_the_last_state_and_hands_the_history_back() {
    let (store, monitor) = connected();
    monitor.command(&json!({ "type": "IMPORT_STATE", "nextLiftedState": history() }), &Value::Null);
    assert_eq!((value(&store), monitor.lifted.take()), (16, history()));
}

#[test]
fn nothing_is_sent_while_paused() {
    let (store, monitor) = connected();
    for status in [true, true, false] {
        monitor.command(&json!({ "type": "PAUSE_RECORDING", "status": status }), &Value::Null);
        store.dispatch(add(1));
    }
    assert_eq!(monitor.log.take(), ["counter/add 3"]);
}

#[test]
fn the_dispatcher_takes_strict_json_and_names_what_is_wrong() {
    let (store, monitor) = connected();
    for text in [r#"{"type":"counter/ping","payload":2}"#, "{type: 'x'}", r#"{"type":"nope"}"#] {
        monitor.say(json!({ "type": "ACTION", "payload": text }));
    }
    monitor.say(json!({ "type": "START" }));
    monitor.command(&json!({ "type": "TOGGLE_ACTION", "id": 1 }), &json!(5));
    let errors = [
        "error: key must be a string at line 1 column 2",
        "error: no action is named `nope`",
        "error: the history has no `skippedActionIds`",
    ];
    assert_eq!((value(&store), &monitor.log.take()[2..]), (2, &errors.map(String::from)[..]));
}
