use std::future::{pending, ready};

use dota::Choice;
use dota::hero::Attribute;
use dota::ids::{AccountId, LeagueId, MatchId, TeamId};
use dota::meta::BenchmarkFilter;
use dota::scope::Scope;
use dota::stats::MAX_LEVEL;
use fastrand::Rng;
use futures_util::FutureExt;

use super::*;
use crate::pages::compare::CompareRoute;
use crate::pages::draft::DraftRoute;
use crate::pages::hero::{HeroQuery, HeroRoute};
use crate::pages::heroes::HeroesRoute;
use crate::pages::items::{ItemRoute, ShopRoute};
use crate::pages::live::LiveRoute;
use crate::pages::matches::MatchRoute;
use crate::pages::patch::PatchRoute;
use crate::pages::player::{PlayerQuery, PlayerRoute};
use crate::pages::pools::PoolsRoute;
use crate::pages::search::SearchRoute;
use crate::pages::series::MatchesRoute;
use crate::pages::team::TeamRoute;
use crate::pages::teams::TeamsRoute;

fn text(rng: &mut Rng) -> String {
    let pieces = ["a", "Z", " ", "%", "%25", "+", "&", "=", "?", "#", "/", "'", "é", "斧", "😀", "-", "."];
    (0..rng.usize(..6)).fold(String::from("x"), |text, _| text + rng.choice(pieces).unwrap()) + "x"
}

fn one_of<C: Choice>(rng: &mut Rng) -> C {
    *rng.choice(C::ALL).unwrap()
}

fn route(rng: &mut Rng) -> Route {
    let level = Level(rng.u8(1..=MAX_LEVEL));
    let sort = rng.bool().then(|| Sort { key: "win".into(), descending: rng.bool() });
    match rng.u8(..17) {
        0 => Route::Heroes(HeroesRoute {
            text: text(rng),
            attribute: rng.bool().then(|| one_of(rng)),
            attack: rng.bool().then(|| one_of(rng)),
            role: rng.bool().then(|| one_of(rng)),
            position: rng.bool().then(|| one_of(rng)),
            scope: one_of(rng),
            pool: rng.bool().then(|| text(rng)),
            view: one_of(rng),
            ignored: Vec::new(),
            sort,
            level,
        }),
        1 => {
            let benchmark_filter = BenchmarkFilter {
                bracket: rng.choice(Scope::BRACKETS).filter(|_| rng.bool()),
                role: rng.bool().then(|| one_of(rng)),
            };
            let query = HeroQuery { level, benchmark_filter, position: rng.bool().then(|| one_of(rng)) };
            Route::Hero(HeroRoute { key: text(rng), tab: one_of(rng), query })
        }
        2 => Route::Compare(CompareRoute { heroes: (0..rng.u8(..6)).map(|_| text(rng)).collect(), level }),
        3 => Route::Teams(TeamsRoute { text: text(rng), sort, with_idle: rng.bool() }),
        4 => Route::Team(TeamRoute {
            id: TeamId(rng.u32(..)),
            versus: rng.bool().then(|| TeamId(rng.u32(..))),
            page: rng.u32(1..99),
        }),
        5 => Route::Player(PlayerRoute {
            account: AccountId(rng.u32(1..u32::MAX)),
            tab: one_of(rng),
            query: PlayerQuery::default().with(one_of(rng), text(rng)).with_turbo(rng.bool()).sorted(sort),
        }),
        6 => Route::user(rng.bool().then(|| text(rng))),
        7 => SearchRoute(text(rng)).into(),
        8 => Route::Match(MatchRoute { id: MatchId(rng.u64(..)), tab: one_of(rng) }),
        9 => Route::league(LeagueId(rng.u32(..))),
        10 => MatchesRoute.into(),
        11 => Route::Draft(DraftRoute {
            parts: std::array::from_fn(|_| text(rng)),
            scope: text(rng),
            position: text(rng),
            pool: text(rng),
            only_mine: rng.bool(),
        }),
        12 => ShopRoute(text(rng)).into(),
        13 => ItemRoute(text(rng)).into(),
        14 => PatchRoute(text(rng)).into(),
        15 => LiveRoute.into(),
        _ => PoolsRoute.into(),
    }
}

#[test]
fn every_route_is_read_back_as_printed() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..3000 {
        let route = route(&mut rng);
        assert_eq!(Route::parse(&route.url()), route, "{}", route.url());
    }
}

#[test]
fn a_damaged_url_gives_a_route_that_is_stable() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..3000 {
        let mut url: Vec<char> = route(&mut rng).url().chars().collect();
        url.insert(rng.usize(..=url.len()), rng.choice(['%', '/', '?', '&', '=', '9', 'é']).unwrap());
        url.truncate(rng.usize(1..url.len() * 2));
        let parsed = Route::parse(&url.iter().collect::<String>());
        assert_eq!(Route::parse(&parsed.url()), parsed);
    }
}

#[test]
fn the_published_urls_keep_their_form() {
    for url in [
        "/",
        "/draft?allies=axe,lion&enemies=medusa&bans=pudge&scope=legend&pool=Mid&mine=1",
        "/heroes/axe/counters",
        "/heroes?q=am&attr=agi&attack=melee&role=carry&scope=herald&sort=-win&pool=Mid&view=stats&level=11",
        "/heroes/anti-mage/matchups?level=30",
        "/compare?heroes=axe,bane&level=2",
        "/pools",
        "/teams?q=lgd&sort=rating&all=1",
        "/teams/15?vs=2&page=3",
        "/players/12345?turbo=1",
        "/players/12345/trends?hero=axe&from=2024-01-01&to=2024-12-31&mode=22&lobby=7&side=dire&result=win&party=2",
        "/matches",
        "/matches/8647647238/vision",
        "/leagues/18959",
        "/user/Sample%20Carry",
        "/search?q=100%25",
    ] {
        let route = Route::parse(url);
        assert!(!matches!(route, Route::NotFound(_)), "{url}");
        assert_eq!(route.url(), url);
    }
}

#[test]
fn a_steam64_id_in_a_url_is_converted_exactly() {
    assert_eq!(Route::parse("/players/76561197960278073"), Route::player(AccountId(12_345)));
}

#[test]
fn odd_values_are_clamped_or_reported() {
    assert_eq!(["0", "31", "9999", "x", ""].map(|text| Level::parse(text).0), [1, 30, 30, 1, 1]);
    let Route::Heroes(query) = Route::parse("/heroes/?scope=immortal&attr=STR&q=a+b") else { panic!() };
    assert_eq!((query.attribute, query.text.as_str()), (Some(Attribute::Strength), "a b"));
    assert_eq!(query.ignored, [Ignored { name: "scope".into(), value: "immortal".into() }]);
    for url in ["/heroes/axe/lore", "/teams/x", "/players/0", "/pools/1"] {
        assert_eq!(Route::parse(url), NotFoundRoute(url.into()).into());
    }
}

#[test]
fn all_who_wait_for_a_section_fail_with_its_download_and_a_later_try_is_new() {
    let waiting = |name| CodeSection { name, load: || Box::pin(pending()) }.code();
    let mut for_same = waiting("teams");
    let mut for_other = waiting("pools");
    assert!((&mut for_same).now_or_never().is_none());
    let failing = CodeSection { name: "teams", load: || Box::pin(ready(Err(NotLoaded))) };
    assert!(matches!(failing.code().now_or_never(), Some(Err(NotLoaded))));
    assert!(matches!(for_same.now_or_never(), Some(Err(NotLoaded))));
    assert!((&mut for_other).now_or_never().is_none() && waiting("teams").now_or_never().is_none());
}
