//! HTTP, and the quirks of the wire. Domain types come out.

pub mod catalog;
pub mod client;
pub mod endpoint;
pub mod failure;
pub mod http;
mod json;
pub mod opendota;
mod pictures;
mod quota;
pub mod users;

#[cfg(test)]
mod tests;
