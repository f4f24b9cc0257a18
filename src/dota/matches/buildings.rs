//! Which buildings stood at the end.

use super::Camp;

pub const TOWERS: u32 = 11;
pub const BARRACKS: u32 = 6;

impl Camp {
    pub fn towers_standing(&self) -> Option<u32> {
        self.towers.map(|bits| (bits % (1 << TOWERS)).count_ones())
    }

    pub fn barracks_standing(&self) -> Option<u32> {
        self.barracks.map(|bits| (bits % (1 << BARRACKS)).count_ones())
    }

    /// Each place, with the names of what stood there.
    pub fn standing(&self) -> Option<[(&'static str, Vec<&'static str>); 4]> {
        let (towers, barracks) = (self.towers?, self.barracks?);
        let set = |bits: u32, first: u32, names: &[&'static str]| -> Vec<&'static str> {
            names.iter().zip(first..).filter(|(_, bit)| bits >> bit & 1 == 1).map(|(name, _)| *name).collect()
        };
        let lane = |number: u32| {
            [set(towers, 3 * number, &["T1", "T2", "T3"]), set(barracks, 2 * number, &["melee", "ranged"])].concat()
        };
        Some([("Top", lane(0)), ("Middle", lane(1)), ("Bottom", lane(2)), ("Base", set(towers, 9, &["T4", "T4"]))])
    }
}
