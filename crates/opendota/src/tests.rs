use dota::Choice;
use dota::ids::{AccountId, HeroId, MatchId, TeamId};
use dota::roster::{Roster, RosterEntry};
use dota::scope::Scope;
use dota::stats::Stat;
use dota::team::Ranking;
use fastrand::Rng;
use serde_json::{Value, json};

use super::endpoint::Endpoint;
use super::failure::Cause;
use super::roster::CATALOG;
use super::users::UserNamed;
use crate::files::catalog::AllAbilities;
use crate::hero_stats::HeroStats;
use crate::heroes::{BenchmarksOf, LengthsOf, MatchupsOf, PurchasesOf};
use crate::history::RecentMatchesOf;
use crate::players::{HeroesPlayedBy, ProfileOf, RecordOf};
use crate::search::PlayersNamed;
use crate::teams::{MatchesOfTeam, MembersOf, TeamById, TeamsByRating};
use crate::testing::{damage, recorded};

/// The value, and how many rows were skipped.
fn read<E: Endpoint>(json: &Value) -> (E::Data, u32) {
    let decoded = E::decode(&json.to_string()).unwrap();
    (decoded.value, decoded.skipped_rows)
}

fn value<E: Endpoint>(body: &str) -> Option<E::Data> {
    E::decode(body).ok().map(|decoded| decoded.value)
}

fn win_rate(entry: &RosterEntry, scope: Scope) -> Option<f64> {
    entry.record(scope)?.rate()
}

fn in_thousandths(rate: Option<f64>) -> Option<f64> {
    rate.map(|rate| (rate * 1000.0).round())
}

fn axe() -> Value {
    json!({ "id": 2, "name": "npc_dota_hero_axe", "localized_name": "Axe", "pub_pick": 200, "pub_win": 120 })
}

fn with(mut row: Value, changes: &Value) -> Value {
    row.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    row
}

#[test]
fn hero_pictures_come_from_steams_cdn_with_one_slash() {
    let (rows, _) = read::<HeroStats>(&json!([with(
        axe(),
        &json!({ "id": 999, "img": "/apps/dota2/images/dota_react/heroes/axe.png?" })
    )]));
    assert_eq!(
        rows[0].newcomer.as_ref().unwrap().portrait.as_deref(),
        Some("https://cdn.cloudflare.steamstatic.com/apps/dota2/images/dota_react/heroes/axe.png")
    );
}

#[test]
fn picture_urls_are_https_or_nothing() {
    let logo = |url: &str| read::<TeamById>(&json!({ "team_id": 1, "logo_url": url })).0.logo;
    for url in ["http://logos.example/a.png", "HTTPS://logos.example/a.png", "//logos.example/a.png"] {
        assert_eq!(logo(url).as_deref(), Some("https://logos.example/a.png"));
    }
    assert_eq!(["javascript:alert(1)", "data:image/png,x", "http:a", " "].map(logo), [None, None, None, None]);
}

#[test]
fn a_bad_row_is_skipped_and_counted() {
    let rows = json!([
        with(axe(), &json!({ "id": 3, "pub_win": 201 })),
        with(axe(), &json!({ "id": "2", "pub_pick": "200", "turbo_picks": null, "new_field": [1] })),
        axe(),
        with(axe(), &json!({ "id": 4, "localized_name": null })),
        with(axe(), &json!({ "id": 5, "pub_pick": -1 })),
        null,
    ]);
    let (rows, skipped) = read::<HeroStats>(&rows);
    let roster = Roster::new(&CATALOG, &rows);
    assert_eq!((rows.len(), skipped), (1, 5));
    assert_eq!(
        [Scope::Public, Scope::Turbo].map(|scope| in_thousandths(win_rate(roster.by_id(HeroId(2)).unwrap(), scope))),
        [Some(600.0), None]
    );
}

#[test]
fn live_base_figures_count_only_for_a_hero_that_the_catalog_lacks() {
    let newcomer = json!({ "id": 999, "name": "npc_dota_hero_new", "localized_name": "Newcomer", "primary_attr": null, "roles": null, "base_health": 200, "base_str": 10, "str_gain": 2 });
    let roster =
        Roster::new(&CATALOG, &read::<HeroStats>(&json!([with(axe(), &json!({ "base_health": 130 })), newcomer])).0);
    assert_eq!(roster.entries.len(), 128);
    assert_eq!(
        ["axe", "newcomer"].map(|key| Stat::Health.at(&roster.find(key).unwrap().hero, 1)),
        [Some(700.0), Some(400.0)]
    );
}

#[test]
fn a_body_that_is_not_the_expected_json_names_its_fault() {
    let fault = |body: &str| HeroStats::decode(body).unwrap_err();
    assert_eq!(
        ["", " <!doctype html>", r#"[{"id":1,"na"#, "oops"].map(fault),
        [Cause::Empty, Cause::WebPage, Cause::CutOff, Cause::NotJson]
    );
    assert_eq!(fault(r#"{"error":"busy"}"#), Cause::Status(200, Some("busy".into())));
    assert!(matches!([fault("{}"), fault("[1]")], [Cause::Shape(_), Cause::Shape(_)]));
    assert_eq!(fault(&"[".repeat(100_000)), Cause::CutOff);
}

#[test]
fn a_players_result_follows_the_side_and_may_be_unknown() {
    let rows = json!([
        { "match_id": 8_500_000_000_u64, "player_slot": 130, "radiant_win": false },
        { "match_id": 2, "player_slot": 1, "radiant_win": false, "hero_id": 0 },
        { "match_id": 3, "player_slot": 130, "radiant_win": null },
    ]);
    let (matches, _) = read::<RecentMatchesOf>(&rows);
    assert_eq!(matches.iter().map(|game| game.won).collect::<Vec<_>>(), [Some(true), Some(false), None]);
    assert_eq!((matches[0].id, matches[1].hero), (MatchId(8_500_000_000), None));
}

#[test]
fn a_hero_id_may_be_a_string() {
    for id in [json!("7"), json!(7)] {
        let (played, _) = read::<HeroesPlayedBy>(&json!([{ "hero_id": id, "games": 2, "win": 1 }]));
        assert_eq!(Roster::new(&CATALOG, &[]).by_id(played[0].hero).unwrap().hero.name, "Earthshaker");
    }
}

#[test]
fn a_reply_without_a_profile_is_an_unknown_account_unless_it_is_an_error() {
    assert_eq!(ProfileOf::decode(r#"{"error":"busy"}"#).unwrap_err(), Cause::Status(200, Some("busy".into())));
    assert_eq!(ProfileOf::decode(r#"{"rank_tier":null}"#).unwrap_err(), Cause::NotFound);
}

#[test]
fn a_professionals_history_is_never_private() {
    let is_private = |name: Option<&str>| {
        let profile = json!({ "profile": { "account_id": 1, "fh_unavailable": true, "name": name } });
        read::<ProfileOf>(&profile).0.is_private
    };
    assert_eq!([None, Some(""), Some("Sample Pro")].map(is_private), [true, true, false]);
}

#[test]
fn an_invisible_name_is_no_name() {
    for name in ["\u{3164}", "\u{2800} \u{2800}", "\u{200B}", ""] {
        let profile = json!({ "profile": { "account_id": 1, "personaname": name } });
        assert_eq!(read::<ProfileOf>(&profile).0.name(), None);
    }
}

#[test]
fn a_null_membership_is_unknown() {
    let row = |id, flag: Option<bool>| json!({ "account_id": id, "games_played": 1, "wins": 1, "is_current_team_member": flag });
    let (members, _) = read::<MembersOf>(&json!([row(1, Some(true)), row(2, Some(false)), row(3, None)]));
    assert_eq!(members.iter().map(|member| member.is_current).collect::<Vec<_>>(), [Some(true), Some(false), None]);
}

#[test]
fn teams_are_distinct_the_unrated_come_last_and_activity_counts_from_the_newest_match() {
    let rows = json!([
        { "team_id": 1, "name": " ", "rating": null, "wins": null, "last_match_time": null },
        { "team_id": 2, "name": " Old ", "rating": 1000, "last_match_time": 1_000_000_000 },
        { "team_id": 3, "name": "", "tag": "NEW", "rating": 1200.5, "last_match_time": 1_040_000_000 },
        { "team_id": 2, "name": "Old", "rating": 1000 },
    ]);
    let ranking = Ranking::new(read::<TeamsByRating>(&rows).0.iter(), |team| team.id.to_string());
    let shown: Vec<_> = ranking
        .teams
        .iter()
        .enumerate()
        .map(|(position, team)| (team.name.as_deref(), ranking.is_active(position)))
        .collect();
    assert_eq!(shown, [(None, true), (Some("Old"), false), (None, false)]);
}

#[test]
fn only_texts_that_can_find_a_player_are_sent() {
    assert_eq!(PlayersNamed::new(" a&b ").unwrap().path(), "/search?q=a%26b");
    assert!(
        ["ab", "1.0", "1e3", "322.", "+322", ".50", "0x1F", "12345", "[U:1:5]", "https://example.com/?token=1"]
            .iter()
            .all(|text| PlayersNamed::new(text).is_none())
    );
    assert!(["nan", "Infinity", "0xen", "322 mafia"].iter().all(|text| PlayersNamed::new(text).is_some()));
}

#[test]
fn the_whole_catalog_decodes() {
    let file = include_str!("../../../public/data/abilities.json");
    let (kits, skipped) = read::<AllAbilities>(&file.parse().unwrap());
    assert_eq!((CATALOG.len(), kits.len(), skipped), (127, 127, 0));
    assert_eq!(kits.iter().flat_map(|kit| &kit.abilities).count(), file.matches(r#""key":"#).count());
    assert!(kits.iter().all(|kit| kit.talents.len() == 8));
}

/// Each row of a damaged list is kept or counted, and a cut-off body is never taken for a whole one.
fn accounts_for_every_row<E: Endpoint<Data = Vec<T>>, T>(row: &Value, id: &str, check: impl Fn(&[T])) {
    let mut rng = Rng::with_seed(3);
    for _ in 0..300 {
        let mut rows: Vec<Value> = (1..6).map(|number| with(row.clone(), &json!({ id: number }))).collect();
        for row in &mut rows[1..] {
            damage(&mut rng, row);
        }
        let body = json!(rows).to_string();
        let (kept, skipped) = read::<E>(&json!(rows));
        assert_eq!(kept.len() + skipped as usize, rows.len(), "{body}");
        check(&kept);
        assert_eq!(E::decode(&body[..rng.usize(1..body.len())]).err(), Some(Cause::CutOff));
    }
}

#[test]
fn damaged_lists_lose_only_their_bad_rows() {
    let hero = with(
        axe(),
        &json!({ "base_str": 25, "str_gain": 2.7, "base_health": 120, "pub_pick_trend": vec![9; 7], "pub_win_trend": vec![4; 7] }),
    );
    accounts_for_every_row::<HeroStats, _>(&hero, "id", |rows| {
        for entry in Roster::new(&CATALOG, rows).entries {
            assert!(win_rate(&entry, Scope::Public).is_none_or(|rate| (0.0..=1.0).contains(&rate)));
            assert!(Stat::all().filter_map(|stat| stat.at(&entry.hero, 30)).all(f64::is_finite));
        }
    });
    let record = json!({ "games_played": 9, "wins": 4, "duration_bin": 300 });
    accounts_for_every_row::<MatchupsOf, _>(&record, "hero_id", |rows| {
        assert!(rows.iter().all(|row| row.record.wins() <= row.record.games()));
    });
    accounts_for_every_row::<LengthsOf, _>(&record, "hero_id", |_| ());
    accounts_for_every_row::<MembersOf, _>(&record, "account_id", |_| ());
    let team = json!({ "name": "A", "rating": 1.5, "wins": 4, "losses": 5, "last_match_time": 9 });
    accounts_for_every_row::<TeamsByRating, _>(&team, "team_id", |rows| {
        assert!(Ranking::new(rows.iter(), |team| team.id.to_string()).newest_match >= 9);
    });
    let game =
        json!({ "radiant": true, "radiant_win": true, "opposing_team_id": 2, "player_slot": 1, "start_time": 9 });
    accounts_for_every_row::<MatchesOfTeam, _>(&game, "match_id", |_| ());
    accounts_for_every_row::<RecentMatchesOf, _>(&game, "match_id", |_| ());
}

#[test]
fn damaged_objects_give_sound_values_or_a_cause() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..1000 {
        let mut reply = json!({
            "win": 1, "lose": 2, "name": "A", "age": "7", "rank_tier": 55, "profile": { "account_id": 5 },
            "start_game_items": { "1": 2, "3": 4 }, "result": { "kills": [{ "percentile": 0.5, "value": 1 }] },
        });
        damage(&mut rng, &mut reply);
        let body = reply.to_string();
        assert!(value::<RecordOf>(&body).is_none_or(|record| record.wins() <= record.games()));
        assert!(value::<ProfileOf>(&body).is_none_or(|player| player.rank.is_none_or(|rank| rank.step() <= 35)));
        assert!(value::<UserNamed>(&body).is_none_or(|user| !user.name.is_empty()));
        assert!(value::<PurchasesOf>(&body).is_none_or(|phases| phases[0].is_sorted_by(|a, b| a.count >= b.count)));
        assert!(value::<BenchmarksOf>(&body).is_none_or(|all| all.iter().all(|one| one.percentiles[0].1.is_finite())));
    }
}

#[test]
fn recordings_decode_with_no_row_skipped() {
    fn whole<E: Endpoint>(endpoint: &E) -> E::Data {
        recorded::<E>(&endpoint.path()).unwrap()
    }
    let Some(weeks) = recorded::<HeroStats>("/heroStats") else { return };
    let roster = Roster::new(&CATALOG, &weeks);
    let axe = roster.find("axe").unwrap();
    assert_eq!(
        [Scope::Public, Scope::Pro].map(|scope| in_thousandths(win_rate(axe, scope))),
        [Some(529.0), Some(588.0)]
    );
    assert_eq!(whole(&TeamsByRating(0)).len(), 1000);
    assert_eq!(whole(&MembersOf(TeamId(15))).len(), 48);
    assert!(whole(&MatchesOfTeam(TeamId(15))).iter().all(|game| game.won.is_some()));
    assert_eq!(whole(&HeroesPlayedBy { account: AccountId(101_695_162), with_turbo: false })[0].hero, HeroId(86));
    for hero in roster.heroes().map(|hero| hero.id).filter(|hero| hero.0 != 155) {
        assert!(!whole(&MatchupsOf(hero)).is_empty());
        whole(&PurchasesOf(hero));
    }
}
