//! The game and its figures. Nothing here knows of the browser, the wire or the store.

pub mod ability;
mod choice;
pub mod dates;
pub mod draft;
pub mod grid;
pub mod hero;
pub mod history;
pub mod ids;
pub mod item;
pub mod live;
pub mod matches;
pub mod matchup;
pub mod meta;
pub mod modes;
pub mod names;
pub mod notes;
pub mod pairs;
pub mod player;
pub mod pool;
pub mod record;
pub mod roster;
pub mod scenarios;
pub mod scope;
pub mod series;
pub mod shop;
pub mod side;
pub mod spelling;
pub mod stats;
pub mod steam;
pub mod team;

#[cfg(test)]
mod tests;

pub use choice::Choice;
pub(crate) use choice::choice;
