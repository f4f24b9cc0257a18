//! What a hero buys and learns in one position.

mod rough;

use std::cmp::Reverse;

pub use rough::{RoughBuild, Span};
use serde::{Deserialize, Serialize};

use crate::ids::SkillId;
use crate::positions::Position;
use crate::stats::PATCH;

/// One hero's part of the table of builds.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct HeroBuilds {
    /// In the order of the positions. One with too few games has none.
    pub builds: Vec<Build>,
    /// The UTC day of the table's last game, as `2026-06-28`.
    pub last_day: Option<String>,
    pub patch: Option<String>,
    pub is_invented: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Build {
    pub position: Position,
    pub games: u32,
    pub start: Option<StartingItems>,
    /// In the order of their times.
    pub core: Vec<CoreItem>,
    pub skills: Option<SkillOrder>,
    pub talents: Vec<TalentChoice>,
}

/// The commonest whole set.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct StartingItems {
    /// Keys, one for each copy.
    pub items: Vec<String>,
    pub games: u32,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CoreItem {
    /// Its key.
    pub item: String,
    /// The median, in seconds.
    pub time: u32,
    pub games: u32,
}

/// The commonest whole order of the first points.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SkillOrder {
    pub order: Vec<SkillId>,
    pub games: u32,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct TalentChoice {
    pub level: u8,
    pub talent: SkillId,
    pub games: u32,
    /// The games in which either talent of the level was taken.
    pub of: u32,
}

impl HeroBuilds {
    /// The build to show for a position: its own, the other support's, or else the most played.
    pub fn nearest(&self, wanted: Option<Position>) -> Option<&Build> {
        self.builds.iter().min_by_key(|build| {
            let is_fellow_support = build.position.is_support() && wanted.is_some_and(Position::is_support);
            Reverse((Some(build.position) == wanted, is_fellow_support, build.games))
        })
    }

    /// Whatever its letter. Patches reuse talents' ids, so the catalog's names hold only for its own.
    pub fn is_of_catalog_patch(&self) -> bool {
        let without_letter =
            |patch: &str| patch.trim_end_matches(|letter: char| letter.is_ascii_lowercase()).to_owned();
        self.patch.as_deref().map(without_letter) == Some(without_letter(PATCH))
    }
}

impl Build {
    /// Whether no part of it claims more games than there were.
    pub fn adds_up(&self) -> bool {
        let mut counts = (self.start.iter().map(|start| start.games))
            .chain(self.core.iter().map(|item| item.games))
            .chain(self.skills.iter().map(|skills| skills.games))
            .chain(self.talents.iter().map(|talent| talent.of));
        self.games > 0
            && counts.all(|count| count <= self.games)
            && self.talents.iter().all(|talent| talent.games <= talent.of)
    }
}
