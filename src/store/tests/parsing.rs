use dota::ids::{MatchId, TeamId};
use opendota::matches::MatchById;
use opendota::teams::TeamById;
use slice_store::storage::Storage;

use super::*;
use crate::store::parsing::{Stage, request, resume};

const UNPARSED: &str = r#"{"match_id":7,"players":[]}"#;

fn stage(tab: &Tab) -> Stage {
    tab.select(|app| app.parsing.stage(MatchId(7)).cloned()).unwrap()
}

fn queued() -> Tab {
    let tab = Tab::open("/matches/7");
    tab.need(MatchById(MatchId(7)));
    tab.reply("/matches/7", 200, UNPARSED);
    tab.thunk(|cx| request(cx, MatchId(7)));
    tab.thunk(|cx| request(cx, MatchId(7)));
    tab.reply("POST /request/7", 200, r#"{"job":{"jobId":99}}"#);
    tab
}

#[test]
fn only_the_match_tells_whether_a_job_that_has_left_the_queue_succeeded() {
    for (reply, end) in [(r#"{"match_id":7,"version":22,"players":[]}"#, Stage::Parsed), (UNPARSED, Stage::NotParsed)] {
        let tab = queued();
        tab.wait(3);
        tab.reply("/request/99", 200, r#"{"id":99}"#);
        assert_eq!(stage(&tab), Stage::Queued { checks: 1 });
        tab.wait(6);
        tab.reply("/request/99", 200, "null");
        tab.reply("/matches/7", 200, reply);
        assert_eq!((stage(&tab), tab.times_sent("POST"), tab.times_sent("/matches")), (end, 1, 2));
    }
}

#[test]
fn the_wait_survives_a_reload_and_ends_once() {
    let before = queued();
    let reloaded = || Tab::open_in(&before.world, "/matches/7", START + 1000, None);
    let finish = |tab: &Tab| {
        tab.wait(3);
        tab.reply("/request/99", 200, "null");
        tab.reply("/matches/7", 200, r#"{"match_id":7,"version":22,"players":[]}"#);
    };
    let stored = before.world.storage.get("herodex.parses").unwrap();
    assert_eq!(stored.as_deref(), Some(r#"{"version":1,"data":[{"match":7,"id":99}]}"#));
    let tab = reloaded();
    tab.need(MatchById(MatchId(7)));
    tab.thunk(|cx| resume(cx, MatchId(7)));
    finish(&tab);
    assert_eq!((stage(&tab), tab.times_sent("POST")), (Stage::Parsed, 1));
    let later = reloaded();
    later.thunk(|cx| resume(cx, MatchId(7)));
    assert_eq!(later.select(|app| app.parsing.stage(MatchId(7)).cloned()), None);
    finish(&before);
}

#[test]
fn a_job_that_stays_queued_is_not_polled_for_ever() {
    let tab = queued();
    for _ in 0..1000 {
        tab.wait(1);
        if !tab.in_flight().is_empty() {
            tab.reply("/request/99", 200, "{}");
        }
    }
    assert_eq!((stage(&tab), tab.times_sent("/request")), (Stage::StillQueued, 25));
}

#[test]
fn a_request_counts_as_ten_calls_and_a_failed_one_is_not_sent_again() {
    let tab = Tab::open("/pools");
    for team in 0..46 {
        tab.need(TeamById(TeamId(team)));
    }
    tab.go("/matches/7");
    tab.thunk(|cx| request(cx, MatchId(7)));
    assert!(matches!(stage(&tab), Stage::Delayed(failure) if failure.cause == Cause::Pacing));
    tab.wait(60);
    tab.reply("POST", 500, "");
    tab.wait(600);
    assert!(matches!(stage(&tab), Stage::Failed(_)) && tab.times_sent("POST") == 1);
}

#[test]
fn a_check_that_fails_for_now_shows_as_a_delay_and_is_tried_again() {
    let tab = queued();
    tab.wait(3);
    tab.reply("/request/99", 502, "");
    assert!(matches!(stage(&tab), Stage::Delayed(_)));
    tab.wait(1);
    tab.reply("/request/99", 200, "null");
    tab.reply("/matches/7", 200, UNPARSED);
    assert_eq!(stage(&tab), Stage::NotParsed);
}
