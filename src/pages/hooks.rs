//! The store's hooks, as this app uses them.

use leptos::prelude::*;
use slice_store::router::{Router, RouterAction};
use slice_store::{Dispatch, Shared, Slice, use_dispatch, use_selector};

use crate::api::endpoint::Endpoint;
use crate::components::load_state::load_state;
use crate::components::table::Sheet;
use crate::dota::roster::Roster;
use crate::route::Route;
use crate::store::App;
use crate::store::fetch::{NetworkAction, Remotes, Status};
use crate::store::heroes::Heroes;

pub fn use_app_dispatch() -> Dispatch<App> {
    use_dispatch()
}

pub fn use_route<T: Clone + PartialEq + Send + Sync + 'static>(select: fn(&Route) -> T) -> Memo<T> {
    use_selector(move |router: &Router<Route>| select(&router.location))
}

pub fn use_roster() -> Memo<Shared<Roster>> {
    use_selector(|heroes: &Heroes| heroes.roster.clone())
}

/// Edits the current route.
#[derive(Clone, Copy)]
pub struct Navigator(Dispatch<App>);

pub fn use_navigator() -> Navigator {
    Navigator(use_dispatch())
}

impl Navigator {
    /// For a choice that Back should undo.
    pub fn push(self, edit: &dyn Fn(&mut Route)) {
        self.go(RouterAction::push, edit);
    }

    /// For typing and dragging, which would flood the history.
    pub fn replace(self, edit: &dyn Fn(&mut Route)) {
        self.go(RouterAction::replace, edit);
    }

    fn go(self, action: fn(Route) -> RouterAction<Route>, edit: &dyn Fn(&mut Route)) {
        if let Some(mut route) = self.0.store().map(|store| store.select(|app| app.router.location.clone())) {
            edit(&mut route);
            self.0.send(action(route));
        }
    }
}

/// A remote value, split so that a change of status redraws no table.
pub struct Loading<T: Send + Sync + 'static> {
    pub data: Memo<Option<Shared<T>>>,
    pub status: Memo<Status>,
}

impl<T: Send + Sync> Clone for Loading<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Send + Sync> Copy for Loading<T> {}

pub fn use_remote<S: Slice, T: Send + Sync + 'static, const KEPT: usize>(
    field: fn(&S) -> &Remotes<T, KEPT>,
    endpoint: impl Fn() -> Endpoint<T> + Copy + Send + Sync + 'static,
) -> Loading<T> {
    Loading {
        data: use_selector(move |slice| field(slice).data(&endpoint()).cloned()),
        status: use_selector(move |slice| field(slice).status(&endpoint())),
    }
}

impl<T: Send + Sync> Loading<T> {
    /// An empty sheet until the data is there.
    pub fn sheet(self, build: impl Fn(Shared<T>) -> Shared<Sheet> + Send + Sync + 'static) -> Memo<Shared<Sheet>> {
        Memo::new(move |_| self.data.get().map(&build).unwrap_or_default())
    }

    pub fn around(self, subject: &'static str, content: AnyView) -> AnyView {
        with_status(subject, self.status, content)
    }
}

pub fn with_status(subject: &'static str, status: Memo<Status>, content: AnyView) -> AnyView {
    load_state(subject, status, Callback::new(use_app_dispatch().bind(NetworkAction::retry)), content)
}
