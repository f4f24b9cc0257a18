//! New modes and lobbies arrive before they have a name.

use dota::modes::{ABILITY_DRAFT, CAPTAINS_MODE, TURBO};

use crate::language::say;

pub fn mode_name(mode: u32) -> String {
    let name = match mode {
        0 => say!(unknown_mode),
        1 => say!(all_pick_classic),
        CAPTAINS_MODE => say!(captains_mode),
        3 => say!(random_draft),
        4 => say!(single_draft),
        5 => say!(all_random),
        8 => say!(reverse_captains_mode),
        11 => say!(mid_only),
        12 => say!(least_played),
        13 => say!(limited_heroes),
        15 => say!(custom_mode),
        16 => say!(captains_draft),
        17 => say!(balanced_draft),
        ABILITY_DRAFT => say!(ability_draft),
        19 => say!(event),
        20 => say!(deathmatch),
        21 => say!(mid_duel),
        22 => say!(all_pick),
        TURBO => say!(turbo),
        24 => say!(mutation),
        other => return say!(mode_number, other),
    };
    name.into()
}

pub fn lobby_name(lobby: u32) -> String {
    let name = match lobby {
        0 => say!(unranked),
        1 => say!(private_lobby),
        2 => say!(tournament),
        3 => say!(tutorial),
        4 => say!(against_bots),
        5 => say!(ranked_team),
        6 => say!(ranked_solo),
        7 => say!(ranked),
        8 => say!(mid_duel),
        9 => say!(battle_cup),
        12 => say!(event),
        14 => say!(new_player),
        other => return say!(lobby_number, other),
    };
    name.into()
}
