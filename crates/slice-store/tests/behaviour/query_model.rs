//! Random use of the cache, against a server that handles requests and delivers replies in any order.
//!
//! The model is that server. Each query's value is a list of numbers, and no number is used twice.
#![expect(deprecated, reason = "released ways are tested too")]

use std::cell::{Cell, RefCell};
use std::collections::HashSet;

use fastrand::Rng;
use futures_channel::oneshot;
use serde::Serialize;
use slice_store::query::{Fetch, Key, Queries, Query, QueryAction, Target, Watch};
use slice_store::testing::TestStore;
use slice_store::{Context, Root, Store, Task};

use crate::fixture::ms;

const LISTS: usize = 3;
type Reply = Result<Vec<u32>, ()>;

#[derive(Root)]
#[root(services = Server)]
struct App {
    queries: Queries,
}

#[derive(Clone, Serialize)]
struct List(usize);

impl Query for List {
    const NAME: &str = "list";
    type Root = App;
    type Data = Vec<u32>;
    type Error = ();

    async fn fetch(self, cx: Fetch<Self>) -> Reply {
        cx.services().ask(self.0, None).await
    }
}

type Caller = oneshot::Sender<Reply>;

#[derive(Default)]
struct Server {
    lists: RefCell<[Vec<u32>; LISTS]>,
    /// A list, and the number to push to it, if any.
    requests: RefCell<Vec<(usize, Option<u32>, Caller)>>,
    /// Each with the number that it refuses, if any.
    replies: RefCell<Vec<(Reply, Option<u32>, Caller)>>,
    /// Those whose refusal has been delivered.
    refused: RefCell<HashSet<u32>>,
    last_number: Cell<u32>,
}

impl Server {
    async fn ask(&self, list: usize, push: Option<u32>) -> Reply {
        let (sender, reply) = oneshot::channel();
        self.requests.borrow_mut().push((list, push, sender));
        reply.await.unwrap()
    }

    fn push(&self, list: usize, number: u32) -> Vec<u32> {
        self.lists.borrow_mut()[list].push(number);
        self.lists.borrow()[list].clone()
    }

    fn handle_one(&self, random: &mut Rng) {
        let Some((list, push, sender)) = take_any(&self.requests, random) else { return };
        let (reply, refused) = match push {
            // Whoever drops a mutation cannot know if it was handled before. One that is handled later is a change
            // that nobody announces, which no cache can see.
            Some(_) if sender.is_canceled() => return,
            _ if random.u8(..4) == 0 => (Err(()), push),
            Some(number) => (Ok(self.push(list, number)), None),
            None => (Ok(self.lists.borrow()[list].clone()), None),
        };
        self.replies.borrow_mut().push((reply, refused, sender));
    }

    fn deliver_one(&self, random: &mut Rng) {
        if let Some((reply, refused, sender)) = take_any(&self.replies, random) {
            self.refused.borrow_mut().extend(refused);
            let _ = sender.send(reply);
        }
    }

    fn is_quiet(&self) -> bool {
        self.requests.borrow().is_empty() && self.replies.borrow().is_empty()
    }
}

fn take_any<T>(items: &RefCell<Vec<T>>, random: &mut Rng) -> Option<T> {
    let position = random.choice(0..items.borrow().len())?;
    Some(items.borrow_mut().swap_remove(position))
}

async fn push(cx: Context<App>, list: usize, number: u32, is_replayed: bool) {
    let mutation = cx.services().ask(list, Some(number));
    let _refusal = if is_replayed {
        cx.optimistically(&List(list), move |numbers| [numbers, &[number][..]].concat(), mutation).await
    } else {
        cx.edit_optimistically(&List(list), move |numbers| numbers.push(number), mutation).await
    };
}

struct Run {
    store: TestStore<App>,
    random: Rng,
    watches: RefCell<Vec<(usize, Watch)>>,
    mutations: RefCell<Vec<Task<()>>>,
}

impl Run {
    fn act(&mut self) {
        let Self { store, random, watches, mutations } = self;
        let (server, list) = (store.services(), random.usize(..LISTS));
        let number = server.last_number.replace(server.last_number.get() + 1);
        match random.u8(..32) {
            0..3 => watches.borrow_mut().push((list, store.watch(List(list)))),
            3..5 => drop(take_any(watches, random)),
            5..7 => {
                server.push(list, number);
                store.send(QueryAction::invalidate(&List(list)));
            }
            7 => store.send(QueryAction::Invalidate(Target::Everything)),
            8..10 => drop(store.thunk(async move |cx| cx.set_data(&List(list), cx.services().push(list, number)))),
            10..14 => mutations.borrow_mut().push(store.thunk(|cx| push(cx, list, number, random.bool()))),
            14 => take_any(mutations, random).iter().for_each(Task::cancel),
            15 => store.send(QueryAction::Evict(vec![Key::of(&List(list))])),
            16 => drop(store.prefetch(List(list))),
            17 if random.u8(..4) == 0 => store.send(QueryAction::Reset),
            17..19 => store.advance(ms(random.u64(..1500))),
            19..26 => server.handle_one(random),
            _ => server.deliver_one(random),
        }
    }

    fn shown(&self, list: usize) -> Vec<u32> {
        self.store.select(|app| app.queries.data(&List(list))).as_deref().cloned().unwrap_or_default()
    }

    fn check_that_nothing_refused_shows(&self, seed: u64) {
        let refused = self.store.services().refused.borrow();
        assert!((0..LISTS).flat_map(|list| self.shown(list)).all(|number| !refused.contains(&number)), "seed {seed}");
    }

    /// What has failed is asked for again, and nothing else.
    fn come_to_rest(&mut self) {
        loop {
            let has_failed = |list: &List| self.store.select(|app| app.queries.error(list).is_some());
            if self.store.services().is_quiet() {
                (0..LISTS)
                    .map(List)
                    .filter(has_failed)
                    .for_each(|list| self.store.send(QueryAction::invalidate(&list)));
            }
            if self.store.services().is_quiet() {
                return;
            }
            self.store.services().handle_one(&mut self.random);
            self.store.services().deliver_one(&mut self.random);
        }
    }
}

#[test]
fn once_all_is_quiet_every_watched_query_holds_the_servers_value_and_no_task_is_left() {
    for seed in 0..2000 {
        let builder = Store::builder(App { queries: Queries::with_capacity(1) }, Server::default());
        let (watches, mutations) = Default::default();
        let mut run = Run { store: TestStore::new(builder), random: Rng::with_seed(seed), watches, mutations };
        for _ in 0..run.random.u8(..80) {
            run.act();
            run.check_that_nothing_refused_shows(seed);
        }
        run.come_to_rest();
        for (list, _) in run.watches.borrow().iter() {
            assert_eq!(run.shown(*list), run.store.services().lists.borrow()[*list], "seed {seed}");
        }
        assert_eq!(run.store.running_tasks(), 0, "seed {seed}");
        run.watches.take();
        run.store.take_received();
    }
}
