//! One module for each page. It declares its address, section and first requests, and its view selects, dispatches and
//! lays out. docs/architecture.md says how to add one.

mod build;
mod changes;
pub mod compare;
pub mod draft;
mod english;
mod glossary;
pub mod hero;
mod hero_choice;
pub mod heroes;
pub mod home;
mod hooks;
pub mod items;
pub mod live;
pub mod matches;
mod my_heroes;
pub mod not_found;
mod pair_table;
pub mod patch;
mod peers;
pub mod player;
pub mod pools;
pub mod search;
pub mod series;
mod shell;
pub mod team;
pub mod teams;
mod timings;
pub mod user;

pub use shell::Shell;

// In the order of the menu, and of downloading when the app is idle.
crate::route::pages! {
    Home(home::HomeRoute),
    Heroes(heroes::HeroesRoute),
    Hero(hero::HeroRoute),
    Search(search::SearchRoute),
    Player(player::PlayerRoute),
    Draft(draft::DraftRoute),
    Shop(items::ShopRoute),
    Item(items::ItemRoute),
    Matches(series::MatchesRoute),
    Match(matches::MatchRoute),
    League(series::LeagueRoute),
    Live(live::LiveRoute),
    Teams(teams::TeamsRoute),
    Team(team::TeamRoute),
    Patch(patch::PatchRoute),
    Compare(compare::CompareRoute),
    Pools(pools::PoolsRoute),
    User(user::UserRoute),
    NotFound(not_found::NotFoundRoute),
}
