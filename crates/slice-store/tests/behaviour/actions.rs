use serde_json::json;
use slice_store::router::RouterAction;
use slice_store::{Call, Phase, Rejection, RequestId, Standard};

use crate::fixture::*;

fn read(json: serde_json::Value) -> Result<Option<AppAction>, slice_store::JsonError> {
    AppAction::from_standard(&serde_json::from_value(json).unwrap())
}

#[test]
fn actions_convert_to_the_standard_shape_and_back() {
    let load = |stage| DocAction::load(Step { meta: Call { request: RequestId(3), argument: 9 }, stage }).into();
    let meta = json!({ "request": 3, "argument": 9 });
    let cases: [(AppAction, _); 8] = [
        (CounterAction::reset().into(), json!({ "type": "counter/reset" })),
        (add(2).into(), json!({ "type": "counter/add", "payload": 2 })),
        (
            CounterAction::scale(2, 1, "key".into()).into(),
            json!({ "type": "counter/scale", "payload": { "times": 2, "plus": 1 }, "meta": "key" }),
        ),
        (CounterAction::fail("no".into()).into(), json!({ "type": "counter/fail", "payload": "no", "error": true })),
        (load(Phase::Pending), json!({ "type": "doc/load_pending", "meta": meta })),
        (load(Phase::Fulfilled(4)), json!({ "type": "doc/load_fulfilled", "payload": 4, "meta": meta })),
        (
            load(Phase::Rejected(Rejection::Failed("no".into()))),
            json!({ "type": "doc/load_rejected", "payload": { "failed": "no" }, "error": true, "meta": meta }),
        ),
        (
            RouterAction::push(Path("/a".into())).into(),
            json!({ "type": "router/navigate", "payload": "/a", "meta": "push" }),
        ),
    ];
    for (action, json) in cases {
        assert_eq!(serde_json::to_value(action.to_standard().unwrap()).unwrap(), json);
        assert_eq!(read(json).unwrap(), Some(action));
    }
}

#[test]
fn an_unknown_type_is_nobodys_action_and_a_wrong_payload_is_an_error() {
    assert_eq!(read(json!({ "type": "counter/divide" })).unwrap(), None);
    assert!(read(json!({ "type": "counter/add", "payload": "two" })).is_err());
    assert!(read(json!({ "type": "counter/scale", "payload": 1 })).is_err());
}
