//! The app's state: one module for each slice, with its actions, selectors and effects.

pub mod compare;
pub mod fetch;
pub mod heroes;
pub mod layout;
pub mod me;
pub mod players;
pub mod pools;
pub mod search;
pub mod teams;
pub mod user;

#[cfg(test)]
mod tests;

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use slice_store::router::{History, Router, RouterAction};
use slice_store::storage::{Document, Storage, StorageError};
use slice_store::{Builder, Context, Root, Store, matching};

use crate::api::client::Client;
use crate::route::Route;

#[derive(Debug, Default, Root, Serialize, Deserialize)]
#[root(services = Services, serde)]
pub struct App {
    pub router: Router<Route>,
    pub layout: layout::Layout,
    pub network: fetch::Network,
    pub heroes: heroes::Heroes,
    pub teams: teams::Teams,
    pub players: players::Players,
    #[reacts_to(players)]
    pub me: me::Me,
    pub user: user::UserPage,
    #[reacts_to(router)]
    pub pools: pools::Pools,
    #[reacts_to(router)]
    pub search: search::Search,
    #[reacts_to(router)]
    pub compare: compare::Compare,
}

impl App {
    fn new() -> Self {
        Self { heroes: heroes::Heroes::from_catalog(), ..Self::default() }
    }
}

/// All that effects may touch.
pub struct Services {
    pub client: Client,
    pub storage: Rc<dyn Storage>,
}

pub fn builder(services: Services, history: Rc<dyn History>) -> Builder<App> {
    let not_remembered = |error: StorageError| layout::LayoutAction::not_remembered(error).into();
    let storage = Rc::clone(&services.storage);
    Store::builder(App::new(), services)
        .persist::<layout::Layout>(Document::new(Rc::clone(&storage), "herodex.layout"), not_remembered)
        .persist::<me::Me>(Document::new(storage, "herodex.me"), not_remembered)
        .router::<Route>(history)
        .saga(redirect_home)
        .saga(fetch::saga)
        .saga(user::saga)
        .saga(search::saga)
        .on_build(|store| drop(store.thunk(pools::load)))
}

async fn redirect_home(cx: Context<App>) {
    loop {
        cx.take(matching!(AppAction::Router(RouterAction::LocationChanged(Route::Home, _)))).await;
        cx.dispatch(RouterAction::replace(Route::heroes()));
    }
}

/// Everything that the current page shows. `fetch::saga` keeps just these loaded.
fn needs(app: &App) -> Vec<fetch::Need> {
    let mut needs = Vec::new();
    heroes::needs(app, &mut needs);
    teams::needs(app, &mut needs);
    players::needs(app, &mut needs);
    search::needs(app, &mut needs);
    needs
}
