//! The numbers by which Valve and OpenDota name things. Each is a type, so that one cannot pass for another.
//!
//! ```compile_fail,E0308
//! let hero: dota::ids::HeroId = dota::ids::TeamId(15);
//! ```

use std::fmt;
use std::num::ParseIntError;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

macro_rules! ids {
    ($($(#[$attribute:meta])* $name:ident($number:ty),)+) => {$(
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        #[serde(transparent)]
        pub struct $name(pub $number);

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
                self.0.fmt(f)
            }
        }

        impl FromStr for $name {
            type Err = ParseIntError;

            fn from_str(text: &str) -> Result<Self, ParseIntError> {
                text.parse().map(Self)
            }
        }
    )+};
}

ids! {
    /// The 32-bit form of a Steam id.
    AccountId(u32),
    HeroId(u32),
    ItemId(u32),
    LeagueId(u32),
    MatchId(u64),
    /// An ability's or a talent's.
    SkillId(u32),
    TeamId(u32),
}

/// Something that items give, such as `movement-speed`, whatever their labels call it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct StatId(pub String);
