use super::team;
use crate::dota::Choice;
use crate::dota::matches::Match;
use crate::dota::matches::buildings::{BARRACKS, Building, TOWERS};
use crate::dota::side::Side;

/// Reads on from its owner's name: "Dire’s middle tier 1 tower".
pub(super) fn name(building: Building) -> String {
    match building {
        Building::Tower { lane, tier } => format!("{} tier {tier} tower", lane.key()),
        Building::BaseTower => "tier 4 tower".into(),
        Building::Barracks { lane, is_melee: true } => format!("{} melee barracks", lane.key()),
        Building::Barracks { lane, is_melee: false } => format!("{} ranged barracks", lane.key()),
        Building::Ancient => "Ancient".into(),
        Building::Shrine => "shrine".into(),
        Building::SomeTower => "tower".into(),
        Building::SomeBarracks => "barracks".into(),
        Building::Other => "building".into(),
    }
}

/// `T2, T3, melee`
pub fn still_up(buildings: &[Building]) -> String {
    let short = |building: &Building| match *building {
        Building::Tower { tier, .. } => format!("T{tier}"),
        Building::BaseTower => "T4".into(),
        Building::Barracks { is_melee: true, .. } => "melee".into(),
        Building::Barracks { is_melee: false, .. } => "ranged".into(),
        other => name(other),
    };
    if buildings.is_empty() { "None".into() } else { buildings.iter().map(short).collect::<Vec<_>>().join(", ") }
}

pub fn left_standing(game: &Match, side: Side) -> Option<String> {
    let (team, towers) = (team(game, side), game.camp(side).towers_standing()?);
    Some(match game.camp(side).barracks_standing() {
        Some(barracks) => format!("{team}: {towers} of {TOWERS} towers, {barracks} of {BARRACKS} barracks"),
        None => format!("{team}: {towers} of {TOWERS} towers"),
    })
}
