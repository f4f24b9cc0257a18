use futures_util::FutureExt;
use serde::Serialize;
use slice_store::query::{Mutation, QueryAction};
use slice_store::{Context, Rejection, Standard};

use crate::fixture::ping;
use crate::queries::{Price, Shop, ShopAction, answer, open, shown};
use crate::query_resets::{resetting_by_middleware, resetting_by_saga};

/// Asks the server a negative question, and stores the reply as price 1. A price of 0 signs out first.
#[derive(Clone, Serialize)]
struct SetPrice(i32);

impl Mutation for SetPrice {
    const NAME: &str = "set_price";
    type Root = Shop;
    type Data = i32;
    type Error = String;

    async fn run(self, cx: Context<Shop>) -> Result<i32, String> {
        if self.0 == 0 {
            cx.dispatch(ping(0));
        }
        let price = cx.services().ask(-self.0).await?;
        cx.set_data(&Price(1), price);
        Ok(price)
    }
}

#[test]
fn a_mutations_steps_are_actions_and_its_result_can_be_awaited() {
    let store = open();
    let calls = [store.mutate(SetPrice(20)), store.mutate(SetPrice(30))];
    store.expect_types(&["set_price/pending"; 2]);
    answer(&store, -20, Ok(20));
    answer(&store, -30, Err("no"));
    store.expect_types(&["price/update", "set_price/fulfilled", "set_price/rejected"]);
    assert_eq!(calls.map(|call| call.now_or_never().unwrap()), [Ok(20), Err(Rejection::Failed("no".into()))]);
}

#[test]
fn devtools_sees_the_argument_and_the_result_and_can_read_them_back() {
    let store = open();
    for reply in [Ok(20), Err("no")] {
        store.mutate(SetPrice(20));
        answer(&store, -20, reply);
    }
    let actions = store.take_received();
    let standard: Vec<_> = actions.iter().map(|action| action.to_standard().unwrap()).collect();
    assert_eq!(
        serde_json::to_string(&standard[2]).unwrap(),
        r#"{"type":"set_price/fulfilled","payload":[20],"meta":{"mutation":{"argument":"set_price(20)","request":1}}}"#
    );
    let read: Vec<_> = standard.iter().map(|action| ShopAction::from_standard(action).unwrap().unwrap()).collect();
    assert_eq!(read, actions);
}

#[test]
fn any_failed_request_is_found_by_its_errors_type() {
    let store = open();
    let _watch = store.watch(Price(1));
    store.mutate(SetPrice(20));
    store.mutate(SetPrice(30)).abort("no failure");
    answer(&store, 1, Err("read"));
    answer(&store, -20, Err("write"));
    let actions = store.take_received();
    let of_queries =
        || actions.iter().filter_map(slice_store::matching!(ShopAction::Queries(action) => action.clone()));
    let errors: Vec<_> = of_queries().filter_map(|action| action.failure::<String>().cloned()).collect();
    assert_eq!(errors, ["read", "write"]);
    assert!(of_queries().all(|action| action.failure::<u16>().is_none()));
}

#[test]
fn a_reset_cancels_every_mutation_but_the_one_whose_action_led_to_it() {
    for store in [resetting_by_middleware(), resetting_by_saga()] {
        let other = store.mutate(SetPrice(20));
        let sign_out = store.mutate(SetPrice(0));
        assert_eq!(store.services().open(), [0]);
        answer(&store, 0, Ok(1));
        assert!(matches!(other.now_or_never(), Some(Err(Rejection::Aborted(_)))));
        assert_eq!((sign_out.now_or_never(), shown(&store, 1).0), (Some(Ok(1)), Some(1)));
        store.take_received();
    }
}

#[test]
fn a_task_from_before_a_reset_sends_no_mutation_after_it() {
    let store = open();
    store.thunk(async |cx| {
        let price = cx.services().ask(1).await.unwrap();
        cx.mutate(SetPrice(price));
    });
    store.send(QueryAction::Reset);
    answer(&store, 1, Ok(20));
    assert_eq!(store.services().open(), [0; 0]);
    store.take_received();
}
