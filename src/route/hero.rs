use serde::{Deserialize, Serialize};

use super::Level;
use crate::url::{self, Query};
use crate::words::labelled_choice;
use dota::Choice;
use dota::meta::{Cohort, Duty};
use dota::scope::Scope;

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
    pub cohort: Cohort,
}

impl HeroQuery {
    pub(super) fn parse(query: &Query) -> Self {
        let bracket = Scope::from_key(&query.get("scope")).filter(|scope| Scope::BRACKETS.contains(scope));
        let cohort = Cohort { bracket, duty: Duty::from_key(&query.get("role")) };
        Self { level: Level::parse(&query.get("level")), cohort }
    }

    pub(super) fn print(self, key: &str, tab: HeroTab) -> String {
        let (scope, role) = (self.cohort.bracket.map_or("", Scope::key), self.cohort.duty.map_or("", Duty::key));
        url::print(&["heroes", key, tab.key()], &[("level", &self.level.print()), ("scope", scope), ("role", role)])
    }
}
