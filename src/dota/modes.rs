//! Game modes and lobbies, by OpenDota's ids. New ones arrive before they have a name.

pub const TURBO: u32 = 23;
pub const ABILITY_DRAFT: u32 = 18;
pub const CAPTAINS_MODE: u32 = 2;

pub fn mode_name(mode: u32) -> String {
    let name = match mode {
        0 => "Unknown mode",
        1 => "All Pick (classic)",
        CAPTAINS_MODE => "Captains Mode",
        3 => "Random Draft",
        4 => "Single Draft",
        5 => "All Random",
        8 => "Reverse Captains Mode",
        11 => "Mid Only",
        12 => "Least Played",
        13 => "Limited Heroes",
        15 => "Custom",
        16 => "Captains Draft",
        17 => "Balanced Draft",
        ABILITY_DRAFT => "Ability Draft",
        19 => "Event",
        20 => "Deathmatch",
        21 => "1v1 Mid",
        22 => "All Pick",
        TURBO => "Turbo",
        24 => "Mutation",
        other => return format!("Mode {other}"),
    };
    name.into()
}

pub fn lobby_name(lobby: u32) -> String {
    let name = match lobby {
        0 => "Unranked",
        1 => "Private lobby",
        2 => "Tournament",
        3 => "Tutorial",
        4 => "Against bots",
        5 => "Ranked team",
        6 => "Ranked solo",
        7 => "Ranked",
        8 => "1v1 Mid",
        9 => "Battle Cup",
        12 => "Event",
        14 => "New player",
        other => return format!("Lobby {other}"),
    };
    name.into()
}

/// Whether OpenDota counts games of this mode and lobby by default.
pub fn is_balanced(mode: u32, lobby: u32) -> bool {
    matches!(mode, 0..=5 | 12 | 16 | 17 | 22) && matches!(lobby, 0..=2 | 5..=7 | 9..=11 | 13)
}
