use dota::player::Rank;
use dota::scope::Scope;
use dota::stats::Placing;
use opendota::endpoint::Endpoint;
use opendota::players::ProfileOf;
use opendota::teams::TeamById;
use serde_json::json;

use crate::words::{Titled, medal_name, medal_of, standing};

#[test]
fn rank_tiers_give_a_medal_and_a_bracket() {
    let read = |tier| Rank::from_tier(tier).map(|rank| (medal_name(rank), rank.bracket()));
    assert_eq!(read(11), Some(("Herald 1".into(), Scope::Herald)));
    assert_eq!(read(75), Some(("Divine 5".into(), Scope::Divine)));
    assert_eq!((read(80), read(0)), (Some(("Immortal".into(), Scope::Divine)), None));
}

#[test]
fn a_leaderboard_place_shows_only_for_immortals() {
    let medal = |tier: u32| {
        let reply = json!({ "profile": { "account_id": 1 }, "rank_tier": tier, "leaderboard_rank": 32 });
        medal_of(&ProfileOf::value_in(&reply.to_string()).unwrap())
    };
    assert_eq!([80, 75, 0].map(medal), ["Immortal, rank 32", "Divine 5", "Unranked"]);
}

#[test]
fn what_has_no_name_goes_by_its_tag_or_its_id() {
    assert_eq!(ProfileOf::value_in(r#"{"profile":{"account_id":1}}"#).unwrap().title(), "Player 1");
    let teams = [r#"{"team_id":1,"name":" "}"#, r#"{"team_id":1,"tag":"NEW"}"#];
    assert_eq!(teams.map(|team| TeamById::value_in(team).unwrap().title()), ["Unnamed team 1", "NEW"]);
}

#[test]
fn a_shared_place_says_with_how_many() {
    assert_eq!(standing(Placing { place: 2, among: 3, ties: 1 }), "Tied 2nd of 3, with 1 other");
}
