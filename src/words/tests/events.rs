use dota::Choice;
use dota::matches::Match;
use dota::matches::event::EventKind;
use dota::roster::Roster;
use dota::side::Side;
use fastrand::Rng;
use opendota::endpoint::Endpoint;
use opendota::matches::MatchById;
use opendota::roster::CATALOG;
use opendota::testing::{as_recorded, damage, duel, kills_log, read_match, reply_of_ten, unit};
use serde_json::json;

use super::{story, timeline};
use crate::words::MatchWords;

#[test]
fn a_fight_that_the_parser_dropped_is_found_in_the_kill_logs() {
    let mut reply = reply_of_ten();
    reply["players"][0]["kills_log"] = kills_log(&[(100, 5), (110, 6), (125, 7), (2380, 5), (2394, 6), (2399, 7)]);
    let game = read_match(&reply);
    assert_eq!(game.fights.iter().map(|fight| (fight.start, fight.swing())).collect::<Vec<_>>(), [(2380, None)]);
    assert_eq!(story(&game), "The last fight, at 39:40, cost Dire 3 deaths against 0.");

    let Some(pro) = as_recorded(8_647_647_238) else { return };
    assert!(story(&pro).contains("The last fight, at 24:15,"), "{}", story(&pro));
    assert_eq!((pro.fights.len(), pro.fights[5].deaths(Side::Dire)), (6, 4));
}

#[test]
fn a_lost_aegis_is_no_death_and_dying_twice_is_two() {
    let (Some(game), roster) = (as_recorded(2_472_899_185), Roster::new(&CATALOG, &[])) else { return };
    assert_eq!(game.fights.iter().map(|fight| fight.parts[0].deaths).sum::<u32>(), 2);
    let fight = game.fights.iter().find(|fight| fight.start == 22 * 60 + 31).unwrap();
    assert_eq!(
        MatchWords::new(&game, &roster).dead(fight, Side::Dire),
        "Pudge (twice), Magnus, Spectre and Legion Commander (twice) died"
    );
}

#[test]
fn a_bear_is_no_kill_and_an_ally_is_a_denial() {
    let mut reply = reply_of_ten();
    reply["players"][1]["kills_log"] = kills_log(&[(5, 0), (6, 1), (7, 5)]);
    reply["players"][2]["kills_log"] = json!([{ "time": 9, "key": "npc_dota_lone_druid_bear4" }]);
    assert_eq!(
        timeline(&read_match(&reply)),
        ["Axe denied Anti-Mage", "Axe died by their own hand", "Axe killed Drow Ranger"]
    );
}

#[test]
fn a_death_comes_before_the_buyback_of_the_same_second() {
    let mut reply = reply_of_ten();
    reply["players"][1]["buyback_log"] = json!([{ "time": 900 }]);
    reply["players"][5]["kills_log"] = kills_log(&[(900, 1)]);
    assert_eq!(timeline(&read_match(&reply)), ["Drow Ranger killed Axe", "Axe bought back"]);
}

fn untimed(game: &Match) -> Vec<String> {
    let roster = Roster::new(&CATALOG, &[]);
    game.untimed_deaths.iter().map(|deaths| MatchWords::new(game, &roster).untimed(deaths)).collect()
}

#[test]
fn a_death_that_no_kill_log_has_is_told_with_its_killer_and_only_a_recorded_time() {
    let mut reply = reply_of_ten();
    reply["players"][5]["kills"] = json!(1);
    let axe = &mut reply["players"][1];
    axe["deaths"] = json!(5);
    axe["deaths_log"] = json!([{ "time": 70, "key": "npc_dota_badguys_tower1_mid" }]);
    axe["killed_by"] = json!({
        unit(5): 2, "npc_dota_badguys_tower1_mid": 1, "npc_dota_badguys_siege": 1, "npc_dota_creep_badguys_melee": 1,
    });
    let game = read_match(&reply);
    assert_eq!(timeline(&game), ["Axe died to a tower"]);
    assert_eq!(untimed(&game), ["Axe died to a lane creep (twice)", "Drow Ranger killed Axe", "Axe died"]);
}

#[test]
fn recorded_deaths_to_creeps_and_the_fountain_are_told() {
    let Some(pro) = as_recorded(8_647_647_238) else { return };
    assert_eq!(
        untimed(&pro),
        ["Axe died to a neutral creep", "Crystal Maiden died to a lane creep", "Shadow Fiend died to a lane creep"]
    );
    let old = as_recorded(2_472_899_185).unwrap();
    assert_eq!(untimed(&old), ["Juggernaut died to the fountain", "Pudge died to a lane creep"]);
}

#[test]
fn a_hero_too_new_for_the_catalog_can_be_killed() {
    let mut reply = reply_of_ten();
    reply["players"][9]["hero_id"] = json!(900);
    reply["players"][1]["kills_log"] = json!([{ "time": 9, "key": "npc_dota_hero_newcomer" }]);
    assert_eq!(timeline(&read_match(&reply)), ["Axe killed Hero 900"]);
}

#[test]
fn the_death_that_the_scoreboard_lacks_is_the_one_with_the_aegis() {
    let mut reply = reply_of_ten();
    reply["objectives"] = json!([{ "time": 900, "type": "CHAT_MESSAGE_AEGIS", "player_slot": 128 }]);
    reply["players"][1]["kills_log"] = kills_log(&[(100, 5), (1000, 5), (1010, 5)]);
    reply["players"][5]["deaths"] = json!(2);
    assert_eq!(timeline(&read_match(&reply))[2..], ["Drow Ranger lost the Aegis", "Axe killed Drow Ranger"]);
}

#[test]
fn recorded_timelines_have_the_scoreboards_kills() {
    for id in [2_472_899_185, 7_737_855_912, 8_054_301_932, 8_647_647_238] {
        let Some(game) = as_recorded(id) else { return };
        for (who, player) in game.players.iter().enumerate() {
            assert_eq!(Some(game.kills_told(who)), player.score.kills, "{id} {who}");
        }
    }
    let old = as_recorded(2_472_899_185).unwrap();
    let at = old.events.iter().position(|event| event.time == 22 * 60 + 12).unwrap();
    assert_eq!(timeline(&old)[at], "Ursa lost the Aegis");
}

#[test]
fn bare_slots_follow_the_replays_numbering() {
    let game = read_match(&duel());
    let roster = Roster::new(&CATALOG, &[]);
    assert_eq!(game.fights[0].dead(Side::Dire).map(|part| part.who).collect::<Vec<_>>(), [1]);
    assert_eq!(
        game.events.iter().map(|event| MatchWords::new(&game, &roster).event(event)).collect::<Vec<_>>(),
        [
            "Axe drew first blood on Bane",
            "Bane denied Dire’s middle tier 1 tower",
            "Radiant lost a courier",
            "Bane: gg"
        ]
    );
    assert_eq!((game.fights[0].parts[0].gold, game.fights[0].parts[0].uses.len()), (Some(900), 1));
    assert_eq!(game.events[0].what, EventKind::FirstBlood { killer: Some(0), victim: Some(1) });
}

#[test]
fn a_damaged_match_gives_a_cause_or_sound_figures() {
    let mut rng = Rng::with_seed(5);
    let roster = Roster::new(&CATALOG, &[]);
    for _ in 0..2000 {
        let mut reply = duel();
        damage(&mut rng, &mut reply);
        let Ok(game) = MatchById::value_in(&reply.to_string()) else { continue };
        assert_eq!(MatchWords::new(&game, &roster).story().matches('.').count(), game.story().len());
        assert!(game.events.iter().all(|event| !MatchWords::new(&game, &roster).event(event).is_empty()));
        assert!(Side::all().all(|side| (0..=game.end().max(0)).contains(&game.seconds_with_vision(side))));
        assert!(game.lanes().len() <= 4);
        for fight in &game.fights {
            assert!(game.prizes(fight).all(|prize| prize.time >= fight.start));
            assert!(game.turning_point(fight).is_none() || fight.winner().is_some());
        }
    }
}
