//! The five positions of a team, and who plays where. docs/positions.md has the method.

pub mod fit;
pub mod laning;
mod line_up;
mod shares;

pub use line_up::{Guess, LineUp, Seating};
pub use shares::{PositionTable, Shares, WHOLE};

use crate::choice;

/// The players of a team, and so its positions.
pub const TEAM: usize = 5;

// The keys are the numbers that players use.
choice!(
    #[derive(PartialOrd, Ord, Hash)]
    Position {
        Carry = "1",
        Mid = "2",
        Offlane = "3",
        SoftSupport = "4",
        HardSupport = "5",
    }
);

choice!(
    /// A position with the two supports as one, since line-ups do not tell those apart reliably.
    BroadPosition {
        Carry = "carry",
        Mid = "mid",
        Offlane = "offlane",
        Support = "support",
    }
);

impl Position {
    pub fn is_support(self) -> bool {
        self.broad() == BroadPosition::Support
    }

    pub fn broad(self) -> BroadPosition {
        match self {
            Self::Carry => BroadPosition::Carry,
            Self::Mid => BroadPosition::Mid,
            Self::Offlane => BroadPosition::Offlane,
            Self::SoftSupport | Self::HardSupport => BroadPosition::Support,
        }
    }

    /// The enemies in its lane, the core first. One side's safe lane is the other's off lane.
    pub fn lane_opponents(self) -> &'static [Self] {
        match self {
            Self::Carry | Self::HardSupport => &[Self::Offlane, Self::SoftSupport],
            Self::Mid => &[Self::Mid],
            Self::Offlane | Self::SoftSupport => &[Self::Carry, Self::HardSupport],
        }
    }
}
