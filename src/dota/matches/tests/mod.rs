mod combat;
mod fights;
mod kills;
mod lanes;
mod properties;
mod skills;

use std::collections::HashMap;

use serde_json::{Value, json};

use super::buildings::Building;
use super::*;
use crate::api::endpoint::Endpoint;
use crate::api::opendota::leagues::ProMatches;
use crate::api::opendota::matches::MatchById;
use crate::api::roster::CATALOG;
use crate::api::tests::recorded;
use crate::dota::Choice;
use crate::dota::roster::Roster;
use crate::dota::series::{Contender, ProMatch, Series};
use crate::dota::steam::match_id;
use crate::words::{Teller, headline};

fn story(game: &Match) -> String {
    Teller::new(game, &Roster::new(&CATALOG, &[])).story()
}

fn read(reply: &Value) -> Match {
    MatchById::value_in(&reply.to_string()).unwrap()
}

/// A recorded match, as `edit` leaves its reply.
fn edited(id: u64, edit: impl FnOnce(&mut Value)) -> Option<Match> {
    let file = format!("{}/matches/{id}.json", std::env::var("HERODEX_RECORDINGS").ok()?);
    let mut reply = std::fs::read_to_string(file).unwrap().parse().unwrap();
    edit(&mut reply);
    Some(read(&reply))
}

fn as_recorded(id: u64) -> Option<Match> {
    edited(id, |_| ())
}

/// The catalog's first ten heroes, five a side, with no figures. Radiant wins.
fn reply_of_ten() -> Value {
    let slots = [0, 1, 2, 3, 4, 128, 129, 130, 131, 132];
    let players =
        slots.iter().zip(CATALOG.iter()).map(|(slot, hero)| json!({ "player_slot": slot, "hero_id": hero.id }));
    json!({ "match_id": 1, "duration": 2400, "radiant_win": true, "version": 22, "players": players.collect::<Vec<_>>() })
}

fn unit(who: Who) -> String {
    format!("npc_dota_hero_{}", CATALOG[who].key)
}

fn kills_log(kills: &[(i32, Who)]) -> Value {
    kills.iter().map(|&(time, victim)| json!({ "time": time, "key": unit(victim) })).collect()
}

fn timeline(game: &Match) -> Vec<String> {
    let roster = Roster::new(&CATALOG, &[]);
    game.events.iter().map(|event| Teller::new(game, &roster).event(event)).collect()
}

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
fn a_series_follows_its_teams_across_sides() {
    let game = |id, series, teams: [Option<u32>; 2], winner| ProMatch {
        id,
        series,
        winner: Some(winner),
        teams: teams.map(|team| Contender { id: team, name: team.filter(|_| id == 3).map(|team| format!("T{team}")) }),
        started: None,
        seconds: None,
        league: None,
        kind: None,
    };
    let games = [
        game(1, Some(9), [Some(5), Some(6)], Side::Radiant),
        game(2, None, [None, None], Side::Dire),
        game(3, Some(9), [Some(6), Some(5)], Side::Dire),
    ];
    let all = Series::group(games.iter().chain(&games), HashMap::new());
    assert_eq!(
        all.iter().map(|series| [Side::Radiant, Side::Dire].map(|side| series.wins(side))).collect::<Vec<_>>(),
        [[2, 0], [0, 1]]
    );
    assert_eq!(all[0].first().teams[0].name.as_deref(), Some("T5"));
}

#[test]
fn a_decider_with_an_id_of_its_own_ends_its_series() {
    let scores = |winners: [Side; 3], last_hour: u32| {
        let game = |(winner, (series, hour)): (Side, (u32, u32))| ProMatch {
            id: hour.into(),
            series: Some(series),
            winner: Some(winner),
            teams: [5, 6].map(|id| Contender { id: Some(id), name: None }),
            started: Some(hour * 3600),
            seconds: Some(2000),
            league: None,
            kind: Some(SeriesKind::Three),
        };
        let games: Vec<_> = winners.into_iter().zip([(9, 1), (9, 2), (10, last_hour)]).map(game).collect();
        let all = Series::group(games.iter(), HashMap::new());
        all.iter().map(|series| [series.wins(Side::Radiant), series.wins(Side::Dire)]).collect::<Vec<_>>()
    };
    assert_eq!(scores([Side::Radiant, Side::Dire, Side::Radiant], 3), [[2, 1]]);
    assert_eq!(scores([Side::Radiant, Side::Dire, Side::Radiant], 30), [[1, 0], [1, 1]]);
    assert_eq!(scores([Side::Radiant; 3], 3), [[1, 0], [2, 0]]);
}

#[test]
fn a_match_is_known_by_its_id_or_link() {
    for text in [
        " 8647647238 ",
        "https://www.opendota.com/matches/8647647238/overview",
        "ru.dotabuff.com/matches/8647647238#x",
        "<stratz.com/match/8647647238>",
    ] {
        assert_eq!(match_id(text), Some(8_647_647_238), "{text}");
    }
    for text in ["0", "+5", "76561197960278073", "opendota.com/players/5/matches", "example.com/matches/5"] {
        assert_eq!(match_id(text), None, "{text}");
    }
}

#[test]
fn recorded_matches_tell_their_stories() {
    let Some(pro) = recorded::<MatchById>("/matches/8647647238") else { return };
    assert_eq!(headline(&pro), "Night Force won 38–13 in 24:57");
    assert!(story(&pro).contains("biggest lead was 14,867 at minute 22"), "{}", story(&pro));
    assert_eq!(pro.camps.each_ref().map(Camp::towers_standing), [Some(9), Some(6)]);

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
fn in_recorded_fights_everyone_killed_is_among_the_dead() {
    for id in [8_647_647_238_u64, 7_737_855_912, 8_054_301_932, 2_472_899_185] {
        let Some(game) = recorded::<MatchById>(&format!("/matches/{id}")) else { return };
        assert!(game.fights.len() > 1, "{id}");
        for fight in &game.fights {
            let dead: Vec<_> = Side::all().flat_map(|side| fight.dead(side)).map(|part| part.who).collect();
            for event in game.events.iter().filter(|event| (fight.start + 15..fight.end - 15).contains(&event.time)) {
                if let Happening::Kill { victim, .. } = event.what {
                    assert!(dead.contains(&victim), "{id} at {}", event.time);
                }
            }
        }
    }
}

#[test]
fn the_old_parsers_barracks_agree_with_what_stood() {
    let Some(game) = recorded::<MatchById>("/matches/2472899185") else { return };
    for side in Side::all() {
        let is_loss = |event: &&Event| {
            event.side == Some(side.other())
                && matches!(event.what, Happening::Building { building: Building::SomeBarracks, .. })
        };
        assert_eq!(
            game.events.iter().filter(is_loss).count(),
            6 - game.camp(side).barracks_standing().unwrap() as usize
        );
    }
}

#[test]
fn barracks_at_zero_behind_standing_towers_are_told_from_the_log_or_not_at_all() {
    let mut reply = reply_of_ten();
    for (side, towers) in [("radiant", 2047), ("dire", 0b111_000_111)] {
        (reply[format!("tower_status_{side}")], reply[format!("barracks_status_{side}")]) = (json!(towers), json!(0));
    }
    assert_eq!(story(&read(&reply)), "By the end Dire had lost 5 of 11 towers.");
    reply["objectives"] = json!([{ "time": 9, "type": "building_kill", "key": "npc_dota_badguys_melee_rax_mid" }]);
    assert_eq!(story(&read(&reply)), "By the end Dire had lost 5 of 11 towers and 1 of 6 barracks.");
}

#[test]
fn recorded_logs_give_the_recorded_statuses() {
    let statuses = |game: Match| game.camps.map(|camp| (camp.towers_standing(), camp.barracks));
    for id in [7_737_855_912, 8_054_301_932, 8_647_647_238] {
        let zeroed = edited(id, |reply| {
            for status in
                ["tower_status_radiant", "tower_status_dire", "barracks_status_radiant", "barracks_status_dire"]
            {
                reply[status] = json!(0);
            }
        });
        assert_eq!(zeroed.map(statuses), as_recorded(id).map(statuses), "{id}");
    }
}

#[test]
fn a_hero_that_was_played_was_not_banned() {
    let mut reply = reply_of_ten();
    reply["picks_bans"] = [2, 50, 50].map(|hero| json!({ "is_pick": false, "hero_id": hero, "team": 0 })).into();
    assert_eq!(read(&reply).bans(), [50]);
}

#[test]
fn the_lead_is_also_told_in_experience_and_in_net_worth_where_all_have_it() {
    let mut reply = reply_of_ten();
    for who in 0..10 {
        assert_eq!(read(&reply).net_worth_lead().len(), 0);
        reply["players"][who]["networth_t"] = json!([600, 100 * who]);
    }
    assert_eq!(read(&reply).net_worth_lead(), [0, -2500]);
    let Some(public) = as_recorded(7_737_855_912) else { return };
    assert_eq!(public.experience_lead[52..], [-48_764]);
}

#[test]
fn a_hero_carried_only_if_it_stands_out() {
    let mut reply = reply_of_ten();
    for player in reply["players"].as_array_mut().unwrap() {
        (player["kills"], player["hero_damage"], player["gold_per_min"]) = (json!(2), json!(1000), json!(400));
    }
    assert_eq!(story(&read(&reply)), "No one hero carried Radiant.");
    (reply["players"][1]["kills"], reply["players"][1]["hero_damage"]) = (json!(9), json!(4000));
    assert_eq!(
        story(&read(&reply)),
        "Axe carried Radiant, with 9 kills, 50% of their hero damage and 20% of their gold."
    );
}

#[test]
fn consumed_upgrades_come_from_flags_or_from_buffs() {
    let mut reply = reply_of_ten();
    reply["players"][0]["aghanims_scepter"] = json!(1);
    reply["players"][0]["permanent_buffs"] =
        json!([{ "permanent_buff": 12 }, { "permanent_buff": 2 }, { "permanent_buff": 7 }]);
    assert_eq!(read(&reply).players[0].inventory.consumed, [108, 609]);
    let Some(hollow) = as_recorded(8_197_688_878) else { return };
    let count = |item| hollow.players.iter().filter(|player| player.inventory.consumed.contains(&item)).count();
    assert_eq!([count(108), count(609)], [3, 6]);
}

#[test]
fn the_best_is_the_most_but_for_deaths_and_a_figure_that_all_share_has_none() {
    let score =
        |kills, deaths| score::Score { kills, deaths: Some(deaths), healing: Some(0), ..score::Score::default() };
    let best = score::Score::best(&[score(Some(3), 1), score(None, 5), score(Some(9), 0)]);
    assert_eq!((best.kills, best.deaths, best.healing), (Some(9), Some(0), None));
}
