//! Which buildings stood at the end.

use serde::{Deserialize, Serialize};

use super::event::EventKind;
use super::lanes::Lane;
use super::{Match, SideSummary};
use crate::Choice;
use crate::side::Side;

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

impl SideSummary {
    pub fn towers_standing(&self) -> Option<u32> {
        self.towers.map(|bits| (bits % (1 << TOWERS)).count_ones())
    }

    pub fn barracks_standing(&self) -> Option<u32> {
        self.barracks.map(|bits| (bits % (1 << BARRACKS)).count_ones())
    }

    /// That cannot be: barracks take no damage while their lane's last tower stands.
    fn has_lost_guarded_barracks(&self) -> bool {
        self.barracks.is_some()
            && LANES.into_iter().any(|lane| {
                let stands = |building| self.standing_in(Some(lane)).contains(&building);
                stands(Building::Tower { lane, tier: 3 })
                    && ![true, false].into_iter().all(|is_melee| stands(Building::Barracks { lane, is_melee }))
            })
    }

    /// Those that are known to have stood, in a lane or else in the base.
    pub fn standing_in(&self, lane: Option<Lane>) -> Vec<Building> {
        let towers = set_in(self.towers.unwrap_or(0), Building::towers());
        let barracks = set_in(self.barracks.unwrap_or(0), Building::barracks());
        towers.chain(barracks).filter(|building| building.lane() == lane).collect()
    }
}

impl Match {
    /// Steam sometimes gives zeros for a status that it lacks. The log then decides, or nothing is known.
    pub(super) fn settle_buildings(&mut self) {
        let lacks_towers = self.sides.iter().all(|summary| summary.towers == Some(0));
        let lacks_barracks = self.sides.iter().all(|summary| summary.barracks == Some(0));
        for side in Side::all() {
            if lacks_towers {
                self.sides[side as usize].towers = self.status_by_log(side, Building::towers(), Building::SomeTower);
            }
            if lacks_barracks || self.side(side).has_lost_guarded_barracks() {
                self.sides[side as usize].barracks =
                    self.status_by_log(side, Building::barracks(), Building::SomeBarracks);
            }
        }
    }

    /// There is none if the log has no buildings, or if one of these fell as `unnamed`.
    fn status_by_log(&self, side: Side, buildings: impl Iterator<Item = Building>, unnamed: Building) -> Option<u32> {
        let falls = self.events.iter().filter_map(|event| match event.what {
            EventKind::Building { building, .. } => Some((building, event.side)),
            _ => None,
        });
        falls.clone().next()?;
        let mut lost: Vec<_> =
            falls.filter(|(_, by)| *by == Some(side.other())).map(|(building, _)| building).collect();
        let mut status = 0;
        for (bit, building) in buildings.enumerate() {
            match lost.iter().position(|fallen| *fallen == building) {
                Some(position) => _ = lost.swap_remove(position),
                None => status |= 1 << bit,
            }
        }
        (!lost.contains(&unnamed)).then_some(status)
    }
}
