use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::{Game, GameStat, record_of};
use crate::ids::HeroId;
use crate::matchup::{HeroRecord, ranked};
use crate::record::Record;

const POOL_SIZE: usize = 10;
/// Fewer games do not make a hero one of the best.
pub const LEAST_GAMES_FOR_BEST: u32 = 10;

pub struct HeroSummary {
    pub hero: HeroId,
    pub record: Record,
    /// Average kills, deaths and assists.
    pub averages: [Option<f64>; 3],
    pub last_played: Option<u32>,
}

/// Most played first.
pub fn by_hero(games: &[Game]) -> Vec<HeroSummary> {
    let mut grouped: BTreeMap<HeroId, Vec<&Game>> = BTreeMap::new();
    for (hero, game) in games.iter().filter_map(|game| Some((game.hero?, game))) {
        grouped.entry(hero).or_default().push(game);
    }
    let summary = |(hero, games): (HeroId, Vec<&Game>)| HeroSummary {
        hero,
        record: record_of(games.iter().copied()),
        averages: [GameStat::Kills, GameStat::Deaths, GameStat::Assists]
            .map(|figure| figure.average(games.iter().copied())),
        last_played: games[0].started,
    };
    let mut heroes: Vec<_> = grouped.into_iter().map(summary).collect();
    heroes.sort_by_key(|summary| Reverse(summary.record.games()));
    heroes
}

pub fn records(heroes: &[HeroSummary]) -> Vec<HeroRecord> {
    heroes.iter().map(|&HeroSummary { hero, record, .. }| HeroRecord { hero, record }).collect()
}

pub fn most_played(heroes: &[HeroSummary]) -> Vec<HeroId> {
    heroes.iter().take(POOL_SIZE).map(|summary| summary.hero).collect()
}

/// By the low end of the interval, so that a lucky few games do not decide.
pub fn best(heroes: &[HeroSummary]) -> Vec<HeroId> {
    let proven = ranked(records(heroes)).into_iter().filter(|row| row.record.games() >= LEAST_GAMES_FOR_BEST);
    proven.take(POOL_SIZE).map(|row| row.hero).collect()
}
