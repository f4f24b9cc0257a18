use fastrand::Rng;
use serde_json::{Value, json};

use super::MatchById;
use crate::api::endpoint::Endpoint;
use crate::api::roster::CATALOG;
use crate::api::tests::damage;
use crate::dota::Choice;
use crate::dota::matches::Match;
use crate::dota::matches::event::Happening;
use crate::dota::matches::vision::WardKind;
use crate::dota::roster::Roster;
use crate::dota::side::Side;
use crate::words::Teller;

/// Axe for Radiant and Bane for Dire, whom the replay numbers the other way round.
fn duel() -> Value {
    let ward = |time, handle| json!({ "time": time, "x": 100, "y": 120, "ehandle": handle });
    let end = |time, handle, by: &str| json!({ "time": time, "ehandle": handle, "attackername": format!("npc_dota_hero_{by}") });
    json!({
        "match_id": 7, "duration": 1000, "radiant_win": true, "version": 22, "radiant_score": 1, "dire_score": 0,
        "tower_status_radiant": 2047, "tower_status_dire": 4, "barracks_status_radiant": 63, "barracks_status_dire": 3,
        "radiant_gold_adv": vec![5; 40],
        "players": [
            {
                "player_slot": 0, "hero_id": 2, "leaver_status": 1, "max_hero_hit": { "slot": 1 }, "gold_t": vec![9; 12], "lane": 2,
                "kills_log": [{ "time": -38, "key": "npc_dota_hero_bane" }],
                "obs_log": [ward(-60, 1), ward(200, 2), { "time": 900, "key": "[122, 134]" }],
                "obs_left_log": [end(300, 1, "axe"), end(400, 2, "bane")],
                "additional_units": [{ "unitname": "", "item_0": 1 }],
                "benchmarks": { "hero_healing_per_min": { "raw": 0, "pct": 0.94 }, "gold_per_min": { "raw": 5, "pct": 0.5 } },
            },
            { "player_slot": 128, "hero_id": 3, "leaver_status": 3, "additional_units": [{ "unitname": "spirit_bear", "item_0": 174, "item_1": 0 }] },
        ],
        "teamfights": [{ "start": 10, "end": 40, "players": [{ "deaths": 3, "gold_delta": -5, "ability_uses": { "axe_culling_blade": 1 } }, { "deaths": 0, "gold_delta": 900 }] }],
        "objectives": [
            { "time": -38, "type": "CHAT_MESSAGE_FIRSTBLOOD", "player_slot": 0, "key": "0" },
            { "time": 90, "type": "building_kill", "key": "npc_dota_badguys_tower1_mid", "player_slot": 128 },
            { "time": 95, "type": "CHAT_MESSAGE_COURIER_LOST", "team": 2 },
        ],
        "chat": [{ "time": 99, "type": "chat", "key": "gg", "slot": 0 }, { "time": 99, "type": "chatwheel", "key": "7" }],
    })
}

fn read(reply: &Value) -> Match {
    MatchById::value_in(&reply.to_string()).unwrap()
}

#[test]
fn bare_slots_follow_the_replays_numbering() {
    let (game, roster) = (read(&duel()), Roster::new(&CATALOG, &[]));
    assert_eq!(game.fights[0].dead(Side::Dire).map(|part| part.who).collect::<Vec<_>>(), [1]);
    assert_eq!(
        game.events.iter().map(|event| Teller::new(&game, &roster).event(event)).collect::<Vec<_>>(),
        [
            "Axe drew first blood on Bane",
            "Bane denied Dire’s middle tier 1 tower",
            "Radiant lost a courier",
            "Bane: gg"
        ]
    );
    assert_eq!((game.fights[0].parts[0].gold, game.fights[0].parts[0].uses.len()), (Some(900), 1));
    assert_eq!(game.events[0].what, Happening::FirstBlood { killer: Some(0), victim: Some(1) });
}

#[test]
fn a_ward_is_killed_only_by_an_enemy_and_overlaps_count_once() {
    let game = read(&duel());
    assert_eq!(game.wards_killed_by(Side::Dire, WardKind::Observer), Some(1));
    assert_eq!(game.seconds_with_vision(Side::Radiant), 400 + 100);
}

#[test]
fn ends_with_no_attacker_give_way_to_the_players_counts() {
    let mut reply = duel();
    reply["players"][0]["obs_left_log"] = json!([{ "time": 400, "ehandle": 2 }]);
    assert_eq!(read(&reply).wards_killed_by(Side::Dire, WardKind::Observer), None);
    reply["players"][1]["observer_kills"] = json!(1);
    assert_eq!(read(&reply).wards_killed_by(Side::Dire, WardKind::Observer), Some(1));
}

#[test]
fn no_deaths_have_a_percentile() {
    let mut reply = duel();
    reply["players"][1]["benchmarks"] = json!({ "deaths_per_min": { "raw": 0, "pct": 0.99 } });
    assert_eq!(read(&reply).players[1].percentiles.iter().map(|own| own.share).collect::<Vec<_>>(), [0.99]);
}

#[test]
fn only_a_web_address_is_a_replay() {
    let replay = |url| {
        let mut reply = duel();
        reply["replay_url"] = json!(url);
        read(&reply).replay_url.is_some()
    };
    assert_eq!(["http://replay.example/7.dem.bz2", "javascript:alert(1)", "/heroes"].map(replay), [true, false, false]);
}

#[test]
fn fields_whose_obvious_reading_is_wrong() {
    let game = read(&duel());
    let [axe, bane] = &game.players[..] else { panic!() };
    assert_eq!((axe.has_abandoned, bane.has_abandoned), (false, true));
    assert_eq!((axe.bear.len(), bane.bear.clone()), (0, vec![174]));
    assert_eq!((axe.percentiles.len(), game.gold_lead.len()), (1, 17));
}

#[test]
fn a_damaged_match_gives_a_cause_or_sound_figures() {
    let (mut rng, roster) = (Rng::with_seed(5), Roster::new(&CATALOG, &[]));
    for _ in 0..2000 {
        let mut reply = duel();
        damage(&mut rng, &mut reply);
        let Ok(game) = MatchById::value_in(&reply.to_string()) else { continue };
        assert_eq!(Teller::new(&game, &roster).story().matches('.').count(), game.story().len());
        assert!(game.events.iter().all(|event| !Teller::new(&game, &roster).event(event).is_empty()));
        assert!(Side::all().all(|side| (0..=game.end().max(0)).contains(&game.seconds_with_vision(side))));
        assert!(game.lanes().len() <= 4);
        for fight in &game.fights {
            assert!(game.prizes(fight).all(|prize| prize.time >= fight.start));
            assert!(game.turning_point(fight).is_none() || fight.winner().is_some());
        }
    }
}
