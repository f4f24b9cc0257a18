//! Replies for tests: recorded, invented and damaged.

#![allow(clippy::missing_panics_doc, reason = "a panic is how a test fails")]

use dota::matches::Match;
use dota::matches::event::PlayerIndex;
use fastrand::Rng;
use serde_json::{Value, json};

use crate::endpoint::Endpoint;
use crate::matches::MatchById;
use crate::roster::CATALOG;

/// A reply from the folder that `HERODEX_RECORDINGS` names, if it is set.
pub fn recorded<E: Endpoint>(file: &str) -> Option<E::Data> {
    let Ok(folder) = std::env::var("HERODEX_RECORDINGS") else {
        eprintln!("skipped: HERODEX_RECORDINGS is not set");
        return None;
    };
    let decoded = E::decode(&std::fs::read_to_string(format!("{folder}{file}.json")).unwrap()).unwrap();
    assert_eq!(decoded.skipped_rows, 0, "{file}");
    Some(decoded.value)
}

pub fn damage(rng: &mut Rng, value: &mut Value) {
    match value {
        _ if rng.u8(..12) == 0 => *value = junk(rng),
        Value::Array(items) => items.iter_mut().for_each(|item| damage(rng, item)),
        Value::Object(fields) => {
            fields.retain(|_, _| rng.u8(..20) > 0);
            fields.values_mut().for_each(|field| damage(rng, field));
        }
        _ => {}
    }
}

fn junk(rng: &mut Rng) -> Value {
    let values = [
        json!(null),
        json!(""),
        json!("7"),
        json!("1e999"),
        json!(-1),
        json!(0.5),
        json!(1e300),
        json!(u32::MAX),
        json!(true),
        json!([[]]),
        json!({}),
    ];
    rng.choice(values).unwrap()
}

pub fn read_match(reply: &Value) -> Match {
    MatchById::value_in(&reply.to_string()).unwrap()
}

/// A recorded match, as `edit` leaves its reply.
pub fn edited(id: u64, edit: impl FnOnce(&mut Value)) -> Option<Match> {
    let file = format!("{}/matches/{id}.json", std::env::var("HERODEX_RECORDINGS").ok()?);
    let mut reply = std::fs::read_to_string(file).unwrap().parse().unwrap();
    edit(&mut reply);
    Some(read_match(&reply))
}

pub fn as_recorded(id: u64) -> Option<Match> {
    edited(id, |_| ())
}

/// The catalog's first ten heroes, five a side, with no figures. Radiant wins.
pub fn reply_of_ten() -> Value {
    let slots = [0, 1, 2, 3, 4, 128, 129, 130, 131, 132];
    let players =
        slots.iter().zip(CATALOG.iter()).map(|(slot, hero)| json!({ "player_slot": slot, "hero_id": hero.id }));
    json!({ "match_id": 1, "duration": 2400, "radiant_win": true, "version": 22, "players": players.collect::<Vec<_>>() })
}

pub fn unit(who: PlayerIndex) -> String {
    format!("npc_dota_hero_{}", CATALOG[who].key)
}

pub fn kills_log(kills: &[(i32, PlayerIndex)]) -> Value {
    kills.iter().map(|&(time, victim)| json!({ "time": time, "key": unit(victim) })).collect()
}

/// Axe for Radiant and Bane for Dire, whom the replay numbers the other way round.
pub fn duel() -> Value {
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
