//! What holds of every match, recorded or invented.

use dota::Choice;
use dota::matches::Match;
use dota::matches::deaths::DeathCause;
use dota::side::Side;
use fastrand::Rng;
use opendota::testing::{as_recorded, kills_log, read_match, reply_of_ten, unit};
use serde_json::json;

const RECORDED: [u64; 9] = [
    2_472_899_185,
    6_298_733_250,
    7_142_125_326,
    7_737_855_912,
    8_054_301_932,
    8_197_688_878,
    8_647_647_238,
    8_652_689_180,
    9_032_502_907,
];

/// Its logs take no notice of its scoreboard, nor of one another.
fn invented(rng: &mut Rng) -> Match {
    let mut reply = reply_of_ten();
    reply["radiant_win"] = json!(rng.bool());
    let mut lead = 0;
    let step = rng.i32(100..3000);
    let next_lead = |_| {
        lead += rng.i32(-step..step);
        lead
    };
    reply["radiant_gold_adv"] = (0..40).map(next_lead).collect();
    for side in Side::all().map(Choice::key) {
        reply[format!("{side}_score")] = json!(rng.u32(..40));
        reply[format!("tower_status_{side}")] = json!(rng.u32(..2048));
        reply[format!("barracks_status_{side}")] = json!(rng.u32(..64));
    }
    for player in reply["players"].as_array_mut().unwrap() {
        let kills: Vec<_> = (0..rng.u8(..7)).map(|_| (rng.i32(0..8) * 300 + rng.i32(0..40), rng.usize(..10))).collect();
        (player["kills_log"], player["kills"], player["deaths"]) =
            (kills_log(&kills), json!(rng.u32(..6)), json!(rng.u32(..6)));
        (player["hero_damage"], player["gold_per_min"]) = (json!(rng.u32(..40_000)), json!(rng.u32(200..800)));
        (player["lane"], player["is_roaming"]) = (json!(rng.u8(1..5)), json!(rng.u8(..8) == 0));
        player["killed_by"] = json!({ unit(rng.usize(..10)): rng.u8(..3), "npc_dota_roshan": rng.u8(..2) });
        player["deaths_log"] = kills_log(&[(rng.i32(0..2400), rng.usize(..10))]);
        player["gold_t"] = json!(vec![rng.u32(1000..5000); 11]);
    }
    let fight = |round: i32| {
        let parts: Vec<_> =
            (0..10).map(|_| json!({ "deaths": rng.u8(..2), "gold_delta": rng.i32(-400..1500) })).collect();
        json!({ "start": round * 600, "end": round * 600 + 50, "players": parts })
    };
    reply["teamfights"] = (0..4).map(fight).collect();
    reply["objectives"] = json!([
        { "type": "CHAT_MESSAGE_FIRSTBLOOD", "time": rng.i32(0..40), "player_slot": rng.u8(..5), "key": rng.u8(5..10) },
        { "type": "CHAT_MESSAGE_AEGIS", "time": rng.i32(0..2400), "player_slot": rng.u8(..5) },
    ]);
    read_match(&reply)
}

fn all_matches() -> impl Iterator<Item = Match> {
    let mut rng = Rng::with_seed(20);
    RECORDED.into_iter().filter_map(as_recorded).chain((0..150).map(move |_| invented(&mut rng)))
}

#[test]
fn the_deaths_told_are_the_scoreboards_and_the_kills_never_more() {
    for game in all_matches() {
        for (who, player) in game.players.iter().enumerate() {
            let (kills, deaths) = (player.score.kills.unwrap(), player.score.deaths.unwrap());
            let in_fights = game.fights.iter().flat_map(|fight| &fight.parts).filter(|part| part.who == who);
            assert!(game.kills_told(who) <= kills && game.deaths_told(who) == deaths, "{game:?}");
            let to_heroes = game.places_of(player.side.other()).filter_map(|enemy| game.kills_between(enemy, who));
            let to_others = DeathCause::all().map(|cause| game.deaths_to(cause, who));
            assert_eq!(to_heroes.chain(to_others).sum::<u32>(), deaths, "{who} in {game:?}");
            assert!(in_fights.map(|part| part.deaths).sum::<u32>() <= deaths, "{game:?}");
            assert!((0..10).filter_map(|victim| game.kills_between(who, victim)).sum::<u32>() <= kills, "{game:?}");
        }
    }
}

fn with_sides_swapped(mut game: Match) -> Match {
    game.sides.reverse();
    let parts = game.fights.iter_mut().flat_map(|fight| &mut fight.parts).map(|part| &mut part.side);
    let events = game.events.iter_mut().filter_map(|event| event.side.as_mut());
    for side in
        game.players.iter_mut().map(|player| &mut player.side).chain(parts).chain(events).chain(&mut game.winner)
    {
        *side = side.other();
    }
    for lead in &mut game.gold_lead {
        *lead = -*lead;
    }
    game
}

#[test]
fn swapping_the_sides_swaps_every_verdict() {
    let verdicts = |game: &Match| {
        let lanes: Vec<_> = game.lanes().iter().map(|lane| lane.contest).collect();
        let fights: Vec<_> = game.fights.iter().map(|fight| (fight.winner(), game.turning_point(fight))).collect();
        format!("{:?} {:?} {lanes:?} {fights:?}", game.story(), game.turns())
    };
    for game in all_matches() {
        let swapped = verdicts(&game).replace("Radiant", "?").replace("Dire", "Radiant").replace('?', "Dire");
        assert_eq!(verdicts(&with_sides_swapped(game)), swapped);
    }
}

#[test]
fn a_match_has_at_most_two_turning_points_and_none_if_one_side_led_throughout() {
    let count = |game: &Match| game.fights.iter().filter_map(|fight| game.turning_point(fight)).count();
    let mut found = 0;
    for mut game in all_matches() {
        assert!(count(&game) <= 2);
        found += count(&game);
        game.gold_lead = game.gold_lead.iter().map(|lead| lead.abs()).collect();
        assert_eq!([count(&game), count(&with_sides_swapped(game))], [0, 0]);
    }
    assert!(found > 5, "{found}");
}
