//! Edits of cached data. A mutation asks the server a negative question.
#![expect(deprecated, reason = "released ways are tested too")]

use futures_util::FutureExt;
use serde::Serialize;
use slice_store::query::{AllPages, Fetch, Paged, Query, QueryAction, all_of};
use slice_store::{Store, Task};

use crate::queries::{Price, Shop, answer, loaded, open, shown};

fn set_price(store: &Store<Shop>, price: i32) -> Task<bool> {
    store.thunk(async move |cx| {
        cx.edit_optimistically(&Price(1), move |shown| *shown = price, cx.services().ask(-price)).await.is_ok()
    })
}

#[test]
fn an_edit_shows_at_once_and_stays_or_goes_without_a_request() {
    for (reply, left) in [(Ok(0), 20), (Err("no"), 10)] {
        let store = open();
        let _watch = loaded(&store, 1, 10);
        let mutation = set_price(&store, 20);
        assert_eq!(shown(&store, 1).0, Some(20));
        answer(&store, -20, reply);
        assert_eq!((shown(&store, 1).0, mutation.now_or_never()), (Some(left), Some(Ok(reply.is_ok()))));
        store.take_received();
    }
}

#[test]
fn of_two_edits_whose_replies_cross_the_later_wins_and_the_server_is_asked() {
    let store = open();
    let _watch = loaded(&store, 1, 10);
    set_price(&store, 20);
    store.thunk(async |cx| cx.optimistically(&Price(1), |_| 30, cx.services().ask(-30)).await);
    for question in [-30, -20] {
        answer(&store, question, Ok(0));
        assert_eq!(shown(&store, 1).0, Some(30));
    }
    answer(&store, 1, Ok(30));
    store.take_received();
}

#[test]
fn a_refused_edit_survives_neither_in_an_update_made_from_it_nor_in_what_awaited_the_query() {
    let store = open();
    drop(loaded(&store, 1, 10));
    set_price(&store, 20);
    store.send(QueryAction::update(&Price(1), shown(&store, 1).0.unwrap() + 1, 0));
    let awaited = store.thunk(async |cx| *cx.query(Price(1)).await.unwrap());
    answer(&store, -20, Err("no"));
    assert_eq!((shown(&store, 1).0, awaited.now_or_never()), (Some(10), Some(Ok(10))));
    assert!(store.select(|shop| shop.queries.status(&Price(1)).is_invalidated));
    store.take_received();
}

#[test]
fn a_plain_edit_goes_beneath_an_optimistic_one_and_outlasts_its_refusal() {
    let store = open();
    let _watch = loaded(&store, 1, 10);
    set_price(&store, 20);
    store.thunk(async |cx| cx.edit(&Price(1), |price| *price += 1));
    assert_eq!(shown(&store, 1).0, Some(20));
    answer(&store, -20, Err("no"));
    assert_eq!(shown(&store, 1).0, Some(11));
    store.take_received();
}

#[test]
fn a_dropped_mutation_may_have_reached_the_server_so_it_is_asked() {
    let store = open();
    let _watch = loaded(&store, 1, 10);
    set_price(&store, 20).cancel();
    assert_eq!((shown(&store, 1).0, store.services().open()), (Some(10), vec![1]));
    answer(&store, 1, Ok(20));
    store.take_received();
}

/// The server's answer is how many ids there are, from this one up. The next page starts at the next ten.
#[derive(Clone, Serialize)]
struct Ids(i32);

impl Query for Ids {
    const NAME: &str = "ids";
    type Root = Shop;
    type Data = Vec<i32>;
    type Error = String;

    async fn fetch(self, cx: Fetch<Self>) -> Result<Vec<i32>, String> {
        Ok((self.0..self.0 + cx.services().ask(self.0).await?).collect())
    }
}

impl Paged for Ids {
    fn next(&self, _: &Vec<i32>) -> Option<Self> {
        Some(Self((self.0 + 10) % 30))
    }
}

fn ids(store: &Store<Shop>) -> Vec<i32> {
    let pages = [0, 10, 20].map(|first| store.select(|shop| shop.queries.data(&Ids(first))));
    pages.iter().flatten().flat_map(|page| page.iter().copied()).collect()
}

#[test]
fn an_inserted_item_whose_id_the_server_picks_is_there_once_despite_a_refetch() {
    for is_replayed in [false, true] {
        let store = open();
        let _watch = store.watch(Ids(0));
        answer(&store, 0, Ok(1));
        store.thunk(async move |cx| {
            if is_replayed {
                cx.optimistically(&Ids(0), |ids| [ids.as_slice(), &[-1]].concat(), cx.services().ask(-1)).await
            } else {
                cx.edit_optimistically(&Ids(0), |ids| ids.push(-1), cx.services().ask(-1)).await
            }
        });
        store.send(QueryAction::invalidate(&Ids(0)));
        for (question, reply) in [(0, 2), (-1, 0)] {
            answer(&store, question, Ok(reply));
            assert!(is_replayed || ids(&store) == [0, -1]);
        }
        answer(&store, 0, Ok(2));
        assert_eq!(ids(&store), [0, 1]);
        store.take_received();
    }
}

#[test]
fn an_edit_reaches_every_page_and_one_that_came_too_late_is_fetched_again() {
    for (reply, left, asked) in
        [(Ok(0), vec![0, 10, 20, 21], vec![20]), (Err("no"), vec![0, 1, 10, 11, 20, 21], vec![])]
    {
        let store = open();
        let load = |first| (store.watch(Ids(first)), answer(&store, first, Ok(2))).0;
        let pages = [0, 10].map(load);
        store.thunk(async |cx| {
            cx.edit_optimistically(AllPages(Ids(0)), |ids| ids.retain(|id| id % 2 == 0), cx.services().ask(-1))
                .await
                .ok()
        });
        assert_eq!(ids(&store), [0, 10]);
        let late = load(20);
        answer(&store, -1, reply);
        assert_eq!((ids(&store), store.services().open()), (left, asked));
        drop((pages, late));
        store.take_received();
    }
}

#[test]
fn after_a_reset_nothing_from_before_it_shows_or_lands() {
    let store = open();
    drop(loaded(&store, 2, 20));
    let _watches = [loaded(&store, 1, 10), store.watch(Price(3))];
    set_price(&store, 11);
    store.send(QueryAction::Reset);
    answer(&store, 3, Ok(30));
    assert_eq!(([1, 2, 3].map(|id| shown(&store, id).0), store.services().open()), ([None; 3], vec![-11, 1, 3]));
    for (question, reply) in [(3, 300), (1, 100), (-11, 0)] {
        answer(&store, question, Ok(reply));
    }
    assert_eq!([1, 2, 3].map(|id| shown(&store, id).0), [Some(100), None, Some(300)]);
    answer(&store, 1, Ok(100));
    store.take_received();
}

#[test]
fn an_edit_reaches_every_cached_query_of_a_kind_and_no_other() {
    let store = open();
    drop(loaded(&store, 1, 10));
    let _watches = [loaded(&store, 2, 20), store.watch(Ids(0))];
    answer(&store, 0, Ok(1));
    store.thunk(async |cx| {
        cx.edit_optimistically(all_of::<Price>(), |price| *price += 1, cx.services().ask(-1)).await.ok()
    });
    assert_eq!(([1, 2].map(|id| shown(&store, id).0), ids(&store)), ([Some(11), Some(21)], vec![0]));
    answer(&store, -1, Err("no"));
    assert_eq!([1, 2].map(|id| shown(&store, id).0), [Some(10), Some(20)]);
    store.take_received();
}

#[test]
fn a_removed_record_is_not_fetched_for_the_page_that_is_leaving_but_for_the_next() {
    let store = open();
    let leaving = loaded(&store, 1, 10);
    store.send(QueryAction::invalidate(&Price(1)));
    store.send(QueryAction::remove(&Price(1)));
    store.send(QueryAction::Focused);
    assert_eq!((shown(&store, 1).0, store.services().open()), (None, vec![]));
    let next = store.watch(Price(1));
    assert_eq!(store.services().open(), [1]);
    drop((leaving, next));
    store.take_received();
}
