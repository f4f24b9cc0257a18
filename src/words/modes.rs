//! New modes and lobbies arrive before they have a name.

use crate::dota::modes::{ABILITY_DRAFT, CAPTAINS_MODE, TURBO};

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
