//! Who did the most for a side.

use az::Az;

use super::Match;
use super::event::PlayerIndex;
use super::score::Score;
use crate::side::Side;

/// How many times an even share it takes to stand out.
const STANDS_OUT: f64 = 1.25;

/// Shares are of the side's total.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Contribution {
    pub who: PlayerIndex,
    pub kills: u32,
    pub damage_share: f64,
    pub gold_share: f64,
    /// Otherwise the side shared the work.
    pub stands_out: bool,
}

impl Match {
    /// The player with the highest mean share of the side's kills, hero damage and gold.
    pub fn top_contribution(&self, side: Side) -> Option<Contribution> {
        let scores: Vec<_> = self.players_of(side).map(|player| player.score).collect();
        let total = Score::total(&scores);
        let share = |own: Option<u32>, all: Option<u32>| Some(f64::from(own?) / f64::from(all.filter(|all| *all > 0)?));
        let weigh = |(who, score): (PlayerIndex, &Score)| {
            let damage_share = share(score.hero_damage, total.hero_damage)?;
            let gold_share = share(score.gold_per_minute, total.gold_per_minute)?;
            let mean = (share(score.kills, total.kills)? + damage_share + gold_share) / 3.0;
            // Kills alone can be taken from others.
            let stands_out = mean.min(damage_share.max(gold_share)) * scores.len().az::<f64>() >= STANDS_OUT;
            Some((mean, Contribution { who, kills: score.kills?, damage_share, gold_share, stands_out }))
        };
        let contributions = self.places_of(side).zip(&scores).filter_map(weigh).filter(|_| scores.len() > 1);
        contributions.max_by(|(one, _), (other, _)| one.total_cmp(other)).map(|(_, contribution)| contribution)
    }
}
