//! Hero pools. Storage is the authority: each thunk rereads it before it writes, so tabs cannot undo each other.

pub mod file;

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use slice_store::router::RouterAction;
use slice_store::storage::{Document, StorageError};
use slice_store::{Context, Reacts, slice};

use super::{App, Services};
use crate::dota::pool::{LONGEST_NAME, Pool, tidy_name};
use crate::route::Route;

pub const STORAGE_KEY: &str = "herodex.pools";

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Pools {
    pub all: Vec<Pool>,
    /// Why storage could not be read.
    pub problem: Option<StorageError>,
    /// Stored texts that could not be read, kept for the user to download.
    pub unreadable: Vec<String>,
    pub dialog: Option<Dialog>,
    pub dialog_error: Option<String>,
    /// How the last import ended.
    pub import: Option<Result<String, String>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Dialog {
    /// A new pool is one with no name yet.
    Edit(Pool),
    Remove(String),
}

#[slice(serde)]
impl Pools {
    fn loaded(&mut self, pools: Vec<Pool>, problem: Option<StorageError>, unreadable: Vec<String>) {
        (self.all, self.problem, self.unreadable) = (pools, problem, unreadable);
    }

    fn open(&mut self, dialog: Dialog) {
        (self.dialog, self.dialog_error) = (Some(dialog), None);
    }

    fn close(&mut self) {
        (self.dialog, self.dialog_error) = (None, None);
    }

    #[action(error)]
    fn refused(&mut self, reason: String) {
        self.dialog_error = Some(reason);
    }

    fn imported(&mut self, report: String) {
        self.import = Some(Ok(report));
    }

    #[action(error)]
    fn import_failed(&mut self, reason: String) {
        self.import = Some(Err(reason));
    }
}

impl Pools {
    pub fn named(&self, name: &str) -> Option<&Pool> {
        self.all.iter().find(|pool| pool.is_named(name))
    }
}

/// Leaving the page closes its dialog and forgets its report.
impl Reacts<RouterAction<Route>> for Pools {
    fn react(&mut self, action: &RouterAction<Route>) -> bool {
        matches!(action, RouterAction::LocationChanged(..))
            && (self.dialog.take().is_some() | self.import.take().is_some())
    }
}

pub fn document(services: &Services) -> Document<Vec<Pool>> {
    Document::new(Rc::clone(&services.storage), STORAGE_KEY)
}

/// Reads storage: at the start, after a write, and when another tab has written.
pub async fn load(cx: Context<App>) {
    let document = document(cx.services());
    let (stored, mut unreadable) = (document.load(), document.set_aside());
    let problem = stored.as_ref().err().copied();
    unreadable.extend(problem.and_then(|_| document.text().ok()?).filter(|text| !unreadable.contains(text)));
    cx.put(PoolsAction::loaded(stored.ok().flatten().unwrap_or_default(), problem, unreadable)).await;
}

/// Saves `pool` in place of the one called `original`, or as a new one.
pub async fn save(cx: Context<App>, original: String, mut pool: Pool) {
    pool.name = tidy_name(&pool.name);
    let saved = edit(&cx, &mut |pools| {
        let position = pools.iter().position(|other| other.is_named(&original));
        let namesake = pools.iter().position(|other| other.is_named(&pool.name));
        if pool.name.is_empty() {
            return Err("Give the pool a name.".into());
        } else if pool.name.chars().count() > LONGEST_NAME && pool.name != original {
            return Err(format!("A name has at most {LONGEST_NAME} characters."));
        } else if namesake.is_some() && namesake != position {
            return Err(format!("There is already a pool called “{}”.", pool.name));
        } else if pool.heroes.is_empty() {
            return Err("Choose at least one hero.".into());
        }
        match position {
            Some(position) => pools[position] = pool.clone(),
            None => pools.push(pool.clone()),
        }
        Ok(())
    });
    finish(cx, saved).await;
}

pub async fn remove(cx: Context<App>, name: String) {
    let removed = edit(&cx, &mut |pools| {
        pools.retain(|pool| !pool.is_named(&name));
        Ok(())
    });
    finish(cx, removed).await;
}

async fn finish(cx: Context<App>, outcome: Result<(), String>) {
    cx.dispatch(outcome.map_or_else(PoolsAction::refused, |()| PoolsAction::close()));
    load(cx).await;
}

fn edit(cx: &Context<App>, change: &mut dyn FnMut(&mut Vec<Pool>) -> Result<(), String>) -> Result<(), String> {
    let document = document(cx.services());
    let mut pools = document.load().ok().flatten().unwrap_or_default();
    change(&mut pools)?;
    document.save(&pools).map_err(|error| format!("Nothing was saved: {error}."))
}
