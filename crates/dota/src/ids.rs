//! The numbers by which Valve and OpenDota name things.

/// The 32-bit form of a Steam id.
pub type AccountId = u32;
pub type HeroId = u32;
pub type ItemId = u32;
pub type LeagueId = u32;
pub type MatchId = u64;
/// An ability's or a talent's.
pub type SkillId = u32;
pub type TeamId = u32;
