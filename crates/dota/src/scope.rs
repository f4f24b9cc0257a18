use serde::{Deserialize, Serialize};

use super::record::Record;
use crate::{Choice, choice};

choice!(
    /// A population of games.
    #[derive(Default)]
    Scope {
        #[default]
        Public = "public",
        Herald = "herald",
        Guardian = "guardian",
        Crusader = "crusader",
        Archon = "archon",
        Legend = "legend",
        Ancient = "ancient",
        Divine = "divine",
        Turbo = "turbo",
        Pro = "pro",
    }
);

pub const SCOPES: usize = Scope::ALL.len();
pub const DAYS: usize = 7;

impl Scope {
    pub const BRACKETS: [Self; 7] =
        [Self::Herald, Self::Guardian, Self::Crusader, Self::Archon, Self::Legend, Self::Ancient, Self::Divine];

    pub fn has_days(self) -> bool {
        matches!(self, Self::Public | Self::Turbo)
    }
}

/// One hero's games in one scope.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct ScopeStats {
    pub record: Record,
    pub bans: Option<u32>,
    /// Oldest first. The last is a partial day.
    pub days: Option<[Record; DAYS]>,
}

/// Indexed by [`Scope`].
pub type StatsByScope = [Option<ScopeStats>; SCOPES];

impl ScopeStats {
    /// The first three days, and the last three.
    pub fn start_and_end(&self) -> Option<(Record, Record)> {
        let days = self.days?;
        let total = |days: &[Record]| days.iter().copied().sum::<Record>();
        Some((total(&days[..3]), total(&days[4..])))
    }

    /// The change in win rate between those, if it exceeds noise.
    pub fn movement(&self) -> Option<f64> {
        // Of 127 heroes that did not change, one or more would pass this in about 1 week of 20.
        const STANDARD_ERRORS: f64 = 3.55;
        let (start, end) = self.start_and_end()?;
        let (change, errors) = start.change_to(end)?;
        (errors.abs() > STANDARD_ERRORS).then_some(change)
    }
}
