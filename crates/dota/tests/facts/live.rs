use dota::live::{Following, LiveGame};
use opendota::endpoint::Endpoint;
use opendota::live::LiveGames;
use opendota::testing::recorded;
use serde_json::{Value, json};

const NOW: u64 = 1_774_360_000;

/// Of each game: its id, its delay, and the times of its last news and of its end.
fn reply(games: &[(u64, u32, u64, u64)]) -> Vec<LiveGame> {
    let row = |&(id, delay, updated, ended): &(u64, u32, u64, u64)| json!({ "match_id": id, "sort_score": 100 - id, "delay": delay, "last_update_time": updated, "deactivate_time": ended });
    LiveGames::value_in(&games.iter().map(row).collect::<Value>().to_string()).unwrap()
}

/// Each game's id, and whether it is in progress.
fn hear(following: &mut Following, reply: &[LiveGame], now: u64) -> Vec<(u64, bool)> {
    following.hear(reply, now);
    following.games(now).map(|followed| (followed.game.id.0, followed.over_since.is_none())).collect()
}

#[test]
fn a_game_is_in_progress_by_the_replys_own_time_whatever_the_readers_clock_says() {
    let games = reply(&[
        (1, 120, NOW, 0),
        (2, 120, NOW - 700, 0),
        (3, 120, NOW - 730, 0),
        (4, 900, NOW - 1400, 0),
        (5, 120, NOW, NOW),
        (6, u32::MAX, NOW - 9000, 0),
        (7, 120, 0, 4_000_000_000),
    ]);
    for clock in [NOW, NOW + 600, NOW + 1800, NOW - 7200] {
        assert_eq!(hear(&mut Following::default(), &games, clock), [(1, true), (2, true), (4, true)]);
    }
}

#[test]
fn a_reply_of_long_ago_shows_none_unless_the_next_one_keeps_pace() {
    let mut following = Following::default();
    let clock = NOW + 3 * 3600;
    assert_eq!(hear(&mut following, &reply(&[(1, 120, NOW, 0)]), clock), []);
    assert_eq!(hear(&mut following, &reply(&[(1, 120, NOW, 0)]), clock + 60), []);
    assert_eq!(hear(&mut following, &reply(&[(1, 120, NOW + 120, 0)]), clock + 120), [(1, true)]);
    assert_eq!(following.games(clock + 1000).count(), 0);

    let Some(recording) = recorded::<LiveGames>("/live") else { return };
    assert_eq!(hear(&mut Following::default(), &recording, NOW + 1400), []);
}

#[test]
fn a_game_that_ends_or_leaves_the_list_keeps_its_place_for_a_while() {
    let mut following = Following::default();
    hear(&mut following, &reply(&[(1, 0, NOW, 0), (2, 0, NOW, 0), (3, 0, NOW, 0)]), NOW);
    let mut at = |now| hear(&mut following, &reply(&[(1, 0, NOW, NOW + 30), (2, 0, now, 0)]), now);
    assert_eq!(at(NOW + 60), [(1, false), (2, true), (3, false)]);
    assert_eq!(at(NOW + 1300), [(2, true)]);
}
