//! The app's state: one module for each slice, with its actions, selectors and effects.

pub mod api_query;
pub mod compare;
pub mod draft;
pub mod heroes;
pub mod layout;
pub mod me;
pub mod parsing;
pub mod pools;
pub mod prefetch;
pub mod search;
pub mod storage;
pub mod user;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use slice_store::query::Queries;
use slice_store::router::{Router, RouterAction};
use slice_store::storage::{Document, Storage};
use slice_store::{Builder, Context, Root, Store, matching};

use self::storage::StorageHealthAction;
use crate::api::client::Client;
use crate::config::Config;
use crate::platform::Platform;
use crate::route::Route;

#[derive(Debug, Root, Serialize, Deserialize)]
#[root(services = Services, serde)]
pub struct App {
    pub router: Router<Route>,
    pub queries: Queries,
    #[reacts_to(queries)]
    pub heroes: heroes::Heroes,
    #[reacts_to(queries)]
    pub me: me::Me,
    pub layout: layout::Layout,
    pub storage: storage::StorageHealth,
    #[reacts_to(router)]
    pub user: user::UserState,
    pub sample_names: user::samples::SampleNames,
    pub parsing: parsing::Parsing,
    pub pools: pools::Pools,
    #[reacts_to(router)]
    pub pools_page: pools::PoolsPage,
    #[reacts_to(router)]
    pub search: search::Search,
    #[reacts_to(router)]
    pub compare: compare::Compare,
    #[reacts_to(router, me)]
    pub draft: draft::LastDraft,
}

impl Default for App {
    fn default() -> Self {
        Self {
            router: Router::default(),
            queries: Queries::with_capacity(api_query::CAPACITY),
            heroes: heroes::Heroes::default(),
            me: me::Me::default(),
            layout: layout::Layout::default(),
            storage: storage::StorageHealth::default(),
            user: user::UserState::default(),
            sample_names: user::samples::SampleNames::default(),
            parsing: parsing::Parsing::default(),
            pools: pools::Pools::default(),
            pools_page: pools::PoolsPage::default(),
            search: search::Search::default(),
            compare: compare::Compare::default(),
            draft: draft::LastDraft::default(),
        }
    }
}

/// All that effects may touch.
pub struct Services {
    pub client: Client,
    pub storage: Rc<dyn Storage>,
}

pub fn builder(config: Config, platform: Platform) -> Builder<App> {
    let Platform { http, saved_replies, storage, clock, history } = platform;
    let client = Client::new(config, http, saved_replies, Rc::clone(&storage), Rc::clone(&clock));
    let services = Services { client, storage: Rc::clone(&storage) };
    let pools = pools::document(&services);
    let choice_stored = StorageHealthAction::choice_stored;
    Store::builder(App::default(), services)
        .clock(clock)
        .persist_with::<layout::Layout, _>(Document::new(Rc::clone(&storage), "herodex.layout"), choice_stored)
        .persist_with::<compare::Compare, _>(Document::new(Rc::clone(&storage), "herodex.compare"), choice_stored)
        .persist_with::<me::Me, _>(Document::new(storage, "herodex.me"), choice_stored)
        .persist_with(pools, StorageHealthAction::pools_stored)
        .router::<Route>(history)
        .saga(redirect_home)
        .saga(search::saga)
}

async fn redirect_home(cx: Context<App>) {
    loop {
        cx.take(matching!(AppAction::Router(RouterAction::LocationChanged(Route::Home(_), _)))).await;
        cx.dispatch(RouterAction::replace(Route::heroes()));
    }
}
