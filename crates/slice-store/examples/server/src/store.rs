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

pub async fn sign_in(cx: Context<State>, name: String) -> Result<(), ServerFnError> {
    api::sign_in(name).await?;
    cx.dispatch(QueryAction::Reset);
    Ok(())
}

/// The server picks the id, so the note shows once it has answered.
pub async fn add(cx: Context<State>, text: String) -> Result<(), ServerFnError> {
    let note = api::add(text).await?;
    cx.edit(&Notes::NEWEST, move |page| {
        if !page.notes.contains(&note) {
            page.notes.insert(0, note.clone());
        }
    });
    Ok(())
}

/// The note goes at once, and comes back if the request fails.
pub async fn remove(cx: Context<State>, id: u32) -> Result<(), ServerFnError> {
    let without = move |page: &mut Page| page.notes.retain(|note| note.id != id);
    cx.edit_optimistically(AllPages(Notes::NEWEST), without, api::remove(id)).await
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
