//! The one place that parses and prints URLs. docs/routes.md is the contract.

mod draft;
mod hero;
mod heroes;
mod player;
#[cfg(test)]
mod tests;
mod values;

use std::sync::OnceLock;

use dota::Choice;
use dota::hero::Hero;
use dota::ids::{AccountId, LeagueId, MatchId, TeamId};
use dota::item::Item;
use dota::scope::Scope;
use dota::steam::{self, Lookup};
pub use draft::DraftQuery;
pub use hero::{HeroQuery, HeroTab};
pub use heroes::{HeroesQuery, HeroesView};
pub use player::{PlayerFilter, PlayerQuery, PlayerTab};
use serde::{Deserialize, Serialize};
use slice_store::router::Location;
pub use values::{Ignored, Level, Sort};

use crate::url::{self, QueryString, decode, flag};
use crate::words::labelled_choice;

static BASE: OnceLock<String> = OnceLock::new();

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Route {
    #[default]
    Home,
    Heroes(HeroesQuery),
    Hero {
        key: String,
        tab: HeroTab,
        query: HeroQuery,
    },
    Compare {
        heroes: Vec<String>,
        level: Level,
    },
    Draft(DraftQuery),
    /// With the text that is searched for.
    Items(String),
    Item(String),
    /// An empty version stands for the newest.
    Patch(String),
    Live,
    Pools,
    Teams(TeamsQuery),
    Team {
        id: TeamId,
        versus: Option<TeamId>,
        page: u32,
    },
    Player {
        account: AccountId,
        tab: PlayerTab,
        query: PlayerQuery,
    },
    Matches,
    Match {
        id: MatchId,
        tab: MatchTab,
    },
    League(LeagueId),
    User(Option<String>),
    Search(String),
    NotFound(String),
}

labelled_choice!(MatchTab {
    Overview = "" overview,
    Economy = "economy" economy,
    Builds = "builds" builds,
    Combat = "combat" combat,
    Fights = "fights" fights,
    Vision = "vision" vision,
    Timeline = "timeline" timeline,
});

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TeamsQuery {
    pub text: String,
    pub sort: Option<Sort>,
    pub with_idle: bool,
}

impl Route {
    pub fn heroes() -> Self {
        Self::Heroes(HeroesQuery::default())
    }

    /// The heroes list in `scope`, best win rate first.
    pub fn best_heroes(scope: Scope, pool: Option<String>) -> Self {
        Self::Heroes(HeroesQuery { scope, pool, sort: Sort::parse("-win"), ..HeroesQuery::default() })
    }

    pub fn hero(hero: &Hero) -> Self {
        Self::Hero { key: hero.slug(), tab: HeroTab::Overview, query: HeroQuery::default() }
    }

    pub fn compare() -> Self {
        Self::Compare { heroes: Vec::new(), level: Level::default() }
    }

    pub fn draft() -> Self {
        Self::Draft(DraftQuery::default())
    }

    pub fn items() -> Self {
        Self::Items(String::new())
    }

    pub fn item(item: &Item) -> Self {
        Self::Item(item.slug.clone())
    }

    pub fn newest_patch() -> Self {
        Self::Patch(String::new())
    }

    pub fn teams() -> Self {
        Self::Teams(TeamsQuery::default())
    }

    pub fn team(id: TeamId) -> Self {
        Self::Team { id, versus: None, page: 1 }
    }

    pub fn of_match(id: MatchId) -> Self {
        Self::Match { id, tab: MatchTab::Overview }
    }

    pub fn player(account: AccountId) -> Self {
        Self::Player { account, tab: PlayerTab::Overview, query: PlayerQuery::default() }
    }

    /// The route without what a page handles by itself. The page is rebuilt only when this changes.
    pub fn page(&self) -> Self {
        match self {
            Self::Heroes(_) => Self::heroes(),
            Self::Hero { key, .. } => {
                Self::Hero { key: key.clone(), tab: HeroTab::Overview, query: HeroQuery::default() }
            }
            Self::Compare { .. } => Self::compare(),
            Self::Draft(_) => Self::draft(),
            Self::Items(_) => Self::items(),
            Self::Patch(_) => Self::newest_patch(),
            Self::Teams(_) => Self::teams(),
            Self::Team { id, .. } => Self::team(*id),
            Self::Player { account, .. } => Self::player(*account),
            Self::Match { id, .. } => Self::of_match(*id),
            Self::User(_) => Self::User(None),
            Self::Home
            | Self::Item(_)
            | Self::Live
            | Self::Pools
            | Self::Matches
            | Self::League(_)
            | Self::Search(_)
            | Self::NotFound(_) => self.clone(),
        }
    }

    /// The level at which the page shows stats.
    pub fn level(&self) -> Level {
        match self {
            Self::Heroes(query) => query.shown_level(),
            Self::Hero { query: HeroQuery { level, .. }, .. } | Self::Compare { level, .. } => *level,
            _ => Level::default(),
        }
    }

    /// The route of a link within the app.
    pub fn of_href(href: &str) -> Option<Self> {
        Self::recognise(href.strip_prefix(base()).filter(|url| url.starts_with('/'))?)
    }

    /// Sets the path that the app is served under.
    pub fn set_base(base: &str) {
        BASE.get_or_init(|| base.to_owned());
    }

    pub fn href(&self) -> String {
        format!("{}{}", base(), self.url())
    }

    fn recognise(url: &str) -> Option<Self> {
        let (path, query) = url.split_once('?').unwrap_or((url, ""));
        let query = QueryString(query);
        let segments: Vec<String> = path.split('/').filter(|segment| !segment.is_empty()).map(decode).collect();
        let segment = |position: usize| segments.get(position).map_or("", String::as_str);
        Some(match (segment(0), segments.len()) {
            ("" | "index.html", 0 | 1) => Self::Home,
            ("heroes", 1) => Self::Heroes(HeroesQuery::parse(&query)),
            ("heroes", 2 | 3) => Self::Hero {
                key: segment(1).into(),
                tab: HeroTab::from_key(segment(2))?,
                query: HeroQuery::parse(&query),
            },
            ("compare", 1) => {
                let heroes = query
                    .get("heroes")
                    .split(',')
                    .map(str::trim)
                    .filter(|key| !key.is_empty())
                    .map(String::from)
                    .collect();
                Self::Compare { heroes, level: Level::parse(&query.get("level")) }
            }
            ("draft", 1) => Self::Draft(DraftQuery::parse(&query)),
            ("items", 1) => Self::Items(query.get("q")),
            ("items", 2) => Self::Item(segment(1).into()),
            ("patches", 1 | 2) => Self::Patch(segment(1).into()),
            ("live", 1) => Self::Live,
            ("pools", 1) => Self::Pools,
            ("teams", 1) => Self::Teams(TeamsQuery {
                text: query.get("q"),
                sort: Sort::parse(&query.get("sort")),
                with_idle: query.is_on("all"),
            }),
            ("teams", 2) => Self::Team {
                id: segment(1).parse().ok()?,
                versus: query.get("vs").parse().ok(),
                page: query.get("page").parse().unwrap_or(1).max(1),
            },
            ("players", 2 | 3) => match steam::lookup(segment(1))? {
                Lookup::Account(account) => {
                    Self::Player { account, tab: PlayerTab::from_key(segment(2))?, query: PlayerQuery::parse(&query) }
                }
                Lookup::Vanity | Lookup::Impossible => return None,
            },
            ("matches", 1) => Self::Matches,
            ("matches", 2 | 3) => Self::Match { id: segment(1).parse().ok()?, tab: MatchTab::from_key(segment(2))? },
            ("leagues", 2) => Self::League(segment(1).parse().ok()?),
            ("user", 1 | 2) => Self::User(segments.get(1).cloned()),
            ("search", 1) => Self::Search(query.get("q")),
            _ => return None,
        })
    }
}

fn base() -> &'static str {
    BASE.get().map_or("", String::as_str)
}

impl Location for Route {
    fn parse(url: &str) -> Self {
        Self::recognise(url).unwrap_or_else(|| Self::NotFound(url.into()))
    }

    fn url(&self) -> String {
        let number = |number: Option<u32>| number.map(|number| number.to_string()).unwrap_or_default();
        match self {
            Self::Home => "/".into(),
            Self::Heroes(heroes) => heroes.print(),
            Self::Hero { key, tab, query } => query.print(key, *tab),
            Self::Compare { heroes, level } => {
                url::print(&["compare"], &[("heroes", &heroes.join(",")), ("level", &level.print())])
            }
            Self::Draft(draft) => draft.print(),
            Self::Items(text) => url::print(&["items"], &[("q", text)]),
            Self::Item(key) => url::print(&["items", key], &[]),
            Self::Patch(version) => url::print(&["patches", version], &[]),
            Self::Live => "/live".into(),
            Self::Pools => "/pools".into(),
            Self::Teams(TeamsQuery { text, sort, with_idle }) => {
                url::print(&["teams"], &[("q", text), ("sort", &Sort::print(sort.as_ref())), ("all", flag(*with_idle))])
            }
            Self::Team { id, versus, page } => url::print(
                &["teams", &id.to_string()],
                &[("vs", &number(versus.map(|team| team.0))), ("page", &number((*page > 1).then_some(*page)))],
            ),
            Self::Player { account, tab, query } => query.print(*account, *tab),
            Self::Matches => "/matches".into(),
            Self::Match { id, tab } => url::print(&["matches", &id.to_string(), tab.key()], &[]),
            Self::League(id) => format!("/leagues/{id}"),
            Self::User(name) => url::print(&["user", name.as_deref().unwrap_or_default()], &[]),
            Self::Search(text) => url::print(&["search"], &[("q", text)]),
            Self::NotFound(url) => url.clone(),
        }
    }
}
