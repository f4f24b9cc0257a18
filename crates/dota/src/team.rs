use std::cmp::Reverse;
use std::collections::{BTreeMap, HashSet};

use serde::{Deserialize, Serialize};

use super::ids::{AccountId, MatchId, TeamId};
use super::names::{self, Searchable};
use super::record::Record;
use crate::dates::DAY;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Team {
    pub id: TeamId,
    pub name: Option<String>,
    pub tag: Option<String>,
    pub logo: Option<String>,
    pub rating: Option<f64>,
    pub record: Option<Record>,
    pub last_match: Option<u32>,
}

/// The loaded teams: best rated first, unrated last.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Ranking {
    pub teams: Vec<Team>,
    pub newest_match: u32,
    names: Vec<Searchable>,
}

impl Ranking {
    /// Joins pages, which overlap where ratings tie. A team is found by its tag and by its `title`.
    pub fn new<'a>(teams: impl Iterator<Item = &'a Team>, title: fn(&Team) -> String) -> Self {
        let mut seen = HashSet::new();
        let mut teams: Vec<Team> = teams.filter(|team| seen.insert(team.id)).cloned().collect();
        let rating = |team: &Team| team.rating.unwrap_or(f64::NEG_INFINITY);
        teams.sort_by(|a, b| rating(b).total_cmp(&rating(a)));
        Self {
            newest_match: teams.iter().filter_map(|team| team.last_match).max().unwrap_or_default(),
            names: teams.iter().map(|team| Searchable::new(&title(team), team.tag.as_deref())).collect(),
            teams,
        }
    }

    /// Whether the team at `position` played in the year before the newest match of any.
    pub fn is_active(&self, position: usize) -> bool {
        self.teams[position].last_match.is_some_and(|last| self.newest_match - last <= 365 * DAY)
    }

    /// Positions in `teams`, best match first. A blank text matches all.
    pub fn filter(&self, text: &str) -> Vec<usize> {
        if text.trim().is_empty() {
            return (0..self.teams.len()).collect();
        }
        names::search(&self.names, text).into_iter().map(|(position, _)| position).collect()
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Member {
    pub account: Option<AccountId>,
    pub name: Option<String>,
    pub record: Record,
    /// Unknown for those who are not on Valve's list of professionals.
    pub is_current: Option<bool>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct TeamMatch {
    pub id: MatchId,
    pub won: Option<bool>,
    pub started: Option<u32>,
    pub seconds: Option<u32>,
    pub league: Option<String>,
    pub opponent: TeamId,
    pub opponent_name: Option<String>,
    pub opponent_logo: Option<String>,
}

pub fn record_of<'a>(matches: impl IntoIterator<Item = &'a TeamMatch>) -> Record {
    matches.into_iter().map(|game| Record::of_result(game.won)).sum()
}

/// Each opponent's latest match and the record against them, most played first. `matches` is newest first.
pub fn head_to_head(matches: &[TeamMatch]) -> Vec<(&TeamMatch, Record)> {
    let mut by_opponent: BTreeMap<TeamId, Vec<&TeamMatch>> = BTreeMap::new();
    for game in matches {
        by_opponent.entry(game.opponent).or_default().push(game);
    }
    let mut records: Vec<_> = by_opponent.into_values().map(|games| (games[0], record_of(games))).collect();
    records.sort_by_key(|(_, record)| Reverse(record.games()));
    records
}
