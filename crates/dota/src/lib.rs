//! The game and its figures. Nothing here knows of a language, a reply or a view.

#![allow(
    clippy::must_use_candidate,
    clippy::return_self_not_must_use,
    clippy::missing_errors_doc,
    clippy::implicit_hasher,
    reason = "these serve a published API, and only this workspace uses the crate"
)]

pub mod ability;
pub mod builds;
mod choice;
pub mod dates;
pub mod draft;
pub mod grid;
pub mod hero;
pub mod history;
pub mod ids;
pub mod item;
pub mod item_search;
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
pub mod positions;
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

pub use choice::Choice;
