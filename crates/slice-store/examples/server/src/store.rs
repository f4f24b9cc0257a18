//! The queries and mutations. On the server a fetch calls its function directly, and in the browser over HTTP.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use leptos::prelude::*;
use serde::Serialize;
use slice_store::prelude::*;

use crate::api::{self, Page};

#[derive(Default, Root)]
#[root(services = Census)]
pub struct State {
    queries: Queries,
}

#[derive(Clone, Serialize)]
pub struct Me;

impl Query for Me {
    const NAME: &str = "me";
    type Root = State;
    type Data = String;
    type Error = ServerFnError;

    async fn fetch(self, _: Fetch<Self>) -> Result<String, ServerFnError> {
        api::me().await
    }

    /// Another tab may have switched the visitor. Hydration still does not ask again.
    fn fresh_for(&self) -> Duration {
        Duration::ZERO
    }
}

#[derive(Clone, Serialize)]
pub struct Notes {
    before: Option<u32>,
}

impl Notes {
    pub const NEWEST: Self = Self { before: None };
}

impl Query for Notes {
    const NAME: &str = "notes";
    type Root = State;
    type Data = Page;
    type Error = ServerFnError;

    async fn fetch(self, _: Fetch<Self>) -> Result<Page, ServerFnError> {
        api::notes(self.before).await
    }
}

impl Paged for Notes {
    fn next(&self, page: &Page) -> Option<Self> {
        page.older.map(|id| Self { before: Some(id) })
    }
}

#[derive(Clone, Serialize)]
pub struct SignIn(pub String);

impl Mutation for SignIn {
    const NAME: &str = "sign_in";
    type Root = State;
    type Data = ();
    type Error = ServerFnError;

    async fn run(self, cx: Context<State>) -> Result<(), ServerFnError> {
        api::sign_in(self.0).await?;
        cx.dispatch(QueryAction::Reset);
        Ok(())
    }
}

#[derive(Clone, Serialize)]
pub struct Add(pub String);

impl Mutation for Add {
    const NAME: &str = "add";
    type Root = State;
    type Data = ();
    type Error = ServerFnError;

    /// The server picks the id, so the note shows once it has answered.
    async fn run(self, cx: Context<State>) -> Result<(), ServerFnError> {
        let note = api::add(self.0).await?;
        cx.edit(&Notes::NEWEST, move |page| {
            if !page.notes.contains(&note) {
                page.notes.insert(0, note.clone());
            }
        });
        Ok(())
    }
}

#[derive(Clone, Serialize)]
pub struct Remove(pub u32);

impl Mutation for Remove {
    const NAME: &str = "remove";
    type Root = State;
    type Data = ();
    type Error = ServerFnError;

    /// The note goes at once, and comes back if the request fails.
    async fn run(self, cx: Context<State>) -> Result<(), ServerFnError> {
        let Self(id) = self;
        let without = move |page: &mut Page| page.notes.retain(|note| note.id != id);
        cx.edit_optimistically(AllPages(Notes::NEWEST), without, api::remove(id)).await
    }
}

/// Counts the stores that are alive, for `/stores`. A real app has its clients here.
pub struct Census(());

static STORES: AtomicUsize = AtomicUsize::new(0);

impl Census {
    pub(crate) fn join() -> Self {
        STORES.fetch_add(1, Relaxed);
        Self(())
    }

    #[must_use]
    pub fn count() -> usize {
        STORES.load(Relaxed)
    }
}

impl Drop for Census {
    fn drop(&mut self) {
        STORES.fetch_sub(1, Relaxed);
    }
}
