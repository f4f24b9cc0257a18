use dota::ids::{AccountId, HeroId, TeamId};
use dota::scope::Scope;
use opendota::hero_stats::HeroStats;
use opendota::players::RecordOf;
use opendota::search::PlayersNamed;
use opendota::teams::{TeamById, TeamsByRating};
use slice_store::query::{QueryAction, Status};
use slice_store::storage::StorageError;
use slice_store::{Root, Standard};

use super::*;
use crate::store::AppAction;
use crate::store::search::SearchAction;

const STATS: &str = r#"[{"id":2,"name":"npc_dota_hero_axe","localized_name":"Axe","pub_pick":10,"pub_win":6}]"#;

fn heroes_in(world: &Rc<World>, now: u64) -> Tab {
    let tab = Tab::open_in(world, "/heroes", now, None);
    tab.need(HeroStats);
    tab
}

fn heroes() -> Tab {
    heroes_in(&Rc::default(), START)
}

fn status(tab: &Tab) -> Status {
    tab.select(|app| app.queries.status(&ApiQuery(HeroStats)))
}

fn has_rates(tab: &Tab) -> bool {
    tab.select(|app| app.heroes.roster.by_id(HeroId(2)).unwrap().record(Scope::Public).is_some())
}

fn cause(tab: &Tab) -> Option<Cause> {
    tab.select(|app| app.queries.error(&ApiQuery(HeroStats))).map(|failure| failure.cause)
}

fn retry(tab: &Tab) {
    tab.send(QueryAction::invalidate(&ApiQuery(HeroStats)));
}

#[test]
fn the_home_page_becomes_the_heroes_list() {
    assert_eq!(Tab::open("/").history.entries(), ["/heroes"]);
}

#[test]
fn a_query_is_a_request_then_a_success_that_the_roster_follows() {
    let tab = Tab::open("/heroes");
    tab.take_received();
    tab.need(HeroStats);
    tab.reply("/heroStats", 200, STATS);
    tab.expect_types(&["hero_stats/request", "hero_stats/success"]);
    assert!(has_rates(&tab));
}

#[test]
fn leaving_aborts_a_request_without_a_stuck_flag() {
    let tab = heroes();
    assert_eq!(tab.in_flight(), ["/heroStats"]);
    tab.go("/pools");
    assert_eq!((tab.in_flight().len(), status(&tab).is_fetching), (0, false));
}

#[test]
fn a_fresh_saved_reply_costs_no_request_and_a_stale_one_shows_while_it_refreshes() {
    let world = Rc::default();
    heroes_in(&world, START).reply("/heroStats", 200, STATS);
    let soon = heroes_in(&world, START + 60_000);
    assert_eq!((has_rates(&soon), soon.in_flight().len()), (true, 0));

    let later = heroes_in(&world, START + 3_600_000);
    assert!(has_rates(&later) && status(&later).is_fetching);
    later.reply("/heroStats", 200, "<html>");
    assert_eq!((cause(&later), status(&later).fetched_at), (Some(Cause::WebPage), Some(START)));
    assert_eq!(world.saved.borrow()["/heroStats"].0, STATS);
}

#[test]
fn a_reply_with_no_games_is_a_failure_and_the_saved_rates_stay() {
    for blank in ["[]", r#"[{"id":2,"localized_name":"Axe","pub_pick":0,"pub_win":0}]"#] {
        let world = Rc::default();
        heroes_in(&world, START).reply("/heroStats", 200, STATS);
        let later = heroes_in(&world, START + 3_600_000);
        later.reply("/heroStats", 200, blank);
        assert!(has_rates(&later));
        assert_eq!((cause(&later), status(&later).fetched_at), (Some(Cause::Empty), Some(START)));
        assert_eq!(world.saved.borrow()["/heroStats"].0, STATS);
    }
}

#[test]
fn only_the_first_page_of_a_list_may_not_be_empty() {
    let tab = Tab::open("/teams");
    for (page, expected) in [(0, Some(Cause::Empty)), (1, None)] {
        tab.need(TeamsByRating(page));
        tab.reply("/teams", 200, "[]");
        let failure = tab.select(|app| app.queries.error(&ApiQuery(TeamsByRating(page))));
        assert_eq!(failure.map(|failure| failure.cause), expected);
    }
}

#[test]
fn a_server_error_shows_at_once_is_retried_with_backoff_and_then_waits_for_retry() {
    let tab = heroes();
    for pause in [1, 3, 9] {
        tab.reply("/heroStats", 500, r#"{"error":"Internal Server Error"}"#);
        assert_eq!(cause(&tab), Some(Cause::Status(500, Some("Internal Server Error".into()))));
        tab.wait(pause - 1);
        assert!(tab.in_flight().is_empty());
        tab.wait(1);
    }
    tab.settle("/heroStats", Err(Cause::Network));
    tab.wait(3600);
    assert_eq!((tab.times_sent("/heroStats"), status(&tab).is_fetching), (4, false));
    retry(&tab);
    tab.reply("/heroStats", 200, STATS);
    assert_eq!((cause(&tab), has_rates(&tab)), (None, true));
}

#[test]
fn a_request_that_hangs_is_aborted() {
    let tab = heroes();
    tab.wait(20);
    assert_eq!((cause(&tab), tab.in_flight().len()), (Some(Cause::Timeout), 0));
}

#[test]
fn coming_online_fetches_only_what_failed() {
    let tab = heroes();
    tab.need(TeamsByRating(0));
    tab.reply("/teams", 200, r#"[{"team_id":1,"name":"Sample"}]"#);
    tab.settle("/heroStats", Err(Cause::Network));
    tab.send(QueryAction::Reconnected);
    assert_eq!(tab.in_flight(), ["/heroStats"]);
}

#[test]
fn the_minute_limit_holds_every_request_until_the_next_clock_minute() {
    let tab = heroes();
    tab.reply("/heroStats", 429, r#"{"error":"minute rate limit exceeded"}"#);
    assert_eq!((cause(&tab), status(&tab).retry_at), (Some(Cause::MinuteLimit), Some(START + 41_000)));
    tab.need(TeamsByRating(0));
    tab.wait(40);
    assert!(tab.in_flight().is_empty());
    tab.wait(1);
    assert_eq!(tab.in_flight().len(), 2);
}

const DAILY: &str = r#"{"error":"daily api limit exceeded"}"#;
const MIDNIGHT: u64 = 20_001 * 86_400_000;

#[test]
fn the_daily_limit_lets_a_request_through_only_every_five_minutes_across_visits() {
    let world = Rc::default();
    let next_try = START + 300_000;
    let tab = heroes_in(&world, START);
    tab.reply("/heroStats", 429, DAILY);
    retry(&tab);
    tab.need(TeamsByRating(0));
    let reloaded = heroes_in(&world, next_try - 1);
    assert_eq!(
        (cause(&reloaded), tab.times_sent("/")),
        (Some(Cause::DailyLimit { ends: Some(MIDNIGHT), next_try }), 1)
    );
    assert_eq!(heroes_in(&world, next_try).in_flight(), ["/heroStats"]);
}

#[test]
fn a_fast_clock_does_not_lock_the_app_for_another_day() {
    let tab = heroes_in(&Rc::default(), MIDNIGHT);
    tab.reply("/heroStats", 429, DAILY);
    assert_eq!(cause(&tab), Some(Cause::DailyLimit { ends: None, next_try: MIDNIGHT + 60_000 }));
    tab.wait(60);
    retry(&tab);
    assert_eq!(tab.in_flight(), ["/heroStats"]);
}

#[test]
fn we_stay_under_the_minute_limit_by_ourselves_even_with_storage_blocked() {
    for fault in [None, Some(StorageError::Blocked), Some(StorageError::Full)] {
        let tab = Tab::open("/pools");
        tab.world.storage.fail_with(fault);
        for team in 1..=80 {
            tab.go(&format!("/teams/{team}"));
            tab.need(TeamById(TeamId(team)));
        }
        tab.wait(59);
        assert_eq!(tab.times_sent("/"), 55);
        tab.wait(1);
        assert_eq!(tab.in_flight(), ["/teams/80"]);
    }
}

#[test]
fn memory_holds_only_the_latest_replies() {
    let tab = Tab::open("/pools");
    let record = |account| RecordOf { account: AccountId(account), with_turbo: false };
    for account in 1..=200 {
        tab.wait(10);
        tab.go(&format!("/players/{account}"));
        tab.need(record(account));
        tab.reply(&format!("/players/{account}/wl"), 200, r#"{"win":1,"lose":1}"#);
    }
    let is_held = |account: &u32| tab.select(|app| app.queries.data(&ApiQuery(record(*account))).is_some());
    let held: Vec<_> = (1..=200).filter(is_held).collect();
    assert!(held.len() <= 101 && held.iter().all(|account| *account >= 100) && held.contains(&200), "{held:?}");
}

#[test]
fn typing_settles_after_a_pause() {
    let tab = Tab::open("/pools");
    for text in ["den", "dend", "dendi"] {
        tab.send(SearchAction::typed(text.into()));
        tab.advance(Duration::from_millis(300));
        assert!(tab.select(|app| !app.search.is_settled));
    }
    tab.wait(1);
    assert!(tab.select(|app| app.search.is_settled));
}

#[test]
fn a_search_that_times_out_is_sent_once() {
    let tab = Tab::open("/pools");
    tab.need(PlayersNamed::new("dendi").unwrap());
    tab.wait(600);
    assert_eq!(tab.times_sent("/search"), 1);
}

#[test]
#[cfg_attr(not(feature = "devtools"), ignore = "only that feature serialises replies")]
fn the_serialised_log_replays_to_the_same_state() {
    let tab = heroes();
    tab.reply("/heroStats", 200, STATS);
    tab.go("/compare?heroes=axe");
    tab.go("/user");
    let mut replayed = App::default();
    for action in tab.take_received() {
        replayed.reduce(&AppAction::from_standard(&action.to_standard().unwrap()).unwrap().unwrap());
    }
    let state = tab.select(|app| serde_json::to_value(app).unwrap());
    assert_eq!(serde_json::to_value(&replayed).unwrap(), state);
    assert_eq!(serde_json::to_value(serde_json::from_str::<App>(&state.to_string()).unwrap()).unwrap(), state);
}
