use std::time::Duration;

use serde::Serialize;
use slice_store::Backoff;
use slice_store::query::{Fetch, Query};

use crate::fixture::ms;
use crate::queries::{Shop, answer, open};

#[derive(Clone, Serialize)]
struct Flaky;

impl Query for Flaky {
    const NAME: &str = "flaky";
    type Root = Shop;
    type Data = i32;
    type Error = String;

    async fn fetch(self, cx: Fetch<Self>) -> Result<i32, String> {
        cx.services().ask(0).await
    }

    fn retry_after(&self, error: &String, failures: u32) -> Option<Duration> {
        Backoff::default().pause(failures).filter(|_| error == "busy")
    }
}

#[test]
fn a_query_tries_again_after_growing_pauses_and_then_gives_up() {
    let store = open();
    let _watch = store.watch(Flaky);
    for (pause, until) in [(1000, 1000), (2000, 3000), (4000, 7000)] {
        answer(&store, 0, Err("busy"));
        store.advance(ms(pause - 1));
        assert_eq!(store.select(|shop| shop.queries.status(&Flaky).retry_at), Some(until));
        assert_eq!(store.services().open(), [0; 0]);
        store.advance(ms(1));
    }
    answer(&store, 0, Err("busy"));
    store.expect_types(&["flaky/request", "flaky/waiting", "flaky/waiting", "flaky/waiting", "flaky/error"]);
}

#[test]
fn retrying_ends_at_a_success_at_an_error_that_will_not_pass_or_when_the_watcher_leaves() {
    for (reply, last) in [(Some(Ok(1)), "flaky/success"), (Some(Err("gone")), "flaky/error"), (None, "flaky/cancel")] {
        let store = open();
        let watch = store.watch(Flaky);
        answer(&store, 0, Err("busy"));
        if let Some(reply) = reply {
            store.advance(ms(1000));
            answer(&store, 0, reply);
        }
        drop(watch);
        store.advance(ms(60_000));
        store.expect_types(&["flaky/request", "flaky/waiting", last]);
    }
}

#[test]
fn no_pause_is_longer_than_the_longest() {
    let patient = Backoff { retries: u32::MAX, ..Backoff::default() };
    assert_eq!([5, 6, u32::MAX].map(|failures| patient.pause(failures)), [16, 30, 30].map(|s| Some(ms(s * 1000))));
}
