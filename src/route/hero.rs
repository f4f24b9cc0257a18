use dota::Choice;
use dota::meta::{BenchmarkFilter, TeamRole};
use dota::scope::Scope;
use serde::{Deserialize, Serialize};

use super::Level;
use crate::url::{self, QueryString};
use crate::words::labelled_choice;

labelled_choice!(HeroTab {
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
}

impl HeroQuery {
    pub(super) fn parse(query: &QueryString) -> Self {
        let bracket = Scope::from_key(&query.get("scope")).filter(|scope| Scope::BRACKETS.contains(scope));
        let benchmark_filter = BenchmarkFilter { bracket, role: TeamRole::from_key(&query.get("role")) };
        Self { level: Level::parse(&query.get("level")), benchmark_filter }
    }

    pub(super) fn print(self, key: &str, tab: HeroTab) -> String {
        let (scope, role) = (
            self.benchmark_filter.bracket.map_or("", Scope::key),
            self.benchmark_filter.role.map_or("", TeamRole::key),
        );
        url::print(&["heroes", key, tab.key()], &[("level", &self.level.print()), ("scope", scope), ("role", role)])
    }
}
