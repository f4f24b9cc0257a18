use dota::Choice;
use dota::hero::Hero;
use dota::meta::{BenchmarkFilter, TeamRole};
use dota::positions::Position;
use dota::roster::{Roster, RosterEntry};
use dota::scope::Scope;
use leptos::prelude::*;
use opendota::files::builds::BuildsOf;
use opendota::files::catalog::{AllAbilities, Items, Skills};
use opendota::files::notes::ChangesTo;
use opendota::files::pairs::PairTable;
use opendota::hero_stats::HeroStats;
use opendota::heroes::{BenchmarksOf, LengthsOf, MatchupsOf, TopPlayersOf};
use opendota::scenarios::LanesOf;
use serde::{Deserialize, Serialize};

use super::HeroPage;
use crate::route::{CodeSection, Level, Menu, Page, Requests, Route, Url, fill, section};
use crate::words::labelled_choice;

labelled_choice!(#[derive(Default)] HeroTab {
    #[default]
    Overview = "" overview,
    Abilities = "abilities" abilities,
    Items = "items" item_builds,
    Counters = "counters" counters,
    Matchups = "matchups" matchups,
    Players = "players" players,
    Changes = "changes" changes,
});

/// What a hero's page keeps from tab to tab.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct HeroQuery {
    pub level: Level,
    pub benchmark_filter: BenchmarkFilter,
    /// Whose build shows.
    pub position: Option<Position>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct HeroRoute {
    /// As it is written: a slug, an internal name or an id.
    pub key: String,
    pub tab: HeroTab,
    pub query: HeroQuery,
}

impl Page for HeroRoute {
    const PATH: &str = "/heroes/{hero}/{tab?}";
    const MENU: Menu = Menu::Under("/heroes");
    const SECTION: CodeSection = section!(hero, HeroRoute);
    const TABS: &[&str] = HeroTab::KEYS;
    const QUERIES: &[&str] = &["scope=legend"];

    fn parse(url: &Url) -> Option<Self> {
        let bracket = Scope::from_key(&url.parameter("scope")).filter(|scope| Scope::BRACKETS.contains(scope));
        let benchmark_filter = BenchmarkFilter { bracket, role: TeamRole::from_key(&url.parameter("role")) };
        let position = Position::from_key(&url.parameter("position"));
        let query = HeroQuery { level: Level::parse(&url.parameter("level")), benchmark_filter, position };
        Some(Self { key: url.segment("hero").into(), tab: HeroTab::from_key(url.segment("tab"))?, query })
    }

    fn url(&self) -> String {
        let BenchmarkFilter { bracket, role } = self.query.benchmark_filter;
        let level = self.query.level.print();
        let parameters = [
            ("level", level.as_str()),
            ("scope", bracket.map_or("", Scope::key)),
            ("role", role.map_or("", TeamRole::key)),
            ("position", self.query.position.map_or("", Position::key)),
        ];
        fill(Self::PATH, &[&self.key, self.tab.key()], &parameters)
    }

    fn identity(&self) -> Self {
        Self { key: self.key.clone(), ..Self::default() }
    }

    fn requests(&self, roster: &Roster, requests: &mut impl Requests) {
        let Some(RosterEntry { hero, .. }) = roster.find(&self.key) else { return };
        match self.tab {
            HeroTab::Overview => {
                requests.add(HeroStats);
                requests.add(LengthsOf(hero.id));
                requests.add(LanesOf(hero.id));
            }
            HeroTab::Abilities => requests.add(AllAbilities),
            HeroTab::Items => {
                requests.add(BuildsOf(hero.id));
                requests.add(Items);
                requests.add(Skills);
            }
            HeroTab::Counters => requests.add(PairTable),
            HeroTab::Matchups => {
                requests.add(MatchupsOf(hero.id));
                requests.add(HeroStats);
            }
            HeroTab::Players => {
                requests.add(TopPlayersOf(hero.id));
                requests.add(BenchmarksOf(hero.id, self.query.benchmark_filter));
            }
            HeroTab::Changes if hero.is_in_catalog => requests.add(ChangesTo::Hero(hero.key.clone())),
            HeroTab::Changes => {}
        }
    }

    fn view(self) -> AnyView {
        view! { <HeroPage key=self.key /> }.into_any()
    }
}

impl Route {
    pub fn hero(hero: &Hero) -> Self {
        HeroRoute { key: hero.slug(), ..HeroRoute::default() }.into()
    }
}
