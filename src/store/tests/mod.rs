//! Reducers and effects, on a fake network, storage and clock.

mod fetching;
mod parsing;
mod pools;
mod preferences;
mod user;

use std::cell::RefCell;
use std::collections::HashMap;
use std::ops::Deref;
use std::rc::Rc;
use std::time::Duration;

use futures_channel::oneshot;
use futures_util::future::LocalBoxFuture;
use opendota::endpoint::Endpoint;
use opendota::failure::Cause;
use slice_store::query::Watch;
use slice_store::router::{Location, MemoryHistory, RouterAction};
use slice_store::storage::MemoryStorage;
use slice_store::testing::{FakeClock, TestStore};

use super::api_query::ApiQuery;
use super::{App, builder};
use crate::api::http::{Http, Method, Reply, Request, SavedReplies};
use crate::config::Config;
use crate::platform::Platform;
use crate::route::Route;

/// 12:00:20 UTC.
const START: u64 = 20_000 * 86_400_000 + 43_220_000;

type Pending = (String, oneshot::Sender<Result<Reply, Cause>>);

/// What outlasts a page load.
#[derive(Default)]
struct World {
    storage: Rc<MemoryStorage>,
    saved: RefCell<HashMap<String, (String, u64)>>,
    sent: RefCell<Vec<String>>,
    pending: RefCell<Vec<Pending>>,
}

impl Http for World {
    fn send<'a>(&'a self, Request { url, method, .. }: Request<'a>) -> LocalBoxFuture<'a, Result<Reply, Cause>> {
        if let Some(file) = url.strip_prefix("bundled") {
            let body = std::fs::read_to_string(format!("public/data{file}")).unwrap();
            return Box::pin(async { Ok(Reply { status: 200, body }) });
        }
        let request = match method {
            Method::Get => url.into(),
            Method::Post => format!("POST {url}"),
            Method::Put(json) => format!("PUT {url} {json}"),
        };
        let (sender, receiver) = oneshot::channel();
        self.sent.borrow_mut().push(request.clone());
        self.pending.borrow_mut().push((request, sender));
        Box::pin(async { receiver.await.unwrap() })
    }
}

impl SavedReplies for World {
    fn get<'a>(&'a self, url: &'a str) -> LocalBoxFuture<'a, Option<(String, u64)>> {
        Box::pin(async move { self.saved.borrow().get(url).cloned() })
    }

    fn put(&self, url: String, body: String, fetched_at: u64) {
        self.saved.borrow_mut().insert(url, (body, fetched_at));
    }
}

/// One tab.
struct Tab {
    store: TestStore<App>,
    world: Rc<World>,
    history: Rc<MemoryHistory>,
    watches: RefCell<Vec<Watch>>,
}

impl Tab {
    fn open(url: &str) -> Self {
        Self::open_in(&Rc::default(), url, START, None)
    }

    fn open_in(world: &Rc<World>, url: &str, now: u64, user_url: Option<&str>) -> Self {
        let config = Config {
            data_url: "bundled".into(),
            user_url: user_url.map(String::from),
            requests_per_minute: 55,
            ..Config::default()
        };
        let clock = FakeClock::at(now);
        let history = Rc::new(MemoryHistory::new(url));
        let platform = Platform {
            http: world.clone(),
            saved_replies: world.clone(),
            storage: world.storage.clone(),
            clock: clock.clone(),
            history: history.clone(),
        };
        let store = TestStore::with_clock(builder(config, platform), clock);
        Self { store, world: world.clone(), history, watches: RefCell::default() }
    }

    /// As a component of the page would.
    fn need(&self, endpoint: impl Endpoint) {
        self.watches.borrow_mut().push(self.watch(ApiQuery(endpoint)));
    }

    fn go(&self, url: &str) {
        self.watches.take();
        self.send(RouterAction::push(Route::parse(url)));
    }

    fn wait(&self, seconds: u64) {
        self.advance(Duration::from_secs(seconds));
    }

    /// The requests that are neither answered nor aborted.
    fn in_flight(&self) -> Vec<String> {
        self.world
            .pending
            .borrow()
            .iter()
            .filter(|pending| !pending.1.is_canceled())
            .map(|pending| pending.0.clone())
            .collect()
    }

    fn times_sent(&self, request: &str) -> usize {
        self.world.sent.borrow().iter().filter(|sent| sent.starts_with(request)).count()
    }

    fn settle(&self, request: &str, outcome: Result<Reply, Cause>) {
        let position = self.world.pending.borrow().iter().rposition(|pending| pending.0.starts_with(request));
        let _ = self.world.pending.borrow_mut().remove(position.expect("it was sent")).1.send(outcome);
        self.run_until_stalled();
    }

    fn reply(&self, request: &str, status: u16, body: &str) {
        self.settle(request, Ok(Reply { status, body: body.into() }));
    }
}

impl Deref for Tab {
    type Target = TestStore<App>;

    fn deref(&self) -> &TestStore<App> {
        &self.store
    }
}

/// Leaving the page must end all work: the test store fails the test otherwise.
impl Drop for Tab {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            self.go("/nowhere");
            self.take_received();
        }
    }
}
