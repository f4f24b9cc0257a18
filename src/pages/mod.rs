//! One module for each route. A page selects, dispatches and lays out; it never fetches.

mod compare;
mod hero;
mod heroes;
mod hooks;
mod not_found;
mod parts;
mod player;
mod pools;
mod search;
mod shell;
mod team;
mod teams;
mod user;

pub use shell::Shell;
