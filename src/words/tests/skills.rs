use opendota::endpoint::Endpoint;
use opendota::files::catalog::Skills;
use opendota::testing::{duel, read_match, reply_of_ten};
use serde_json::json;

use crate::words::{LogNames, learned};

const SKILLS: &str = r#"[
    {"id": 7, "name": "+30 Attack Speed", "talent": true},
    {"id": 639, "key": "broodmother_silken_bola"},
    {"id": 5059, "key": "nevermore_shadowraze1", "name": "Shadowraze"},
    {"id": 5060, "key": "nevermore_shadowraze2", "name": "Shadowraze"}
]"#;

fn order(patch: usize) -> Vec<String> {
    let mut reply = reply_of_ten();
    (reply["patch"], reply["players"][0]["ability_upgrades_arr"]) = (json!(patch), json!([5059, 7, 639, 5060, 9]));
    let game = read_match(&reply);
    let skills = Skills::value_in(SKILLS).unwrap();
    let lines = game.skill_order(&game.players[0], &skills);
    lines.into_iter().map(|(what, points)| format!("{} {points:?}", learned(what))).collect()
}

#[test]
fn a_spell_has_one_line_and_a_talent_a_name_only_in_the_catalogs_patch() {
    let newest = include_str!("../../../catalog/patches.txt").lines().count() - 1;
    assert_eq!(order(newest), ["Shadowraze [1, 4]", "Ability 639 [3]", "Ability 9 [5]", "+30 Attack Speed [2]"]);
    assert_eq!([&order(newest - 1)[3], &order(newest + 1)[3]], ["Talents [2]"; 2]);
}

#[test]
fn no_name_is_made_from_a_key_and_the_maps_objects_are_no_spells() {
    let mut reply = duel();
    reply["teamfights"][0]["players"][0]["ability_uses"] = json!({
        "nevermore_shadowraze1": 4, "broodmother_silken_bola": 2, "newcomer_fireball": 1,
        "ability_lamp_use": 1, "twin_gate_portal_warp": 1, "plus_high_five": 1,
    });
    let game = read_match(&reply);
    let log_names = LogNames { skills: &Skills::value_in(SKILLS).unwrap(), items: &[] };
    let uses = log_names.by_name(game.fights[0].parts[0].uses.iter().map(|(key, times)| (Some(key.as_str()), *times)));
    assert_eq!(
        uses.iter().map(|used| (used.name.as_str(), used.amount)).collect::<Vec<_>>(),
        [("Shadowraze", 4), ("Other", 3)]
    );
}
