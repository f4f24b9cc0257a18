//! How a hero is played: game lengths, benchmarks and top players.

use serde::{Deserialize, Serialize};

use super::player::Player;
use super::record::Record;
use super::scope::Scope;
use crate::choice;

/// The games that lasted from `from_minute` to five minutes more.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct LengthBin {
    pub from_minute: u32,
    pub record: Record,
}

/// Wider groups at both ends, where single bins hold only a game or two.
pub fn by_length(bins: &[LengthBin]) -> [(&'static str, Record); 7] {
    [
        ("<25", 0..25),
        ("25–30", 25..30),
        ("30–35", 30..35),
        ("35–40", 35..40),
        ("40–50", 40..50),
        ("50–60", 50..60),
        ("60+", 60..u32::MAX),
    ]
    .map(|(label, minutes)| {
        (label, bins.iter().filter(|bin| minutes.contains(&bin.from_minute)).map(|bin| bin.record).sum())
    })
}

choice!(
    /// A team's cores are the three with the most gold a minute.
    TeamRole {
        Core = "core",
        Support = "support",
    }
);

/// Whose games a benchmark is of. `None` is everyone's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct BenchmarkFilter {
    /// One of [`Scope::BRACKETS`].
    pub bracket: Option<Scope>,
    pub role: Option<TeamRole>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Benchmark {
    /// OpenDota's key.
    pub metric: String,
    /// Pairs of a percentile, from 0 to 100, and its value.
    pub percentiles: Vec<(u32, f64)>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct TopPlayer {
    pub player: Player,
    pub score: Option<f64>,
}
