//! Starting a page before its link is followed. It is a guess, so it spends little.

use std::time::Duration;

use dota::roster::Roster;
use opendota::endpoint::Endpoint;
use opendota::resource::Source;
use slice_store::query::Status;
use slice_store::{Context, Shared, Store, Task, timeout};

use super::App;
use super::api_query::ApiQuery;
use crate::route::{Requests, Route};

/// Of OpenDota, for one link.
const MOST_REQUESTS: usize = 3;
/// A request that no page has wanted by then is aborted, so that a failing one is not tried on and on.
const PATIENCE: Duration = Duration::from_secs(4);

/// Loads the code of the page at `route`, and starts its first requests.
pub async fn prefetch_page(store: Store<App>, route: Route) {
    if let Ok(code) = route.page().section.code().await {
        (code.prefetch)(&route, &mut Prefetch { store, requests_left: MOST_REQUESTS });
    }
    if let Some(tabs) = route.page().tab_section {
        let _ = tabs.code().await;
    }
}

pub struct Prefetch {
    store: Store<App>,
    requests_left: usize,
}

impl Prefetch {
    pub fn roster(&self) -> Shared<Roster> {
        self.store.select(|app| app.heroes.roster.clone())
    }

    fn may_ask(&mut self, source: Source) -> bool {
        if source != Source::OpenDota {
            return true;
        }
        let may_ask = self.requests_left > 0 && self.store.services().client.has_requests_to_spare();
        self.requests_left -= usize::from(may_ask);
        may_ask
    }

    fn give_up_later(&self, request: Task<()>) {
        self.store.thunk(async move |cx: Context<App>| {
            // To give up on a joined task is to cancel it.
            cx.idle(timeout(cx.clock(), PATIENCE, cx.join(request))).await;
        });
    }
}

impl Requests for Prefetch {
    fn add<E: Endpoint>(&mut self, endpoint: E) {
        let query = ApiQuery(endpoint);
        // Data that is held shows at once, however old, and a failure waits for the page's own Retry.
        let is_new = |app: &App| {
            let Status { is_fetching, fetched_at, .. } = app.queries.status(&query);
            !is_fetching && fetched_at.is_none() && app.queries.error(&query).is_none()
        };
        if !E::IS_WHOLE_HISTORY && !E::IS_COSTLY && self.store.select(is_new) && self.may_ask(E::SOURCE) {
            self.give_up_later(self.store.prefetch(query));
        }
    }

    fn holds<E: Endpoint>(&self, endpoint: E) -> bool {
        self.store.select(|app| app.queries.status(&ApiQuery(endpoint)).fetched_at.is_some())
    }
}
