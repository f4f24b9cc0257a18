use slice_store::storage::StorageError;
use slice_store::{Root, Standard};

use super::*;
use crate::api::opendota::{heroes, players};
use crate::store::AppAction;
use crate::store::fetch::{NetworkAction, Status};
use crate::store::search::SearchAction;
use crate::store::teams::TeamsAction;

const STATS: &str = r#"[{"id":2,"name":"npc_dota_hero_axe","localized_name":"Axe","pub_pick":10,"pub_win":6}]"#;

fn stats(tab: &Tab) -> (Status, bool) {
    tab.select(|app| (app.heroes.stats.status(&heroes::stats()), app.heroes.stats.data(&heroes::stats()).is_some()))
}

fn cause(tab: &Tab) -> Option<Cause> {
    stats(tab).0.failure.map(|failure| failure.cause)
}

#[test]
fn the_home_page_becomes_the_heroes_list_and_fetches_request_then_success() {
    let tab = Tab::open("/");
    assert_eq!(tab.history.entries(), ["/heroes"]);
    assert!(tab.take_received().iter().any(|action| slice_store::Action::type_name(action) == "heroes/fetch_request"));
    assert!(stats(&tab).0.is_loading());
    tab.reply("/heroStats", 200, STATS);
    tab.expect_types(&["heroes/fetch_success"]);
    assert!(!stats(&tab).0.is_loading());
}

#[test]
fn heroes_to_hero_and_back_ten_times_costs_one_call_even_while_it_is_in_flight() {
    let tab = Tab::open("/heroes");
    for round in 0..10 {
        tab.go("/heroes/axe");
        tab.history.go(-1);
        if round == 4 {
            tab.reply("/heroStats", 200, STATS);
        }
    }
    assert_eq!(tab.times_sent("/heroStats"), 1);
}

#[test]
fn a_pages_requests_go_side_by_side_and_leaving_aborts_them_without_a_stuck_flag() {
    let tab = Tab::open("/players/1");
    assert_eq!(
        tab.in_flight(),
        ["/heroStats", "/players/1", "/players/1/wl", "/players/1/heroes", "/players/1/recentMatches"]
    );
    tab.go("/heroes/axe/items");
    assert_eq!(tab.in_flight(), ["/heroStats", "/heroes/2/itemPopularity"]);
    assert_eq!(tab.select(|app| app.players.profiles.status(&players::profile(1)).request), None);
}

#[test]
fn a_fresh_saved_reply_costs_no_request_and_a_stale_one_shows_while_it_refreshes() {
    let world = Rc::default();
    Tab::open_in(&world, "/heroes", START, None).reply("/heroStats", 200, STATS);
    let soon = Tab::open_in(&world, "/heroes", START + 60_000, None);
    assert_eq!((stats(&soon).1, soon.in_flight().len()), (true, 0));

    let later = Tab::open_in(&world, "/heroes", START + 3_600_000, None);
    assert!(stats(&later).1 && stats(&later).0.is_loading());
    later.reply("/heroStats", 200, "<html>");
    assert_eq!((cause(&later), stats(&later).0.receipt.unwrap().fetched_at), (Some(Cause::WebPage), START));
    assert_eq!(world.saved.borrow()["/heroStats"].0, STATS);
}

#[test]
fn a_server_error_shows_at_once_is_retried_with_backoff_and_then_waits_for_retry() {
    let tab = Tab::open("/heroes");
    for pause in [1, 3, 9] {
        tab.reply("/heroStats", 500, r#"{"error":"Internal Server Error"}"#);
        assert_eq!(cause(&tab), Some(Cause::Status(500, Some("Internal Server Error".into()))));
        tab.wait(pause - 1);
        assert!(tab.in_flight().is_empty());
        tab.wait(1);
    }
    tab.settle("/heroStats", Err(Cause::Network));
    tab.go("/heroes?q=a");
    tab.wait(3600);
    assert_eq!((tab.times_sent("/heroStats"), stats(&tab).0.is_loading()), (4, false));
    tab.send(NetworkAction::retry("/heroStats".into()));
    tab.reply("/heroStats", 200, STATS);
    assert_eq!((cause(&tab), stats(&tab).1), (None, true));
}

#[test]
fn a_request_that_hangs_is_aborted() {
    let tab = Tab::open("/heroes");
    tab.wait(20);
    assert_eq!((cause(&tab), tab.in_flight().len()), (Some(Cause::Timeout), 0));
}

#[test]
fn coming_online_fetches_only_what_failed() {
    let tab = Tab::open("/heroes/axe");
    tab.reply("/heroes/2/durations", 200, "[]");
    tab.settle("/heroStats", Err(Cause::Network));
    tab.send(NetworkAction::came_online());
    assert_eq!(tab.in_flight(), ["/heroStats"]);
}

#[test]
fn the_minute_limit_holds_every_request_until_the_next_clock_minute() {
    let tab = Tab::open("/heroes");
    tab.reply("/heroStats", 429, r#"{"error":"minute rate limit exceeded"}"#);
    assert_eq!((cause(&tab), stats(&tab).0.next_try), (Some(Cause::MinuteLimit), Some(START + 41_000)));
    tab.go("/heroes/axe");
    tab.wait(40);
    assert!(tab.in_flight().is_empty());
    tab.wait(1);
    assert_eq!(tab.in_flight().len(), 2);
}

const DAILY: &str = r#"{"error":"daily api limit exceeded"}"#;
const MIDNIGHT: u64 = 20_001 * 86_400_000;

#[test]
fn the_daily_limit_lets_a_request_through_only_every_five_minutes_across_visits() {
    let (world, next_try) = (Rc::default(), START + 300_000);
    let tab = Tab::open_in(&world, "/heroes", START, None);
    tab.reply("/heroStats", 429, DAILY);
    tab.send(NetworkAction::retry("/heroStats".into()));
    tab.go("/players/1");
    let reloaded = Tab::open_in(&world, "/heroes", next_try - 1, None);
    assert_eq!(
        (cause(&reloaded), tab.times_sent("/")),
        (Some(Cause::DailyLimit { ends: Some(MIDNIGHT), next_try }), 1)
    );
    assert_eq!(Tab::open_in(&world, "/heroes", next_try, None).in_flight(), ["/heroStats"]);
}

#[test]
fn a_fast_clock_does_not_lock_the_app_for_another_day() {
    let tab = Tab::open_in(&Rc::default(), "/heroes", MIDNIGHT, None);
    tab.reply("/heroStats", 429, DAILY);
    assert_eq!(cause(&tab), Some(Cause::DailyLimit { ends: None, next_try: MIDNIGHT + 60_000 }));
    tab.wait(60);
    tab.send(NetworkAction::retry("/heroStats".into()));
    assert_eq!(tab.in_flight(), ["/heroStats"]);
}

#[test]
fn we_stay_under_the_minute_limit_by_ourselves_even_with_storage_blocked() {
    for fault in [None, Some(StorageError::Blocked), Some(StorageError::Full)] {
        let tab = Tab::open("/pools");
        tab.world.storage.fail_with(fault);
        for team in 1..=20 {
            tab.go(&format!("/teams/{team}"));
        }
        tab.wait(59);
        assert_eq!(tab.times_sent("/"), 55);
        tab.wait(1);
        assert_eq!(tab.in_flight(), ["/teams/20", "/teams/20/players", "/teams/20/heroes", "/teams/20/matches"]);
    }
}

#[test]
fn memory_holds_only_the_latest_players_and_never_mixes_them_up() {
    let tab = Tab::open("/pools");
    for account in 1..=200 {
        tab.wait(10);
        tab.go(&format!("/players/{account}"));
        assert!(tab.select(|app| app.players.records.data(&players::record(account, false)).is_none()));
        tab.reply(&format!("/players/{account}/wl"), 200, r#"{"win":1,"lose":1}"#);
    }
    let held = tab.select(|app| {
        (1..=200).filter(|account| app.players.records.data(&players::record(*account, false)).is_some()).count()
    });
    assert_eq!(held, 8);
}

#[test]
fn the_turbo_switch_asks_for_insignificant_games_too() {
    let tab = Tab::open("/players/1?turbo=1");
    assert_eq!(
        (tab.times_sent("/players/1/wl?significant=0"), tab.times_sent("/players/1/heroes?significant=0")),
        (1, 1)
    );
}

#[test]
fn player_search_waits_for_a_pause_and_the_latest_text_wins() {
    let tab = Tab::open("/pools");
    for text in ["den", "dend", "dendi"] {
        tab.send(SearchAction::typed(text.into()));
        tab.advance(Duration::from_millis(300));
    }
    tab.wait(1);
    assert_eq!(tab.in_flight(), ["/teams", "/search?q=dendi"]);
    tab.send(SearchAction::typed("miracle".into()));
    tab.wait(1);
    assert_eq!((tab.in_flight(), tab.times_sent("/search")), (vec!["/teams".into(), "/search?q=miracle".into()], 2));
}

#[test]
fn a_search_that_times_out_is_sent_once() {
    let tab = Tab::open("/search?q=dendi");
    tab.wait(600);
    assert_eq!(tab.times_sent("/search"), 1);
}

#[test]
fn more_teams_load_on_request_without_duplicates_until_a_short_page() {
    let page = |ids: std::ops::Range<u32>| {
        serde_json::json!(ids.map(|id| serde_json::json!({ "team_id": id })).collect::<Vec<_>>()).to_string()
    };
    let tab = Tab::open("/teams");
    tab.reply("/teams", 200, &page(0..1000));
    tab.send(TeamsAction::load_more());
    tab.send(TeamsAction::load_more());
    assert_eq!(tab.in_flight(), ["/teams?page=1"]);
    tab.reply("/teams?page=1", 200, &page(990..1010));
    assert_eq!(tab.select(|app| (app.teams.ranking.teams.len(), app.teams.has_more())), (1010, false));
}

#[test]
fn the_serialised_log_replays_to_the_same_state() {
    let tab = Tab::open("/heroes");
    tab.reply("/heroStats", 200, STATS);
    tab.go("/compare?heroes=axe");
    tab.go("/user");
    let mut replayed = App::new();
    for action in tab.take_received() {
        replayed.reduce(&AppAction::from_standard(&action.to_standard().unwrap()).unwrap().unwrap());
    }
    let state = tab.select(|app| serde_json::to_value(app).unwrap());
    assert_eq!(serde_json::to_value(&replayed).unwrap(), state);
    assert_eq!(serde_json::to_value(serde_json::from_value::<App>(state.clone()).unwrap()).unwrap(), state);
}
