//! What pairs of heroes do to each other's win rate, beyond their own strengths. docs/data.md has the method.
//!
//! Strengths and effects are log-odds.

use serde::{Deserialize, Serialize};

use super::ids::HeroId;
use super::record::{Record, Z_95};

/// Near an even game, so many points of win rate are one unit of log-odds.
pub const POINTS: f64 = 25.0;
/// A hero's record starts from so many wins and as many losses.
const PRIOR_WINS: f64 = 200.0;
/// Each of a hero's games is in five of its pairs against.
const OPPONENTS: f64 = 5.0;
/// One point.
const LEAST_LISTED: f64 = 0.04;
const RARITY_PRIOR: f64 = 10.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Relation {
    Against,
    With,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Effect {
    pub size: f64,
    pub error: f64,
    pub games: u32,
}

impl Effect {
    /// Of 95%.
    pub fn margin(self) -> f64 {
        Z_95 * self.error
    }

    /// Whether it is both beyond chance and large enough to matter.
    pub fn is_listed(self) -> bool {
        self.size.abs() > self.margin().max(LEAST_LISTED)
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Pairs {
    heroes: Vec<HeroId>,
    strengths: Vec<f64>,
    against: Vec<Effect>,
    with: Vec<Effect>,
    rarities: Vec<f64>,
}

pub fn strength(wins: f64, losses: f64) -> f64 {
    ((wins + PRIOR_WINS) / (losses + PRIOR_WINS)).ln()
}

pub fn chance(log_odds: f64) -> f64 {
    1.0 / (1.0 + (-log_odds).exp())
}

/// The places of each pair among so many heroes: the first with each later one, then the second, and so on.
pub fn places(heroes: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..heroes).flat_map(move |one| (one + 1..heroes).map(move |other| (one, other)))
}

impl Pairs {
    /// The records are in the order of [`places`], and the wins against are the earlier hero's. `heroes` must ascend.
    pub fn new(heroes: Vec<HeroId>, against: &[Record], with: &[Record]) -> Option<Self> {
        let count = heroes.len().checked_mul(heroes.len().checked_sub(1)?)? / 2;
        if !heroes.is_sorted_by(|one, other| one < other) || against.len() != count || with.len() != count {
            return None;
        }
        let pairs = || places(heroes.len());
        let mut totals = vec![(0.0, 0.0); heroes.len()];
        for ((one, other), record) in pairs().zip(against) {
            let (wins, losses) = (f64::from(record.wins()) / OPPONENTS, f64::from(record.losses()) / OPPONENTS);
            totals[one] = (totals[one].0 + wins, totals[one].1 + losses);
            totals[other] = (totals[other].0 + losses, totals[other].1 + wins);
        }
        let strengths: Vec<_> = totals.iter().map(|&(wins, losses)| strength(wins, losses)).collect();
        let games = |hero: usize| totals[hero].0 + totals[hero].1;
        Some(Self {
            against: shrunk(against, pairs().map(|(one, other)| strengths[one] - strengths[other])),
            with: shrunk(with, pairs().map(|(one, other)| strengths[one] + strengths[other])),
            rarities: rarities(with, &pairs().map(|(one, other)| games(one) * games(other)).collect::<Vec<_>>()),
            heroes,
            strengths,
        })
    }

    /// In the table's own games.
    pub fn strength(&self, hero: HeroId) -> Option<f64> {
        Some(self.strengths[self.heroes.binary_search(&hero).ok()?])
    }

    /// What `other` does to `hero`'s chance. A hero that the table lacks has no effects.
    pub fn effect(&self, hero: HeroId, relation: Relation, other: HeroId) -> Effect {
        let Some(place) = self.place(hero, other) else { return Effect::default() };
        match relation {
            Relation::With => self.with[place],
            Relation::Against if hero < other => self.against[place],
            Relation::Against => Effect { size: -self.against[place].size, ..self.against[place] },
        }
    }

    /// The pairs of `hero` that pass the test, best first.
    pub fn listed(&self, hero: HeroId, relation: Relation) -> Vec<(HeroId, Effect)> {
        let effects = self.heroes.iter().map(|&other| (other, self.effect(hero, relation, other)));
        let mut listed: Vec<_> = effects.filter(|(_, effect)| effect.is_listed()).collect();
        listed.sort_unstable_by(|(_, one), (_, other)| other.size.total_cmp(&one.size));
        listed
    }

    /// The logarithm of how much more often the two are in one team than their popularity would have them be.
    pub fn rarity(&self, one: HeroId, other: HeroId) -> f64 {
        self.place(one, other).map_or(0.0, |place| self.rarities[place])
    }

    fn place(&self, one: HeroId, other: HeroId) -> Option<usize> {
        let find = |hero| self.heroes.binary_search(&hero).ok();
        let (first, last) = (find(one.min(other))?, find(one.max(other))?);
        (first < last).then(|| first * (2 * self.heroes.len() - first - 1) / 2 + last - first - 1)
    }
}

/// Draws each pair's surprise toward zero, by as much as the surprises of all pairs look like chance.
fn shrunk(records: &[Record], expected: impl Iterator<Item = f64>) -> Vec<Effect> {
    let surprise = |(record, log_odds): (&Record, f64)| {
        let games = f64::from(record.games());
        let rate = chance(log_odds);
        (f64::from(record.wins()) - games * rate, games * rate * (1.0 - rate))
    };
    let surprises: Vec<_> = records.iter().zip(expected).map(surprise).collect();
    let played = || surprises.iter().filter(|(_, variance)| *variance > 0.0);
    let excess: f64 = played().map(|(surprise, variance)| surprise * surprise / variance - 1.0).sum();
    // The variance of the true effects. With no games it is not a number, and `max` gives zero.
    let spread = (excess / played().map(|(_, variance)| variance).sum::<f64>()).max(0.0);
    let effect = |((surprise, variance), record): (&(f64, f64), &Record)| {
        let weight = spread / (1.0 + spread * variance);
        Effect { size: weight * surprise, error: weight.sqrt(), games: record.games() }
    };
    surprises.iter().zip(records).map(effect).collect()
}

fn rarities(with: &[Record], popularities: &[f64]) -> Vec<f64> {
    let games = |record: &Record| f64::from(record.games());
    let scale = with.iter().map(games).sum::<f64>() / popularities.iter().sum::<f64>().max(1.0);
    let rarity = |(record, popularity): (&Record, f64)| {
        ((games(record) + RARITY_PRIOR) / (scale * popularity + RARITY_PRIOR)).ln()
    };
    with.iter().zip(popularities.iter().copied()).map(rarity).collect()
}
