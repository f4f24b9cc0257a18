//! The one place that parses and prints URLs. docs/routes.md is the contract.

#[cfg(test)]
mod tests;

use std::sync::OnceLock;

use serde::{Deserialize, Serialize};
use slice_store::router::Location;

use crate::dota::hero::{Attack, Attribute, Hero, Role};
use crate::dota::matches::MatchId;
use crate::dota::scope::Scope;
use crate::dota::series::LeagueId;
use crate::dota::stats::MAX_LEVEL;
use crate::dota::steam::{self, AccountId, Lookup};
use crate::dota::team::TeamId;
use crate::dota::{Choice, choice};
use crate::url::{self, Query, decode};

static BASE: OnceLock<String> = OnceLock::new();

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Route {
    #[default]
    Home,
    Heroes(HeroesQuery),
    Hero {
        key: String,
        tab: HeroTab,
        level: Level,
    },
    Compare {
        heroes: Vec<String>,
        level: Level,
    },
    Pools,
    Teams(TeamsQuery),
    Team {
        id: TeamId,
        versus: Option<TeamId>,
        page: u32,
    },
    Player {
        account: AccountId,
        with_turbo: bool,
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

choice!(HeroTab {
    Overview = "" "Overview",
    Abilities = "abilities" "Abilities",
    Matchups = "matchups" "Matchups",
    Items = "items" "Items",
    Players = "players" "Players",
});

choice!(MatchTab {
    Overview = "" "Overview",
    Economy = "economy" "Economy",
    Builds = "builds" "Builds",
    Fights = "fights" "Fights",
    Vision = "vision" "Vision",
    Timeline = "timeline" "Timeline",
});

choice!(
    #[derive(Default)]
    HeroesView {
        #[default]
        Rates = "rates" "Rates",
        Stats = "stats" "Stats at a level",
    }
);

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Level(pub u8);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sort {
    pub key: String,
    pub descending: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct HeroesQuery {
    pub text: String,
    pub attribute: Option<Attribute>,
    pub attack: Option<Attack>,
    pub role: Option<Role>,
    pub scope: Scope,
    pub sort: Option<Sort>,
    pub pool: Option<String>,
    pub view: HeroesView,
    pub level: Level,
    pub ignored: Vec<Ignored>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TeamsQuery {
    pub text: String,
    pub sort: Option<Sort>,
    pub with_idle: bool,
}

/// A filter whose value means nothing, kept so that the page can say so.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ignored {
    name: String,
    value: String,
}

impl std::fmt::Display for Ignored {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "“{}” is not a value of “{}”, so it was ignored.", self.value, self.name)
    }
}

impl Default for Level {
    fn default() -> Self {
        Self(1)
    }
}

impl Level {
    /// The nearest level that exists.
    pub fn parse(text: &str) -> Self {
        Self(text.trim().parse::<u64>().map_or(1, |level| level.try_into().unwrap_or(MAX_LEVEL)).clamp(1, MAX_LEVEL))
    }

    fn print(self) -> String {
        if self == Self::default() { String::new() } else { self.0.to_string() }
    }
}

impl Sort {
    fn parse(text: &str) -> Option<Self> {
        let key = text.trim_start_matches('-');
        (!key.is_empty()).then(|| Self { key: key.to_ascii_lowercase(), descending: text.starts_with('-') })
    }

    fn print(sort: Option<&Self>) -> String {
        sort.map(|sort| format!("{}{}", if sort.descending { "-" } else { "" }, sort.key)).unwrap_or_default()
    }
}

impl HeroesQuery {
    fn parse(query: &Query) -> Self {
        fn chosen<C: Choice>(query: &Query, name: &str, ignored: &mut Vec<Ignored>) -> Option<C> {
            let value = query.get(name);
            let choice = C::from_key(value.trim());
            if choice.is_none() && !value.is_empty() {
                ignored.push(Ignored { name: name.into(), value });
            }
            choice
        }
        let mut ignored = Vec::new();
        Self {
            text: query.get("q"),
            attribute: chosen(query, "attr", &mut ignored),
            attack: chosen(query, "attack", &mut ignored),
            role: chosen(query, "role", &mut ignored),
            scope: chosen(query, "scope", &mut ignored).unwrap_or_default(),
            sort: Sort::parse(&query.get("sort")),
            pool: Some(query.get("pool")).filter(|pool| !pool.is_empty()),
            view: chosen(query, "view", &mut ignored).unwrap_or_default(),
            level: Level::parse(&query.get("level")),
            ignored,
        }
    }

    fn print(&self) -> String {
        let (sort, level) = (Sort::print(self.sort.as_ref()), self.level.print());
        let mut pairs = vec![
            ("q", self.text.as_str()),
            ("attr", self.attribute.map_or("", Choice::key)),
            ("attack", self.attack.map_or("", Choice::key)),
            ("role", self.role.map_or("", Choice::key)),
            ("scope", if self.scope == Scope::Public { "" } else { self.scope.key() }),
            ("sort", &sort),
            ("pool", self.pool.as_deref().unwrap_or_default()),
            ("view", if self.view == HeroesView::Rates { "" } else { self.view.key() }),
            ("level", &level),
        ];
        pairs.extend(self.ignored.iter().map(|Ignored { name, value }| (name.as_str(), value.as_str())));
        url::print(&["heroes"], &pairs)
    }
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
        Self::Hero { key: hero.slug(), tab: HeroTab::Overview, level: Level::default() }
    }

    pub fn teams() -> Self {
        Self::Teams(TeamsQuery::default())
    }

    pub fn team(id: TeamId) -> Self {
        Self::Team { id, versus: None, page: 1 }
    }

    pub fn game(id: MatchId) -> Self {
        Self::Match { id, tab: MatchTab::Overview }
    }

    pub fn player(account: AccountId) -> Self {
        Self::Player { account, with_turbo: false }
    }

    /// The route without what a page handles by itself. The page is rebuilt only when this changes.
    pub fn page(&self) -> Self {
        match self {
            Self::Heroes(_) => Self::heroes(),
            Self::Hero { key, .. } => Self::Hero { key: key.clone(), tab: HeroTab::Overview, level: Level::default() },
            Self::Compare { .. } => Self::Compare { heroes: Vec::new(), level: Level::default() },
            Self::Teams(_) => Self::teams(),
            Self::Team { id, .. } => Self::team(*id),
            Self::Player { account, .. } => Self::player(*account),
            Self::Match { id, .. } => Self::game(*id),
            Self::User(_) => Self::User(None),
            Self::Home | Self::Pools | Self::Matches | Self::League(_) | Self::Search(_) | Self::NotFound(_) => {
                self.clone()
            }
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
        let query = Query(query);
        let segments: Vec<String> = path.split('/').filter(|segment| !segment.is_empty()).map(decode).collect();
        let segment = |position: usize| segments.get(position).map_or("", String::as_str);
        let is_on = |name| matches!(query.get(name).as_str(), "1" | "true");
        let level = Level::parse(&query.get("level"));
        Some(match (segment(0), segments.len()) {
            ("" | "index.html", 0 | 1) => Self::Home,
            ("heroes", 1) => Self::Heroes(HeroesQuery::parse(&query)),
            ("heroes", 2 | 3) => Self::Hero { key: segment(1).into(), tab: HeroTab::from_key(segment(2))?, level },
            ("compare", 1) => {
                let heroes = query
                    .get("heroes")
                    .split(',')
                    .map(str::trim)
                    .filter(|key| !key.is_empty())
                    .map(String::from)
                    .collect();
                Self::Compare { heroes, level }
            }
            ("pools", 1) => Self::Pools,
            ("teams", 1) => Self::Teams(TeamsQuery {
                text: query.get("q"),
                sort: Sort::parse(&query.get("sort")),
                with_idle: is_on("all"),
            }),
            ("teams", 2) => Self::Team {
                id: segment(1).parse().ok()?,
                versus: query.get("vs").parse().ok(),
                page: query.get("page").parse().unwrap_or(1).max(1),
            },
            ("players", 2) => match steam::lookup(segment(1))? {
                Lookup::Account(account) => Self::Player { account, with_turbo: is_on("turbo") },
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
        let flag = |is_on| if is_on { "1" } else { "" };
        let number = |number: Option<u32>| number.map(|number| number.to_string()).unwrap_or_default();
        match self {
            Self::Home => "/".into(),
            Self::Heroes(heroes) => heroes.print(),
            Self::Hero { key, tab, level } => url::print(&["heroes", key, tab.key()], &[("level", &level.print())]),
            Self::Compare { heroes, level } => {
                url::print(&["compare"], &[("heroes", &heroes.join(",")), ("level", &level.print())])
            }
            Self::Pools => "/pools".into(),
            Self::Teams(TeamsQuery { text, sort, with_idle }) => {
                url::print(&["teams"], &[("q", text), ("sort", &Sort::print(sort.as_ref())), ("all", flag(*with_idle))])
            }
            Self::Team { id, versus, page } => url::print(
                &["teams", &id.to_string()],
                &[("vs", &number(*versus)), ("page", &number((*page > 1).then_some(*page)))],
            ),
            Self::Player { account, with_turbo } => {
                url::print(&["players", &account.to_string()], &[("turbo", flag(*with_turbo))])
            }
            Self::Matches => "/matches".into(),
            Self::Match { id, tab } => url::print(&["matches", &id.to_string(), tab.key()], &[]),
            Self::League(id) => format!("/leagues/{id}"),
            Self::User(name) => url::print(&["user", name.as_deref().unwrap_or_default()], &[]),
            Self::Search(text) => url::print(&["search"], &[("q", text)]),
            Self::NotFound(url) => url.clone(),
        }
    }
}
