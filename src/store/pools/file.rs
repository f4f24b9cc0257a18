//! Pools from a file.

use dota::pool::{self, Pool};
use dota::roster::Roster;
use opendota::files::glossary::HeroGlossary;
use slice_store::Context;

use super::{Dialog, PoolsAction, PoolsPageAction};
use crate::files::{self, Contents};
use crate::format::{commas, paragraph};
use crate::language::say;
use crate::store::App;
use crate::store::api_query::ApiQuery;
use crate::words::Titled;

const MOST_NAMES_LISTED: usize = 50;
const MOST_CANDIDATES: usize = 5;

/// Adds the pools of an export. Of the game's grids, the user chooses first.
pub async fn import(cx: Context<App>, size: f64, read: impl Future<Output = Option<Vec<u8>>>) {
    match files::bytes_of(size, read).await.and_then(|bytes| files::contents(&bytes)) {
        Ok(Contents::Pools(pools)) => add(cx, pools).await,
        Ok(Contents::Grids(grids)) => cx.dispatch(PoolsPageAction::open(Dialog::ChooseCategories(grids))),
        Err(reason) => cx.dispatch(PoolsPageAction::import_failed(paragraph([reason, say!(nothing_imported).into()]))),
    }
}

/// Adds pools whose heroes are written in any way, and reports on it.
pub async fn add(cx: Context<App>, incoming: Vec<Pool>) {
    // If it cannot be had, the report names what was not understood without it.
    if !incoming.iter().flat_map(|pool| &pool.heroes).all(|name| name.is_ascii()) {
        let _ = cx.query(ApiQuery(HeroGlossary)).await;
    }
    let roster = cx.select(|app| app.heroes.roster.clone());
    let mut pools = Vec::new();
    let mut unknown = Vec::new();
    let mut skipped = Vec::new();
    for Pool { name, heroes } in &incoming {
        let name = Some(pool::tidy_name(name)).filter(|name| !name.is_empty()).unwrap_or_else(|| "Imported".into());
        let mut pool = Pool { name, heroes: Vec::new() };
        unknown.extend(pool.add(&roster, heroes.iter().map(String::as_str)));
        if pool.heroes.is_empty() && !heroes.is_empty() {
            skipped.push(say!(pool_skipped, name = pool.name));
        } else {
            pools.push(pool);
        }
    }
    let mut trial = cx.select(|app| app.pools.all.clone());
    let added = pools.iter().filter(|pool| pool::merge(&mut trial, Pool::clone(pool))).count();
    let already_here = pools.len() - added;
    cx.dispatch(PoolsAction::add(pools));

    let mut report = vec![say!(pools_imported, pools = added)];
    if already_here > 0 {
        report.push(say!(pools_already_here, pools = already_here));
    }
    report.extend(skipped);
    if !unknown.is_empty() {
        report.push(unknown_names(&unknown, &roster));
    }
    cx.dispatch(PoolsPageAction::close());
    cx.put(PoolsPageAction::succeeded(paragraph(report))).await;
}

/// Each with the heroes that it could mean.
pub fn unknown_names(names: &[String], roster: &Roster) -> String {
    let described = |name: &String| match roster.resolve(name).err().unwrap_or_default() {
        heroes if heroes.is_empty() => name.clone(),
        heroes => {
            let shown: Vec<_> = heroes.iter().take(MOST_CANDIDATES).map(|hero| hero.title()).collect();
            let is_whole = shown.len() == heroes.len();
            let heroes = shown.into_iter().reduce(|most, last| say!(list_or, most, last)).unwrap_or_default();
            if is_whole {
                say!(name_with_candidates, name, heroes)
            } else {
                say!(name_with_more_candidates, name, heroes)
            }
        }
    };
    let (listed, rest) = names.split_at(names.len().min(MOST_NAMES_LISTED));
    let names = commas(&listed.iter().map(described).collect::<Vec<_>>());
    if rest.is_empty() { say!(names_unknown, names) } else { say!(names_unknown_and_more, names, more = rest.len()) }
}
