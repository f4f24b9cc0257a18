//! Sending requests, within their limits. The crate `opendota` says what to ask for, and reads the replies.

pub mod client;
pub mod http;
mod quota;
pub mod status;
