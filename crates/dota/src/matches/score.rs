//! A player's line on the scoreboard.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Score {
    pub level: Option<u32>,
    pub kills: Option<u32>,
    pub deaths: Option<u32>,
    pub assists: Option<u32>,
    pub last_hits: Option<u32>,
    pub denies: Option<u32>,
    pub net_worth: Option<u32>,
    pub gold_per_minute: Option<u32>,
    pub experience_per_minute: Option<u32>,
    pub hero_damage: Option<u32>,
    pub tower_damage: Option<u32>,
    pub healing: Option<u32>,
}

pub type ScoreField = fn(&Score) -> Option<u32>;

impl Score {
    /// A figure that any player lacks has no total.
    pub fn total(scores: &[Self]) -> Self {
        Self::of_each(|figure| scores.iter().try_fold(0_u32, |sum, score| sum.checked_add(figure(score)?)))
    }

    /// The fewest deaths, and the most of all else. A figure that all share has no best.
    pub fn best(scores: &[Self]) -> Self {
        let range = |figure: ScoreField| {
            let figures = || scores.iter().filter_map(figure);
            figures().min().zip(figures().max()).filter(|(least, most)| least < most)
        };
        let deaths = range(|score| score.deaths).map(|(least, _)| least);
        Self { deaths, ..Self::of_each(|figure| range(figure).map(|(_, most)| most)) }
    }

    /// Of each figure but the level.
    fn of_each(combine: impl Fn(ScoreField) -> Option<u32>) -> Self {
        Self {
            level: None,
            kills: combine(|score| score.kills),
            deaths: combine(|score| score.deaths),
            assists: combine(|score| score.assists),
            last_hits: combine(|score| score.last_hits),
            denies: combine(|score| score.denies),
            net_worth: combine(|score| score.net_worth),
            gold_per_minute: combine(|score| score.gold_per_minute),
            experience_per_minute: combine(|score| score.experience_per_minute),
            hero_damage: combine(|score| score.hero_damage),
            tower_damage: combine(|score| score.tower_damage),
            healing: combine(|score| score.healing),
        }
    }
}
