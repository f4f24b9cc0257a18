use dota::matches::event::PlayerIndex;
use opendota::testing::{edited, read_match, reply_of_ten};
use serde_json::json;

use crate::words::{lane_odds, lane_verdict};

/// The words for the middle lane, in which the heroes at these places earned this gold.
fn middle(heroes: &[(PlayerIndex, i32)], roamer: Option<PlayerIndex>) -> (String, Option<String>) {
    let mut reply = reply_of_ten();
    for &(who, gold) in heroes {
        reply["players"][who]["lane"] = json!(2);
        reply["players"][who]["gold_t"] = json!(vec![gold; 11]);
        reply["players"][who]["is_roaming"] = json!(roamer == Some(who));
    }
    let game = read_match(&reply);
    (lane_verdict(&game, &game.lanes()[0]), lane_odds(&game, &game.lanes()[0]))
}

#[test]
fn a_lane_is_not_won_by_head_count() {
    let heroes = [(0, 4400), (5, 1500), (6, 3600)];
    let odds = "Radiant played one against two. Only the richer of the two is compared.";
    assert_eq!(middle(&heroes, None), ("Middle: Radiant by 800 gold".into(), Some(odds.into())));
    assert_eq!(middle(&heroes, Some(5)), ("Middle: Radiant by 800 gold".into(), None));
    assert_eq!(middle(&heroes[1..], None), ("Middle".into(), None));
}

#[test]
fn a_recorded_lane_is_even_once_its_support_is_in_the_jungle() {
    let Some(game) = edited(8_647_647_238, |reply| reply["players"][4]["lane"] = json!(4)) else { return };
    assert_eq!(lane_verdict(&game, &game.lanes()[2]), "Bottom: even");
}

#[test]
fn a_roamer_counts_in_the_lane_that_took_over_half_of_their_time() {
    let odds = |at_bottom: u32| {
        let game = edited(8_647_647_238, |reply| {
            reply["players"][4]["is_roaming"] = json!(true);
            reply["players"][4]["lane_pos"] = json!({ "170": { "80": at_bottom }, "128": { "128": 200, "100": 100 } });
        })?;
        Some(lane_odds(&game, &game.lanes()[2]).is_some())
    };
    let Some(over_half) = odds(301) else { return };
    assert_eq!((over_half, odds(300)), (false, Some(true)));
}
