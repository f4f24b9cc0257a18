//! Learns who plays where from line-ups alone, by expectation maximisation.

use std::collections::BTreeMap;

use super::{LineUp, Shares, TEAM};
use crate::ids::HeroId;

const ROUNDS: usize = 30;
/// Added to a hero's games in each position, so that none is impossible.
const PRIOR_GAMES: f64 = 0.5;
/// With fewer games a hero gets no figures.
const LEAST_GAMES: f64 = 50.0;
/// Three plain heroes of each position. They only say which position is which, and are free after the first round.
const ANCHORS: [[u32; 3]; TEAM] = [
    [1, 8, 12],    // Anti-Mage, Juggernaut, Phantom Lancer
    [17, 13, 106], // Storm Spirit, Puck, Ember Spirit
    [2, 29, 129],  // Axe, Tidehunter, Mars
    [86, 123, 9],  // Rubick, Hoodwink, Mirana
    [5, 31, 37],   // Crystal Maiden, Lich, Warlock
];
const ANCHORED_SHARE: f64 = 0.96;

/// A hero's games in each position.
type Games = [f64; TEAM];

/// In order of id.
pub fn fit(teams: &[[HeroId; TEAM]]) -> Vec<(HeroId, Shares)> {
    let mut totals = BTreeMap::<HeroId, f64>::new();
    for hero in teams.as_flattened() {
        *totals.entry(*hero).or_default() += 1.0;
    }
    let heroes: Vec<HeroId> = totals.keys().copied().collect();
    let index_of = |hero| heroes.partition_point(|other| *other < hero);
    let teams: Vec<[usize; TEAM]> = teams.iter().map(|team| team.map(index_of)).collect();

    let start = totals.iter().map(|(hero, total)| first_guess(*hero).0.map(|share| share * total)).collect();
    let games = (0..ROUNDS).fold(start, |games: Vec<Games>, _| recounted(&teams, &games));
    let fitted = totals.into_iter().zip(games).filter(|((_, total), _)| *total >= LEAST_GAMES);
    fitted.map(|((hero, _), games)| (hero, Shares::of(games))).collect()
}

fn first_guess(hero: HeroId) -> Shares {
    let rest = (1.0 - ANCHORED_SHARE) / 4.0;
    Shares::of(ANCHORS.map(|anchors| if anchors.contains(&hero.0) { ANCHORED_SHARE } else { rest }))
}

/// Seats every team by the games so far, and counts those seats. A position's total is in every seating once, so it cancels.
fn recounted(teams: &[[usize; TEAM]], games: &[Games]) -> Vec<Games> {
    let shares: Vec<Shares> = games.iter().copied().map(Shares::of).collect();
    let mut counted = vec![[PRIOR_GAMES; TEAM]; games.len()];
    for team in teams {
        for (hero, chances) in team.iter().zip(LineUp::new(team.map(|hero| shares[hero])).chances()) {
            for (sum, chance) in counted[*hero].iter_mut().zip(chances.0) {
                *sum += chance;
            }
        }
    }
    counted
}
