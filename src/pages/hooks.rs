//! The store's hooks, as this app uses them.

use dota::positions::PositionTable;
use dota::roster::Roster;
use leptos::prelude::*;
use opendota::endpoint::Endpoint;
use opendota::resource::Source;
use slice_store::query::Paged;
use slice_store::router::{Router, RouterAction};
use slice_store::{
    Dispatch, Shared, UsePages, UseQuery, use_dispatch, use_memo, use_pages, use_query_if, use_selector,
};

use crate::api::status::LoadStatus;
use crate::browser::IN_BROWSER;
use crate::components::freshness::count_toward_age;
use crate::components::loading::Loadable;
use crate::components::table::Sheet;
use crate::route::{Page, Route};
use crate::store::App;
use crate::store::api_query::{ApiQuery, CachedReply};
use crate::store::heroes::Heroes;

pub fn use_app_dispatch() -> Dispatch<App> {
    use_dispatch()
}

pub fn use_route<T: Clone + PartialEq + Send + Sync + 'static>(select: fn(&Route) -> T) -> Memo<T> {
    use_selector(move |router: &Router<Route>| select(&router.location))
}

/// A part of the address of the page `P`. While another page is coming, it is the default.
pub fn use_address<P: Page, T: Clone + Default + PartialEq + Send + Sync + 'static>(
    select: impl Fn(&P) -> T + 'static,
) -> Memo<T> {
    use_selector(move |router: &Router<Route>| P::of(&router.location).map(&select).unwrap_or_default())
}

pub fn use_roster() -> Memo<Shared<Roster>> {
    use_selector(|heroes: &Heroes| heroes.roster.clone())
}

pub fn use_positions() -> Memo<Shared<PositionTable>> {
    use_selector(|heroes: &Heroes| heroes.positions.clone())
}

#[derive(Clone, Copy)]
pub struct Navigator(Dispatch<App>);

pub fn use_navigator() -> Navigator {
    Navigator(use_dispatch())
}

impl Navigator {
    /// For a choice that Back should undo.
    pub fn push(self, to: impl Into<Route>) {
        self.0.send(RouterAction::push(to.into()));
    }

    /// For typing and dragging, which would flood the history.
    pub fn replace(self, to: impl Into<Route>) {
        self.0.send(RouterAction::replace(to.into()));
    }
}

/// An endpoint's query. It converts into the [`Loadable`] that `<Loading>` shows.
pub struct Api<E> {
    query: UseQuery<ApiQuery<E>>,
    pub request: Loadable,
}

pub fn use_api<E: Endpoint>(endpoint: impl Fn() -> E + 'static) -> Api<E> {
    use_api_if(move || Some(endpoint()))
}

pub fn use_api_if<E: Endpoint>(endpoint: impl Fn() -> Option<E> + 'static) -> Api<E> {
    let may_ask = IN_BROWSER || E::IS_IN_SNAPSHOT || E::SOURCE == Source::Bundled;
    let query = use_query_if(move || endpoint().filter(|_| may_ask).map(ApiQuery));
    Api::new(query, move || query.data().map_or(0, |reply| reply.skipped_rows))
}

/// A list that comes a page at a time, and its request as a whole.
pub fn use_api_pages<E: Endpoint>(first: E) -> (UsePages<ApiQuery<E>>, Api<E>)
where
    ApiQuery<E>: Paged<Data = CachedReply<E::Data>>,
{
    let list = use_pages(move || ApiQuery(first.clone()));
    (list, Api::new(list.query, move || list.pages().iter().map(|page| page.skipped_rows).sum()))
}

impl<E: Endpoint> Api<E> {
    fn new(query: UseQuery<ApiQuery<E>>, skipped_rows: impl Fn() -> u32 + Send + Sync + 'static) -> Self {
        let status = use_memo(move || {
            let status = query.status();
            LoadStatus {
                is_fetching: status.is_fetching,
                has_data: query.data().is_some(),
                // Bytes that are arriving say more than the last failure.
                failure: query.error().filter(|_| status.received.is_none()),
                retry_at: status.retry_at,
                fetched_at: status.fetched_at,
                received_bytes: status.received,
                skipped_rows: skipped_rows(),
            }
        });
        let request = Loadable { status, refresh: Callback::new(move |()| query.refresh()) };
        if E::SOURCE == Source::OpenDota {
            count_toward_age(request);
        }
        Self { query, request }
    }

    pub fn data(self) -> Option<Shared<E::Data>> {
        self.query.data().map(|reply| reply.value.clone())
    }

    pub fn status(self) -> LoadStatus {
        self.request.status.get()
    }

    /// An empty sheet until the data is there.
    pub fn sheet(
        self,
        build: impl Fn(Shared<E::Data>) -> Shared<Sheet> + Send + Sync + 'static,
    ) -> Memo<Shared<Sheet>> {
        use_memo(move || self.data().map(&build).unwrap_or_default())
    }
}

impl<E> From<Api<E>> for Loadable {
    fn from(api: Api<E>) -> Self {
        api.request
    }
}

impl<E> Clone for Api<E> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<E> Copy for Api<E> {}
