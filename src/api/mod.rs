//! HTTP, and the quirks of the wire. Domain types come out.

pub mod catalog;
pub mod client;
pub mod endpoint;
pub mod failure;
pub mod http;
pub mod notes;
pub mod opendota;
pub mod pairs;
mod quota;
mod reader;
pub mod resource;
pub mod roster;
pub mod status;
pub mod users;
pub mod wire;

#[cfg(test)]
pub mod tests;
