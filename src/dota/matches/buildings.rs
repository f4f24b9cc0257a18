//! Which buildings stood at the end.

use serde::{Deserialize, Serialize};

use super::Camp;
use super::lanes::Lane;

pub const TOWERS: u32 = 11;
pub const BARRACKS: u32 = 6;
/// In the order of a status's bits.
const LANES: [Lane; 3] = [Lane::Top, Lane::Middle, Lane::Bottom];

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Building {
    Tower {
        lane: Lane,
        tier: u32,
    },
    /// One of the two by the Ancient.
    BaseTower,
    Barracks {
        lane: Lane,
        is_melee: bool,
    },
    Ancient,
    Shrine,
    /// The parser of 2016 does not say which.
    SomeTower,
    SomeBarracks,
    Other,
}

impl Building {
    pub fn lane(self) -> Option<Lane> {
        match self {
            Self::Tower { lane, .. } | Self::Barracks { lane, .. } => Some(lane),
            _ => None,
        }
    }

    /// In the order of their bits in a status.
    fn towers() -> impl Iterator<Item = Self> {
        let in_lanes = LANES.into_iter().flat_map(|lane| [1, 2, 3].map(|tier| Self::Tower { lane, tier }));
        in_lanes.chain([Self::BaseTower; 2])
    }

    fn barracks() -> impl Iterator<Item = Self> {
        LANES.into_iter().flat_map(|lane| [true, false].map(|is_melee| Self::Barracks { lane, is_melee }))
    }
}

fn set_in(status: u32, buildings: impl Iterator<Item = Building>) -> impl Iterator<Item = Building> {
    buildings.zip(0..).filter(move |(_, bit)| status >> bit & 1 == 1).map(|(building, _)| building)
}

impl Camp {
    pub fn towers_standing(&self) -> Option<u32> {
        self.towers.map(|bits| (bits % (1 << TOWERS)).count_ones())
    }

    pub fn barracks_standing(&self) -> Option<u32> {
        self.barracks.map(|bits| (bits % (1 << BARRACKS)).count_ones())
    }

    /// Those that are known to have stood, in a lane or else in the base.
    pub fn standing_in(&self, lane: Option<Lane>) -> Vec<Building> {
        let towers = set_in(self.towers.unwrap_or(0), Building::towers());
        let barracks = set_in(self.barracks.unwrap_or(0), Building::barracks());
        towers.chain(barracks).filter(|building| building.lane() == lane).collect()
    }
}
