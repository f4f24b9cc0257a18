//! The crate's reasoning, on the catalog's heroes and on decoded replies.

mod accounts;
mod builds;
mod combat;
mod fights;
mod heroes;
mod history;
mod items;
mod live;
mod match_positions;
mod match_properties;
mod matches;
mod pools;
mod positions;
mod rates;
mod search;
mod series;

use dota::roster::Roster;
use opendota::roster::CATALOG;

fn roster() -> Roster {
    Roster::new(&CATALOG, &[])
}
