//! Best games and streaks.

use super::{Game, GameStat};
use crate::modes::TURBO;
use crate::stats::Placing;

/// The game with the most of something, and how much. Of equals it is the earliest.
pub fn highest(games: &[Game], figure: impl Fn(&Game) -> Option<u32>) -> Option<(&Game, u32)> {
    games.iter().filter_map(|game| Some((game, figure(game)?))).max_by_key(|(_, value)| *value)
}

/// Games in a row with one result, newest first. Never empty.
#[derive(Clone, Copy)]
pub struct Streak<'a>(pub &'a [Game]);

impl Streak<'_> {
    pub fn is_of_wins(self) -> bool {
        self.0[0].won == Some(true)
    }
}

/// The current one first. A game with an unknown result ends a streak.
pub fn streaks(games: &[Game]) -> impl Iterator<Item = Streak<'_>> {
    games.chunk_by(|a, b| a.won == b.won).filter(|run| run[0].won.is_some()).map(Streak)
}

pub fn longest_streak(games: &[Game], of_wins: bool) -> Option<Streak<'_>> {
    streaks(games).filter(|streak| streak.is_of_wins() == of_wins).max_by_key(|streak| streak.0.len())
}

/// The game's place among those on its hero. Turbo is ranked apart, and fewer deaths are better.
pub fn standing(game: &Game, history: &[Game], figure: GameStat) -> Option<Placing> {
    let merit = |game: &Game| {
        figure.of(game).map(|value| if figure == GameStat::Deaths { -i64::from(value) } else { value.into() })
    };
    let is_turbo = |game: &Game| game.mode == Some(TURBO);
    let is_alike = |other: &&Game| other.id != game.id && other.hero == game.hero && is_turbo(other) == is_turbo(game);
    let own = merit(game)?;
    let others = history.iter().filter(is_alike).filter_map(merit).collect::<Vec<_>>();
    Some(Placing {
        place: 1 + others.iter().filter(|other| **other > own).count(),
        among: 1 + others.len(),
        ties: others.iter().filter(|other| **other == own).count(),
    })
}
