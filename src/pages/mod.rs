//! One module for each route. A page declares its queries, selects, dispatches and lays out.

mod changes;
mod compare;
mod draft;
mod hero;
mod hero_choice;
mod heroes;
mod hooks;
mod items;
mod live;
mod matches;
mod not_found;
mod pair_table;
mod patch;
mod peers;
mod player;
mod pools;
mod search;
mod series;
mod shell;
mod team;
mod teams;
mod timings;
mod user;

pub use shell::Shell;
