use std::collections::HashMap;

use dota::matches::{Match, SideSummary};
use dota::series::Series;
use dota::side::Side;
use opendota::leagues::ProMatches;
use opendota::matches::MatchById;
use opendota::testing::{read_match, recorded, reply_of_ten};
use serde_json::json;

use super::story;
use crate::words::headline;

fn won_by_dire(gold_lead: &[i32]) -> Match {
    Match { winner: Some(Side::Dire), gold_lead: gold_lead.into(), ..Match::default() }
}

#[test]
fn the_story_tells_a_steady_lead_a_turn_and_a_win_from_behind_apart() {
    assert_eq!(
        [&[0, 300, -50, -4000, -3000][..], &[0, 2500, -10, -900], &[0, -10, 700], &[]]
            .map(|leads| story(&won_by_dire(leads))),
        [
            "Dire led in gold earned from minute 2 on; their biggest lead was 4,000 at minute 3.",
            "Radiant led by as much as 2,500 gold earned, at minute 1. \
             Dire took the lead for good at minute 2; their biggest lead was 900 at minute 3.",
            "Dire won from behind, 700 gold earned down at the last minute.",
            "",
        ]
    );
}

#[test]
fn recorded_matches_tell_their_stories() {
    let Some(pro) = recorded::<MatchById>("/matches/8647647238") else { return };
    assert_eq!(headline(&pro), "Night Force won 38–13 in 24:57");
    assert!(story(&pro).contains("biggest lead was 14,867 at minute 22"), "{}", story(&pro));
    assert_eq!(pro.sides.each_ref().map(SideSummary::towers_standing), [Some(9), Some(6)]);

    let public = recorded::<MatchById>("/matches/7737855912").unwrap();
    assert!(
        ["First blood fell at −0:38.", "Dire won with fewer kills."].iter().all(|part| story(&public).contains(part))
    );
    assert!(recorded::<MatchById>("/matches/8197688878").unwrap().is_hollow());
    let listed = recorded::<ProMatches>("/proMatches").unwrap();
    assert_eq!(
        Series::group(listed.iter(), HashMap::new()).iter().map(|series| series.games.len()).sum::<usize>(),
        100
    );
}

#[test]
fn barracks_at_zero_behind_standing_towers_are_told_from_the_log_or_not_at_all() {
    let mut reply = reply_of_ten();
    for (side, towers) in [("radiant", 2047), ("dire", 0b111_000_111)] {
        (reply[format!("tower_status_{side}")], reply[format!("barracks_status_{side}")]) = (json!(towers), json!(0));
    }
    assert_eq!(story(&read_match(&reply)), "By the end Dire had lost 5 of 11 towers.");
    reply["objectives"] = json!([{ "time": 9, "type": "building_kill", "key": "npc_dota_badguys_melee_rax_mid" }]);
    assert_eq!(story(&read_match(&reply)), "By the end Dire had lost 5 of 11 towers and 1 of 6 barracks.");
}

#[test]
fn a_hero_carried_only_if_it_stands_out() {
    let mut reply = reply_of_ten();
    for player in reply["players"].as_array_mut().unwrap() {
        (player["kills"], player["hero_damage"], player["gold_per_min"]) = (json!(2), json!(1000), json!(400));
    }
    assert_eq!(story(&read_match(&reply)), "No one hero carried Radiant.");
    (reply["players"][1]["kills"], reply["players"][1]["hero_damage"]) = (json!(9), json!(4000));
    assert_eq!(
        story(&read_match(&reply)),
        "Axe carried Radiant, with 9 kills, 50% of their hero damage and 20% of their gold."
    );
}

#[test]
#[cfg(not(target_arch = "wasm32"))]
fn russian_tells_of_a_side_as_of_a_team_and_chinese_has_no_streak_of_one() {
    use crate::language::{choose, say};

    choose("ru").unwrap();
    let said = ["Силы Света", "Team Spirit"].map(|team| say!(roshan_killed_by, team));
    assert_eq!(said, ["Силы Света убивают Рошана", "Team Spirit убивают Рошана"]);
    choose("zh-CN").unwrap();
    assert_eq!([1, 2].map(|games| say!(wins_count, games)), ["1 胜", "2 连胜"]);
}
