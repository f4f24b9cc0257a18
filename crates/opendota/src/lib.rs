//! What Herodex fetches, and how each reply becomes the game's facts. The quirks of the wire end here.
//!
//! Each request is one [`Endpoint`](endpoint::Endpoint), beside the shape of its reply. Most are OpenDota's; [`files`]
//! are the site's own, and [`users`] the user service's. Nothing here sends a request: the app's client does.

#![allow(
    clippy::must_use_candidate,
    clippy::return_self_not_must_use,
    clippy::missing_errors_doc,
    clippy::implicit_hasher,
    reason = "these serve a published API, and only this workspace uses the crate"
)]

pub mod endpoint;
pub mod failure;
pub mod files;
pub mod hero_stats;
pub mod heroes;
pub mod history;
pub mod leagues;
pub mod live;
pub mod matches;
pub mod medals;
pub mod parse;
pub mod peers;
pub mod players;
pub mod reader;
pub mod resource;
pub mod roster;
mod rows;
pub mod scenarios;
pub mod search;
pub mod teams;
#[cfg(any(test, feature = "testing"))]
pub mod testing;
#[cfg(test)]
mod tests;
pub mod url;
pub mod users;
pub mod wire;
