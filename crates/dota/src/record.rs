use serde::{Deserialize, Serialize};

/// Below this, the 95% interval of a win rate is wider than ±13 points.
pub const FEW_GAMES: u32 = 50;
pub(super) const Z_95: f64 = 1.96;

/// Wins out of games. There are never more wins than games.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Record {
    wins: u32,
    games: u32,
}

impl Record {
    pub fn new(wins: u32, games: u32) -> Option<Self> {
        (wins <= games).then_some(Self { wins, games })
    }

    pub fn from_wins_and_losses(wins: u32, losses: u32) -> Option<Self> {
        Self::new(wins, wins.checked_add(losses)?)
    }

    /// One game. An unknown result counts for nothing.
    pub fn of_result(won: Option<bool>) -> Self {
        Self { wins: (won == Some(true)).into(), games: won.is_some().into() }
    }

    pub fn wins(self) -> u32 {
        self.wins
    }

    pub fn losses(self) -> u32 {
        self.games - self.wins
    }

    pub fn games(self) -> u32 {
        self.games
    }

    pub fn rate(self) -> Option<f64> {
        (self.games > 0).then(|| f64::from(self.wins) / f64::from(self.games))
    }

    pub fn is_thin(self) -> bool {
        self.games < FEW_GAMES
    }

    /// Wilson's 95% interval, which stays sound for few games and for rates near 0 or 1.
    pub fn interval(self) -> Option<(f64, f64)> {
        let rate = self.rate()?;
        let games = f64::from(self.games);
        let prior = Z_95 * Z_95 / games;
        let spread = Z_95 * ((rate * (1.0 - rate) + prior / 4.0) / games).sqrt();
        let bound = |offset: f64| ((rate + prior / 2.0 + offset) / (1.0 + prior)).clamp(0.0, 1.0);
        Some((bound(-spread), bound(spread)))
    }

    /// How far `later`'s rate lies above this one, and the same in standard errors.
    pub fn change_to(self, later: Self) -> Option<(f64, f64)> {
        let change = later.rate()? - self.rate()?;
        let pooled = [self, later].into_iter().sum::<Self>().rate()?;
        let error = (pooled * (1.0 - pooled) * (1.0 / f64::from(self.games) + 1.0 / f64::from(later.games))).sqrt();
        (error > 0.0).then(|| (change, change / error))
    }
}

impl std::ops::AddAssign for Record {
    fn add_assign(&mut self, other: Self) {
        *self = [*self, other].into_iter().sum();
    }
}

impl std::iter::Sum for Record {
    fn sum<I: Iterator<Item = Self>>(records: I) -> Self {
        records.fold(Self::default(), |sum, record| Self {
            wins: sum.wins.saturating_add(record.wins),
            games: sum.games.saturating_add(record.games),
        })
    }
}
