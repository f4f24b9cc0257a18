//! Hero pools. Their actions say what the user meant, so that they can be replayed on another tab's pools.

pub mod file;
mod page;

use std::rc::Rc;
use std::time::Duration;

use dota::pool::{self, LONGEST_NAME, Pool, tidy_name};
pub use page::{Dialog, PoolsPage, PoolsPageAction};
use serde::{Deserialize, Serialize};
use slice_store::query::{Fetch, Query};
use slice_store::storage::{Document, StorageError};
use slice_store::{Context, slice};

use super::{App, Services};
use crate::language::say;

pub const STORAGE_KEY: &str = "herodex.pools";

/// This is a stored format.
#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Pools {
    pub all: Vec<Pool>,
}

#[slice(serde)]
impl Pools {
    fn add(&mut self, pools: Vec<Pool>) {
        for pool in pools {
            pool::merge(&mut self.all, pool);
        }
    }

    /// Only what differs between the two is changed, so another tab's edits of the same pool stay.
    fn edit(&mut self, before: &Pool, after: &Pool) {
        pool::edit(&mut self.all, before, after);
    }

    fn remove(&mut self, name: &str) {
        self.all.retain(|pool| pool.name != name);
    }
}

impl Pools {
    pub fn named(&self, name: &str) -> Option<&Pool> {
        self.all.get(pool::position(&self.all, name)?)
    }

    /// `name` as its pool has it. It is empty if there is no such pool.
    pub fn spelling_of(&self, name: &str) -> String {
        self.named(name).map(|pool| pool.name.clone()).unwrap_or_default()
    }

    fn refusal(&self, before: &Pool, after: &Pool) -> Option<String> {
        if after.name.is_empty() {
            Some(say!(give_pool_name).into())
        } else if after.name.chars().count() > LONGEST_NAME && after.name != before.name {
            Some(say!(name_too_long, longest_name = LONGEST_NAME))
        } else if !pool::can_rename(&self.all, &before.name, &after.name) {
            Some(say!(pool_name_taken, name = after.name))
        } else {
            after.heroes.is_empty().then(|| say!(choose_at_least_one_hero).into())
        }
    }
}

pub fn document(services: &Services) -> Document<Pools> {
    Document::new(Rc::clone(&services.storage), STORAGE_KEY)
}

/// Saves the dialog's pool, or says why not. A new pool was one with no name before.
pub async fn save(cx: Context<App>, before: Pool, mut after: Pool) {
    after.name = tidy_name(&after.name);
    if let Some(reason) = cx.select(|app| app.pools.refusal(&before, &after)) {
        return cx.put(PoolsPageAction::refused(reason)).await;
    }
    cx.dispatch(if before.name.is_empty() { PoolsAction::add(vec![after]) } else { PoolsAction::edit(before, after) });
    cx.put(PoolsPageAction::close()).await;
}

/// The stored texts that could not be read, for the user to download. Its argument is what is wrong now, if anything.
#[derive(Clone, Serialize)]
pub struct UnreadablePools(pub Option<StorageError>);

impl Query for UnreadablePools {
    const NAME: &str = "unreadable_pools";
    const IS_HANDED_OVER: bool = false;
    type Root = App;
    type Data = Vec<String>;
    type Error = ();

    async fn fetch(self, cx: Fetch<Self>) -> Result<Vec<String>, ()> {
        let document = document(cx.services());
        let mut texts = document.set_aside();
        let current = document.text().ok().flatten();
        texts.extend(current.filter(|text| document.decode(text).is_err() && !texts.contains(text)));
        Ok(texts)
    }

    fn fresh_for(&self) -> Duration {
        Duration::ZERO
    }
}

pub async fn discard_set_aside(cx: Context<App>) -> Result<(), StorageError> {
    document(cx.services()).discard_set_aside()?;
    cx.put(slice_store::query::QueryAction::invalidate_all::<UnreadablePools>()).await;
    Ok(())
}
