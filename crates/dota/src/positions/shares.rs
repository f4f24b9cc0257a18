//! How each hero's games divide among the positions.

use serde::{Deserialize, Serialize};

use super::{BroadPosition, LineUp, Position, TEAM};
use crate::Choice;
use crate::ids::HeroId;

/// From this share on, a hero counts as played in a position.
const LEAST_SHARE: f64 = 0.15;

/// Shares are kept in thousandths.
pub const WHOLE: u16 = 1000;
/// What a share that was rounded to nothing counts as.
const LEAST_THOUSANDTHS: f64 = 0.25;

/// In the order of the positions. They add up to one.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shares(pub [f64; TEAM]);

impl Shares {
    /// For an empty seat, or a hero of whom nothing is known.
    pub const EVEN: Self = Self([0.2; TEAM]);

    /// In proportion to `amounts`, which are not all zero.
    pub fn of(amounts: [f64; TEAM]) -> Self {
        let total: f64 = amounts.iter().sum();
        Self(amounts.map(|amount| amount / total))
    }

    pub fn at(self, position: BroadPosition) -> f64 {
        Position::all().zip(self.0).filter(|(own, _)| own.broad() == position).map(|(_, share)| share).sum()
    }

    /// Where the hero counts as played, the commonest first.
    pub fn played(self) -> Vec<(BroadPosition, f64)> {
        let mut played = Vec::new();
        for position in BroadPosition::all() {
            let share = self.at(position);
            if share >= LEAST_SHARE {
                played.insert(played.partition_point(|(_, other)| *other >= share), (position, share));
            }
        }
        played
    }
}

/// What a fit has found, and from which games.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct PositionTable {
    /// With their shares in thousandths.
    pub heroes: Vec<(HeroId, [u16; TEAM])>,
    pub games: u32,
    /// The UTC day of its last game, as `2026-07-29`.
    pub last_day: Option<String>,
    /// Who collected the games.
    pub credit: Option<String>,
}

impl PositionTable {
    pub fn shares(&self, hero: HeroId) -> Option<Shares> {
        let (_, shares) = self.heroes.iter().find(|(own, _)| *own == hero)?;
        Some(Shares::of(shares.map(|share| f64::from(share).max(LEAST_THOUSANDTHS))))
    }

    /// A hero with no figures is in every position.
    pub fn plays(&self, hero: HeroId, position: BroadPosition) -> bool {
        self.shares(hero).is_none_or(|shares| shares.at(position) >= LEAST_SHARE)
    }

    /// `team` may be unfinished. Each of its heroes has the seat of its index.
    pub fn line_up(&self, team: &[HeroId]) -> LineUp {
        LineUp::new(std::array::from_fn(|seat| {
            team.get(seat).and_then(|hero| self.shares(*hero)).unwrap_or(Shares::EVEN)
        }))
    }
}
