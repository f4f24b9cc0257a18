//! Game modes and lobbies, by OpenDota's ids.

pub const TURBO: u32 = 23;
pub const ABILITY_DRAFT: u32 = 18;
pub const CAPTAINS_MODE: u32 = 2;
/// A game of this many seconds or fewer was not played out, and OpenDota leaves it out.
pub const TOO_SHORT: u32 = 360;

/// Whether OpenDota counts games of this mode and lobby by default.
pub fn is_balanced(mode: u32, lobby: u32) -> bool {
    matches!(mode, 0..=5 | 12 | 16 | 17 | 22) && matches!(lobby, 0..=2 | 5..=7 | 9..=11 | 13)
}
