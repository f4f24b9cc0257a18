use dota::roster::Roster;
use leptos::prelude::*;
use opendota::hero_stats::HeroStats;
use serde::{Deserialize, Serialize};

use super::ComparePage;
use crate::language::messages;
use crate::route::{CodeSection, Level, Menu, Page, Requests, Route, Url, fill, section};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct CompareRoute {
    /// As they are written.
    pub heroes: Vec<String>,
    pub level: Level,
}

impl Page for CompareRoute {
    const PATH: &str = "/compare";
    const MENU: Menu = Menu::More(messages::compare);
    const SECTION: CodeSection = section!(compare, CompareRoute);

    fn parse(url: &Url) -> Option<Self> {
        let keys = url.parameter("heroes");
        let heroes = keys.split(',').map(str::trim).filter(|key| !key.is_empty()).map(String::from).collect();
        Some(Self { heroes, level: Level::parse(&url.parameter("level")) })
    }

    fn url(&self) -> String {
        fill(Self::PATH, &[], &[("heroes", &self.heroes.join(",")), ("level", &self.level.print())])
    }

    fn identity(&self) -> Self {
        Self::default()
    }

    fn requests(&self, _: &Roster, requests: &mut impl Requests) {
        requests.add(HeroStats);
    }

    fn view(self) -> AnyView {
        view! { <ComparePage /> }.into_any()
    }
}

impl Route {
    /// The level at which the page shows stats, which a link to the comparison keeps.
    pub fn level(&self) -> Level {
        match self {
            Self::Heroes(heroes) => heroes.shown_level(),
            Self::Hero(hero) => hero.query.level,
            Self::Compare(compare) => compare.level,
            _ => Level::default(),
        }
    }
}
