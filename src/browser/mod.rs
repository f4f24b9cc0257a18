//! The browser's side of the services, and the few DOM calls that views share.

pub mod config;
pub mod dom;
mod early;
pub mod http;
pub mod saved_replies;
