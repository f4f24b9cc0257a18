use std::process::Command;

use dota::Choice;
use dota::matches::positions::PlayedPosition::{self, Estimated, Ruled};
use dota::positions::{BroadPosition, Guess, Position};
use dota::side::Side;
use opendota::files::positions::bundled;
use opendota::testing::{read_match, reply_of_ten};
use serde_json::{Value, json};

/// Radiant's, with the fields of `players` written over those of its five.
fn positions(mode: u32, players: impl IntoIterator<Item = Value>) -> Option<[PlayedPosition; 5]> {
    let mut reply = reply_of_ten();
    reply["game_mode"] = json!(mode);
    reply["duration"] = json!(3000);
    for (player, fields) in reply["players"].as_array_mut().unwrap().iter_mut().zip(players) {
        player.as_object_mut().unwrap().extend(fields.as_object().unwrap().clone());
    }
    read_match(&reply).positions(Side::Radiant, &bundled())
}

fn ruled(numbers: [u8; 5]) -> [PlayedPosition; 5] {
    numbers.map(|number| Ruled(Position::numbered(number).unwrap()))
}

fn laner(farm: u32, lane_role: u32) -> Value {
    json!({ "gold_t": vec![farm; 13], "lh_t": vec![farm; 13], "lane_role": lane_role })
}

#[test]
fn a_parsed_team_is_seated_by_farm_and_lanes_and_fewer_wards_break_a_tie() {
    let team = [laner(1, 1), laner(9, 3), laner(2, 3), laner(8, 1), laner(7, 2)];
    assert_eq!(positions(22, team), Some(ruled([5, 3, 4, 1, 2])));

    let mut team = [laner(9, 1), laner(8, 1), laner(5, 3), laner(5, 3), laner(1, 3)];
    team[2]["purchase_log"] = json!([{ "time": 720, "key": "ward_sentry" }]);
    assert_eq!(positions(22, team), Some(ruled([1, 2, 4, 3, 5])));
}

#[test]
fn the_servers_own_positions_come_first_unless_one_is_taken_twice() {
    let given = |numbers: [u8; 5]| positions(22, numbers.map(|number| json!({ "position_est": number })));
    assert_eq!(given([5, 4, 3, 2, 1]), Some(ruled([5, 4, 3, 2, 1])));
    assert!(matches!(given([5, 5, 3, 2, 1]), Some([Estimated(_), ..])));
}

#[test]
fn an_unparsed_team_is_estimated_with_its_last_hits_but_not_in_ability_draft() {
    // Pudge farms, and Axe does not.
    let team = [(14, 200), (2, 30), (1, 400), (13, 300), (5, 20)]
        .map(|(id, hits)| json!({ "hero_id": id, "last_hits": hits }));
    let [pudge, axe, ..] = positions(22, team.clone()).unwrap();
    assert_eq!([pudge, axe], [BroadPosition::Offlane, BroadPosition::Support].map(|own| Estimated(Guess::Likely(own))));
    assert_eq!(positions(18, team), None);
}

#[test]
fn the_rule_gives_the_positions_of_real_league_games() {
    let Ok(folder) = std::env::var("HERODEX_PRO_GAMES") else { return };
    let file = Command::new("gzip").args(["-cd", &format!("{folder}/players.jsonl.gz")]).output().unwrap().stdout;
    let lines = String::from_utf8(file).unwrap();
    let players: Vec<Value> = lines.lines().take(3000).map(|line| serde_json::from_str(line).unwrap()).collect();
    let radiants = players.chunks(10).map(|game| &game[..5]);
    let known: Vec<_> = radiants.filter(|team| team.iter().all(|player| player["position"].is_u64())).collect();
    assert!(known.len() > 250);
    for team in known {
        let truth = std::array::from_fn(|seat| team[seat]["position"].as_u64().unwrap().try_into().unwrap());
        assert_eq!(positions(2, team.iter().cloned()), Some(ruled(truth)), "{}", team[0]["match_id"]);
    }
}
