#![expect(deprecated, reason = "released ways are tested too")]

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use futures_channel::oneshot;
use serde::{Deserialize, Serialize};
use slice_store::router::{Location, Router};
use slice_store::{Action, Builder, Lifecycle, Optimistic, Phase, Reacts, RequestId, Root, Store, slice};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Counter {
    pub value: i32,
}

#[slice(serde)]
impl Counter {
    fn add(&mut self, amount: i32) {
        self.value += amount;
    }

    fn scale(&mut self, times: i32, plus: i32, #[meta] _source: &str) {
        self.value = self.value * times + plus;
    }

    fn reset(&mut self) {
        self.value = 0;
    }

    fn ping(&mut self, _number: i32) {}

    #[action(error)]
    fn fail(&mut self, _cause: &str) {}
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Doc {
    pub latest: Option<RequestId>,
    pub loaded: Option<i32>,
    pub text: Optimistic<i32>,
}

pub type Step = Lifecycle<i32, i32, String>;

#[slice(serde)]
impl Doc {
    #[action(staged)]
    fn load(&mut self, step: &Step) {
        match step.stage {
            Phase::Pending => self.latest = Some(step.meta.request),
            _ if self.latest != Some(step.meta.request) => {}
            Phase::Fulfilled(value) => (self.latest, self.loaded) = (None, Some(value)),
            Phase::Rejected(_) => self.latest = None,
        }
    }

    #[action(staged)]
    fn save(&mut self, step: &Step) {
        self.text.apply(step);
    }
}

impl Reacts<CounterAction> for Doc {
    fn react(&mut self, action: &CounterAction) -> bool {
        *action == CounterAction::Reset && self.loaded.take().is_some()
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Path(pub String);

impl Location for Path {
    fn parse(url: &str) -> Self {
        Self(url.into())
    }

    fn url(&self) -> String {
        self.0.clone()
    }
}

#[derive(Clone, Debug, Default, PartialEq, Root, Serialize, Deserialize)]
#[root(services = Server, serde)]
pub struct App {
    pub counter: Counter,
    #[reacts_to(counter)]
    pub doc: Doc,
    pub router: Router<Path>,
}

type Reply = Result<i32, String>;

/// Answers each request when the test says so.
#[derive(Default)]
pub struct Server(RefCell<Vec<(i32, oneshot::Sender<Reply>)>>);

impl Server {
    pub async fn ask(&self, question: i32) -> Reply {
        let (sender, receiver) = oneshot::channel();
        self.0.borrow_mut().push((question, sender));
        receiver.await.unwrap()
    }

    /// Answers the oldest request for `question`, even if its asker has gone.
    pub fn reply(&self, question: i32, reply: Reply) {
        let mut requests = self.0.borrow_mut();
        let position = requests.iter().position(|request| request.0 == question).expect("it was asked");
        let _ = requests.remove(position).1.send(reply);
    }

    /// The questions whose askers still wait.
    pub fn open(&self) -> Vec<i32> {
        self.0.borrow().iter().filter(|request| !request.1.is_canceled()).map(|request| request.0).collect()
    }
}

pub fn answer(store: &Store<App>, question: i32, reply: Reply) {
    wake(store, question, reply);
    store.run_until_stalled();
}

/// The reply has arrived, but its task has not run yet.
pub fn wake(store: &Store<App>, question: i32, reply: Reply) {
    store.services().reply(question, reply);
}

pub fn builder() -> Builder<App> {
    Store::builder(App::default(), Server::default())
}

pub fn value(store: &Store<App>) -> i32 {
    store.select(|app| app.counter.value)
}

pub fn add(amount: i32) -> CounterAction {
    CounterAction::add(amount)
}

pub fn ping(number: i32) -> CounterAction {
    CounterAction::ping(number)
}

pub fn pings(action: &AppAction) -> Option<i32> {
    slice_store::matching!(&AppAction::Counter(CounterAction::Ping { number }) => number)(action)
}

pub fn ms(milliseconds: u64) -> Duration {
    Duration::from_millis(milliseconds)
}

/// Events in the order that they happened.
#[derive(Clone, Default)]
pub struct Log(Rc<RefCell<Vec<String>>>);

impl Log {
    pub fn of_actions(store: &Store<App>) -> Self {
        let log = Self::default();
        let writer = log.clone();
        store.subscribe(move |notice| notice.action.iter().for_each(|action| writer.push(action.type_name()))).keep();
        log
    }

    pub fn push(&self, event: impl std::fmt::Display) {
        self.0.borrow_mut().push(event.to_string());
    }

    pub fn take(&self) -> Vec<String> {
        self.0.take()
    }
}

/// Gives a closure its own clones of the named handles.
#[macro_export]
macro_rules! with {
    ($($name:ident),+ => $closure:expr) => {{ $(let $name = $name.clone();)+ $closure }};
}
