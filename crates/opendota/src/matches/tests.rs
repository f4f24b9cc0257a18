use dota::ids::ItemId;
use dota::matches::vision::WardKind;
use dota::side::Side;
use serde_json::json;

use crate::testing::{duel, read_match};

#[test]
fn a_ward_is_killed_only_by_an_enemy_and_overlaps_count_once() {
    let game = read_match(&duel());
    assert_eq!(game.wards_killed_by(Side::Dire, WardKind::Observer), Some(1));
    assert_eq!(game.seconds_with_vision(Side::Radiant), 400 + 100);
}

#[test]
fn ends_with_no_attacker_give_way_to_the_players_counts() {
    let mut reply = duel();
    reply["players"][0]["obs_left_log"] = json!([{ "time": 400, "ehandle": 2 }]);
    assert_eq!(read_match(&reply).wards_killed_by(Side::Dire, WardKind::Observer), None);
    reply["players"][1]["observer_kills"] = json!(1);
    assert_eq!(read_match(&reply).wards_killed_by(Side::Dire, WardKind::Observer), Some(1));
}

#[test]
fn no_deaths_have_a_percentile() {
    let mut reply = duel();
    reply["players"][1]["benchmarks"] = json!({ "deaths_per_min": { "raw": 0, "pct": 0.99 } });
    assert_eq!(read_match(&reply).players[1].percentiles.iter().map(|own| own.share).collect::<Vec<_>>(), [0.99]);
}

#[test]
fn only_a_web_address_is_a_replay() {
    let replay = |url| {
        let mut reply = duel();
        reply["replay_url"] = json!(url);
        read_match(&reply).replay_url.is_some()
    };
    assert_eq!(["http://replay.example/7.dem.bz2", "javascript:alert(1)", "/heroes"].map(replay), [true, false, false]);
}

#[test]
fn fields_whose_obvious_reading_is_wrong() {
    let game = read_match(&duel());
    let [axe, bane] = &game.players[..] else { panic!() };
    assert_eq!((axe.has_abandoned, bane.has_abandoned), (false, true));
    assert_eq!((axe.bear.len(), bane.bear.clone()), (0, vec![ItemId(174)]));
    assert_eq!((axe.percentiles.len(), game.gold_lead.len()), (1, 17));
}
