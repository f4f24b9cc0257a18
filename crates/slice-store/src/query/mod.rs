//! A cache of server data that is ordinary state.
//!
//! Put one [`Queries`] field in the root. After that a query is one [`Query`] impl, anywhere, and whoever wants its
//! data says so: a component with `use_query`, an effect with [`Context::query`](crate::Context::query), anything else
//! with [`Store::watch`](crate::Store::watch).
//!
//! | When | What happens |
//! |---|---|
//! | A query gets its first watcher | It is fetched, unless its data is fresh. Stale data shows meanwhile. |
//! | It loses its last | Its request is aborted. Its data stays, up to the cache's [capacity](Queries::with_capacity). |
//! | The tab is shown again, or the network is back | Watched queries that are stale or failed are fetched |
//! | Its [interval](Query::refresh_every) passes, or it is invalidated | It is fetched, if it is watched |
//! | The cache is [reset](QueryAction::Reset) | All data goes, and what is watched is fetched |
//! | The cache is [cleared](QueryAction::Clear) | All data goes, and nothing is fetched |
//! | DevTools jumps | Nothing is fetched or evicted until the next action |

mod action;
mod cache;
mod canonical;
mod crossing;
mod definition;
mod edits;
mod eviction;
mod fetch;
mod key;
pub(crate) mod mutation;
mod overlay;
mod paged;
mod reading;
mod requests;
mod reset;
mod runtime;
mod tab;
mod value;
mod watched;
mod writing;

use std::time::Duration;

pub use action::{Progress, QueryAction, Target};
#[cfg(feature = "leptos")]
pub(crate) use cache::Entry;
pub use cache::{Queries, Status};
pub(crate) use definition::Definition;
pub use fetch::Fetch;
pub use key::Key;
pub use mutation::Mutation;
pub use paged::Paged;
pub(crate) use paged::chain;
pub(crate) use runtime::Runtime;
pub use runtime::Watch;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::to_value;
pub use value::Value;
pub use writing::{AllPages, Editable, all_of};

use crate::{Has, JsonError};

/// Something to fetch and cache. A value of the type is the argument, and its JSON is the key.
///
/// ```
/// # use slice_store::{Root, Store, query::{Fetch, Queries, Query}, testing::TestStore};
/// #[derive(Default, Root)]
/// struct App {
///     queries: Queries,
/// }
///
/// #[derive(Clone, serde::Serialize)]
/// struct Greeting(String);
///
/// impl Query for Greeting {
///     const NAME: &str = "greeting";
///     type Root = App;
///     type Data = String;
///     type Error = String;
///
///     async fn fetch(self, _: Fetch<Self>) -> Result<String, String> {
///         Ok(format!("Hello, {}", self.0))
///     }
/// }
///
/// let store = TestStore::new(Store::builder(App::default(), ()));
/// let axe = Greeting("Axe".into());
/// let _watch = store.watch(axe.clone());
/// store.expect_types(&["greeting/request", "greeting/success"]);
/// assert_eq!(*store.select(|app| app.queries.data(&axe)).unwrap(), "Hello, Axe");
/// ```
pub trait Query: Clone + Serialize + 'static {
    /// What its actions are called, as in `todos/request`. No other query of the store may have it.
    const NAME: &'static str;

    /// Whether a streaming server fetches it for the page, and hands it to the browser.
    const IS_HANDED_OVER: bool = true;

    /// Whether its data and error have a JSON form, which DevTools, a server's handover and the comparing of actions
    /// need. Turn this off where none of those is used, and the code for that stays out of the wasm.
    const IS_SERIALISED: bool = true;

    /// The app's state, whose services [`fetch`](Self::fetch) gets.
    type Root: Has<Queries>;
    /// What it gives.
    type Data: Serialize + DeserializeOwned + Send + Sync + 'static;
    /// Why it gave nothing.
    type Error: Clone + Serialize + DeserializeOwned + Send + Sync + 'static;

    /// Gets the data. Aborting drops the future; to stop a browser's request too, give it `cx.abort_signal()`.
    fn fetch(self, cx: Fetch<Self>) -> impl Future<Output = Result<Self::Data, Self::Error>>;

    /// What tells it from other queries of its kind. By default that is its JSON, with the members of maps and of
    /// `HashSet`s sorted.
    ///
    /// serde shows a set as a list, so the default knows one only by its type's name, and misses any other unordered
    /// collection. If there is none in the argument, `serde_json::to_string(self)` gives the same text with less code.
    /// Any other text that differs whenever the data would does as well, such as the request's path.
    ///
    /// # Errors
    /// If the argument has no JSON form.
    fn argument_key(&self) -> Result<String, JsonError> {
        canonical::json(self)
    }

    /// How long data needs no new request. A minute by default.
    fn fresh_for(&self) -> Duration {
        Duration::from_secs(60)
    }

    /// How often to fetch again while it is watched and the tab is shown. Never by default.
    fn refresh_every(&self) -> Option<Duration> {
        None
    }

    /// How long to wait before trying again, after so many failures in a row. By default it gives up at the first.
    ///
    /// During the wait the error shows, with [`Status::retry_at`]. [`Backoff::pause`](crate::Backoff::pause) gives the
    /// usual pauses.
    fn retry_after(&self, error: &Self::Error, failures: u32) -> Option<Duration> {
        let _ = (error, failures);
        None
    }

    /// Whether a refresh has brought nothing new. The cache then keeps `held`, and wakes no reader of the data.
    ///
    /// By default their JSON decides. Write `held == fetched` where that compiles: it is quicker, sees fields that
    /// serde skips, and ignores the order of a `HashSet`.
    fn is_same(held: &Self::Data, fetched: &Self::Data) -> bool {
        matches!((to_value(held), to_value(fetched)), (Ok(held), Ok(fetched)) if held == fetched)
    }

    /// How much of the cache's capacity `data` takes. One by default.
    fn weight(data: &Self::Data) -> usize {
        let _ = data;
        1
    }
}
