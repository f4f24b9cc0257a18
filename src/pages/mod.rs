
mod compare;
mod draft;
mod hero;
mod hero_choice;
mod heroes;
mod hooks;
mod live;
mod matches;
mod not_found;
mod pair_table;
mod peers;
mod player;
mod pools;
mod search;
mod series;
mod shell;
mod team;
mod teams;
mod user;

pub use shell::Shell;
