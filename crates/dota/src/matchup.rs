use serde::{Deserialize, Serialize};

use super::ids::HeroId;
use super::record::Record;

/// Somebody's record with or against one hero.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct HeroRecord {
    pub hero: HeroId,
    pub record: Record,
}

/// Surest advantage first: by the low end of the interval, so that 3 wins of 3 rank below 120 of 200.
pub fn ranked(mut matchups: Vec<HeroRecord>) -> Vec<HeroRecord> {
    let low_end = |matchup: &HeroRecord| matchup.record.interval().map_or(-1.0, |(low, _)| low);
    matchups.sort_by(|a, b| low_end(b).total_cmp(&low_end(a)));
    matchups
}

/// The win rate that two overall records predict for the first against the second (log5).
///
/// The opponent's record covers only a week, so it is drawn toward 50% as if by 400 even games.
pub fn expected_rate(own: Record, opponent: Record) -> Option<f64> {
    let own = own.rate()?;
    let opponent = (f64::from(opponent.wins()) + 200.0) / (f64::from(opponent.games()) + 400.0);
    let wins = own * (1.0 - opponent);
    let losses = opponent * (1.0 - own);
    (wins + losses > 0.0).then(|| wins / (wins + losses))
}

/// Up to `most` heroes, by their games. OpenDota also lists those that were never played.
pub fn most_played(records: &[HeroRecord], most: usize) -> Vec<HeroId> {
    let mut played: Vec<_> = records.iter().filter(|one| one.record.games() > 0).collect();
    played.sort_by_key(|one| std::cmp::Reverse(one.record.games()));
    played.into_iter().take(most).map(|one| one.hero).collect()
}
