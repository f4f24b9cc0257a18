use dota::Choice;
use dota::matches::Match;
use dota::matches::buildings::{BARRACKS, Building, TOWERS};
use dota::side::Side;

use super::team;
use crate::format::commas;
use crate::language::say;

/// What the messages about a building's fall choose by, and a tower's tier.
pub(super) fn key_and_tier(building: Building) -> (String, u32) {
    let key = match building {
        Building::Tower { lane, tier } => return (format!("{}-tower", lane.key()), tier),
        Building::Barracks { lane, is_melee: true } => &format!("{}-melee", lane.key()),
        Building::Barracks { lane, is_melee: false } => &format!("{}-ranged", lane.key()),
        Building::BaseTower => "base-tower",
        Building::Ancient => "ancient",
        Building::Shrine => "shrine",
        Building::SomeTower => "tower",
        Building::SomeBarracks => "barracks",
        Building::Other => "other-building",
    };
    (key.into(), 0)
}

/// `T2, T3, melee`
pub fn still_up(buildings: &[Building]) -> String {
    let short = |building: &Building| match *building {
        Building::Tower { tier, .. } => say!(tower_tier, tier),
        Building::BaseTower => say!(tower_tier, tier = 4),
        Building::Barracks { is_melee: true, .. } => say!(melee_barracks).into(),
        Building::Barracks { is_melee: false, .. } => say!(ranged_barracks).into(),
        other => say!(building_in_base, building = key_and_tier(other).0),
    };
    if buildings.is_empty() {
        say!(none_standing).into()
    } else {
        commas(&buildings.iter().map(short).collect::<Vec<_>>())
    }
}

pub fn left_standing(game: &Match, side: Side) -> Option<String> {
    let team = team(game, side);
    let towers = game.side(side).towers_standing()?;
    Some(match game.side(side).barracks_standing() {
        Some(barracks) => {
            say!(towers_and_barracks_left, team, towers, all_towers = TOWERS, barracks, all_barracks = BARRACKS)
        }
        None => say!(towers_left, team, towers, all_towers = TOWERS),
    })
}
