//! The five positions of a team, and who plays where.

use crate::choice;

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

impl Position {
    pub fn is_support(self) -> bool {
        matches!(self, Self::SoftSupport | Self::HardSupport)
    }
}
