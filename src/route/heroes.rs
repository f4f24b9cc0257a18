//! The query of `/heroes`.

use dota::Choice;
use dota::hero::{Attack, Attribute, Role};
use dota::scope::Scope;
use serde::{Deserialize, Serialize};

use super::{Ignored, Level, Sort};
use crate::url::{self, QueryString};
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

impl HeroesQuery {
    /// The address keeps `level` while the list shows rates, where it means nothing.
    pub fn shown_level(&self) -> Level {
        if self.view == HeroesView::Stats { self.level } else { Level::default() }
    }

    pub(super) fn parse(query: &QueryString) -> Self {
        fn chosen<C: Choice>(query: &QueryString, name: &str, ignored: &mut Vec<Ignored>) -> Option<C> {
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

    pub(super) fn print(&self) -> String {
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
