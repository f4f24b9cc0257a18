use super::*;

#[test]
fn a_bear_is_no_kill_and_an_ally_is_a_denial() {
    let mut reply = reply_of_ten();
    reply["players"][1]["kills_log"] = kills_log(&[(5, 0), (6, 1), (7, 5)]);
    reply["players"][2]["kills_log"] = json!([{ "time": 9, "key": "npc_dota_lone_druid_bear4" }]);
    assert_eq!(timeline(&read(&reply)), ["Axe denied Anti-Mage", "Axe died", "Axe killed Drow Ranger"]);
}

#[test]
fn a_hero_too_new_for_the_catalog_can_be_killed() {
    let mut reply = reply_of_ten();
    reply["players"][9]["hero_id"] = json!(900);
    reply["players"][1]["kills_log"] = json!([{ "time": 9, "key": "npc_dota_hero_newcomer" }]);
    assert_eq!(timeline(&read(&reply)), ["Axe killed Hero 900"]);
}

#[test]
fn the_death_that_the_scoreboard_lacks_is_the_one_with_the_aegis() {
    let mut reply = reply_of_ten();
    reply["objectives"] = json!([{ "time": 900, "type": "CHAT_MESSAGE_AEGIS", "player_slot": 128 }]);
    reply["players"][1]["kills_log"] = kills_log(&[(100, 5), (1000, 5), (1010, 5)]);
    reply["players"][5]["deaths"] = json!(2);
    assert_eq!(timeline(&read(&reply))[2..], ["Drow Ranger lost the Aegis", "Axe killed Drow Ranger"]);
}

#[test]
fn recorded_timelines_have_the_scoreboards_kills() {
    for id in [2_472_899_185, 7_737_855_912, 8_054_301_932, 8_647_647_238] {
        let Some(game) = as_recorded(id) else { return };
        for (who, player) in game.players.iter().enumerate() {
            assert_eq!(Some(game.kills_told(who)), player.score.kills.map(|kills| kills as usize), "{id} {who}");
        }
    }
    let old = as_recorded(2_472_899_185).unwrap();
    let at = old.events.iter().position(|event| event.time == 22 * 60 + 12).unwrap();
    assert_eq!(timeline(&old)[at], "Ursa lost the Aegis");
}
