use dota::Choice;
use dota::hero::{Attack, Attribute, Role};
use dota::positions::Position;
use dota::roster::Roster;
use dota::scope::Scope;
use leptos::prelude::*;
use opendota::hero_stats::HeroStats;
use serde::{Deserialize, Serialize};

use super::HeroesPage;
use crate::language::messages;
use crate::route::{CodeSection, Ignored, Level, Menu, Page, Requests, Route, Sort, Url, fill, section};
use crate::words::labelled_choice;

labelled_choice!(
    #[derive(Default)]
    HeroesView {
        #[default]
        Rates = "rates" rates,
        Stats = "stats" stats_at_level,
    }
);

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct HeroesRoute {
    pub text: String,
    pub attribute: Option<Attribute>,
    pub attack: Option<Attack>,
    pub role: Option<Role>,
    pub position: Option<Position>,
    pub scope: Scope,
    pub sort: Option<Sort>,
    pub pool: Option<String>,
    pub view: HeroesView,
    pub level: Level,
    pub ignored: Vec<Ignored>,
}

impl HeroesRoute {
    /// The address keeps `level` while the list shows rates, where it means nothing.
    pub fn shown_level(&self) -> Level {
        if self.view == HeroesView::Stats { self.level } else { Level::default() }
    }
}

impl Page for HeroesRoute {
    const PATH: &str = "/heroes";
    const MENU: Menu = Menu::Main(messages::heroes);
    const SECTION: CodeSection = section!(HeroesRoute);

    fn parse(url: &Url) -> Option<Self> {
        fn chosen<C: Choice>(url: &Url, name: &str, ignored: &mut Vec<Ignored>) -> Option<C> {
            let value = url.parameter(name);
            let choice = C::from_key(value.trim());
            if choice.is_none() && !value.is_empty() {
                ignored.push(Ignored { name: name.into(), value });
            }
            choice
        }
        let mut ignored = Vec::new();
        Some(Self {
            text: url.parameter("q"),
            attribute: chosen(url, "attr", &mut ignored),
            attack: chosen(url, "attack", &mut ignored),
            role: chosen(url, "role", &mut ignored),
            position: chosen(url, "position", &mut ignored),
            scope: chosen(url, "scope", &mut ignored).unwrap_or_default(),
            sort: Sort::parse(&url.parameter("sort")),
            pool: Some(url.parameter("pool")).filter(|pool| !pool.is_empty()),
            view: chosen(url, "view", &mut ignored).unwrap_or_default(),
            level: Level::parse(&url.parameter("level")),
            ignored,
        })
    }

    fn url(&self) -> String {
        let sort = Sort::print(self.sort.as_ref());
        let level = self.level.print();
        let mut pairs = vec![
            ("q", self.text.as_str()),
            ("attr", self.attribute.map_or("", Choice::key)),
            ("attack", self.attack.map_or("", Choice::key)),
            ("role", self.role.map_or("", Choice::key)),
            ("position", self.position.map_or("", Choice::key)),
            ("scope", if self.scope == Scope::Public { "" } else { self.scope.key() }),
            ("sort", &sort),
            ("pool", self.pool.as_deref().unwrap_or_default()),
            ("view", if self.view == HeroesView::Rates { "" } else { self.view.key() }),
            ("level", &level),
        ];
        pairs.extend(self.ignored.iter().map(|Ignored { name, value }| (name.as_str(), value.as_str())));
        fill(Self::PATH, &[], &pairs)
    }

    fn identity(&self) -> Self {
        Self::default()
    }

    fn requests(&self, _: &Roster, requests: &mut impl Requests) {
        requests.add(HeroStats);
    }

    fn view(self) -> AnyView {
        view! { <HeroesPage /> }.into_any()
    }
}

impl Route {
    pub fn heroes() -> Self {
        HeroesRoute::default().into()
    }

    /// The heroes list in `scope`, best win rate first.
    pub fn best_heroes(scope: Scope, pool: Option<String>) -> Self {
        HeroesRoute { scope, pool, sort: Sort::parse("-win"), ..HeroesRoute::default() }.into()
    }
}
