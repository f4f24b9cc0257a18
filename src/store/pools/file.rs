//! Pools from a file.

use slice_store::Context;

use super::{Dialog, PoolsAction, PoolsPageAction};
use crate::dota::pool::{self, Pool};
use crate::dota::roster::Roster;
use crate::files::{self, Contents};
use crate::format::counted;
use crate::store::App;

const MOST_NAMES_LISTED: usize = 50;
const MOST_CANDIDATES: usize = 5;

/// Adds the pools of an export. Of the game's grids, the user chooses first.
pub async fn import(cx: Context<App>, size: f64, read: impl Future<Output = Option<Vec<u8>>>) {
    match files::bytes_of(size, read).await.and_then(|bytes| files::contents(&bytes)) {
        Ok(Contents::Pools(pools)) => add(cx, pools).await,
        Ok(Contents::Grids(grids)) => cx.dispatch(PoolsPageAction::open(Dialog::ChooseCategories(grids))),
        Err(reason) => cx.dispatch(PoolsPageAction::import_failed(reason + " Nothing was imported.")),
    }
}

/// Adds pools whose heroes are written in any way, and reports on it.
pub async fn add(cx: Context<App>, incoming: Vec<Pool>) {
    let roster = cx.select(|app| app.heroes.roster.clone());
    let (mut pools, mut unknown) = (Vec::new(), Vec::new());
    for Pool { name, heroes } in &incoming {
        let name = Some(pool::tidy_name(name)).filter(|name| !name.is_empty()).unwrap_or_else(|| "Imported".into());
        let mut pool = Pool { name, heroes: Vec::new() };
        unknown.extend(pool.add(&roster, heroes.iter().map(String::as_str)));
        pools.push(pool);
    }
    let mut trial = cx.select(|app| app.pools.all.clone());
    let added = pools.iter().filter(|pool| pool::merge(&mut trial, Pool::clone(pool))).count();
    cx.dispatch(PoolsAction::add(pools));

    let mut report = vec![format!("Imported {}.", counted(added, "pool", "pools"))];
    if added < incoming.len() {
        report.push(format!("{} already here.", counted(incoming.len() - added, "was", "were")));
    }
    if !unknown.is_empty() {
        report.push(unknown_names(&unknown, &roster));
    }
    cx.dispatch(PoolsPageAction::close());
    cx.put(PoolsPageAction::succeeded(report.join(" "))).await;
}

/// Each with the heroes that it could mean.
pub fn unknown_names(names: &[String], roster: &Roster) -> String {
    let described = |name: &String| match roster.resolve(name).err().unwrap_or_default() {
        heroes if heroes.is_empty() => name.clone(),
        heroes => {
            let shown: Vec<_> = heroes.iter().take(MOST_CANDIDATES).map(|hero| hero.name.as_str()).collect();
            format!("{name} ({}{}?)", shown.join(" or "), if heroes.len() > shown.len() { " or another" } else { "" })
        }
    };
    let (listed, rest) = names.split_at(names.len().min(MOST_NAMES_LISTED));
    let more = if rest.is_empty() { String::new() } else { format!(" and {} more", rest.len()) };
    format!("Not recognised as one hero: {}{more}.", listed.iter().map(described).collect::<Vec<_>>().join(", "))
}
