//! OpenDota's endpoints. Each is one [`Endpoint`](super::endpoint::Endpoint), beside the shape of its reply.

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
mod rows;
pub mod scenarios;
pub mod search;
pub mod teams;
