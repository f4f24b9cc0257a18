use dota::Choice;
use dota::ids::{HeroId, ItemId, MatchId};
use dota::matches::buildings::Building;
use dota::matches::event::{Event, EventKind};
use dota::matches::{Match, score};
use dota::side::Side;
use dota::steam::match_id;
use opendota::endpoint::Endpoint;
use opendota::files::catalog::Items;
use opendota::matches::MatchById;
use opendota::testing::{as_recorded, edited, read_match, recorded, reply_of_ten};
use serde_json::json;

#[test]
fn a_match_is_known_by_its_id_or_link() {
    for text in [
        " 8647647238 ",
        "https://www.opendota.com/matches/8647647238/overview",
        "ru.dotabuff.com/matches/8647647238#x",
        "<stratz.com/match/8647647238>",
    ] {
        assert_eq!(match_id(text), Some(MatchId(8_647_647_238)), "{text}");
    }
    for text in ["0", "+5", "76561197960278073", "opendota.com/players/5/matches", "example.com/matches/5"] {
        assert_eq!(match_id(text), None, "{text}");
    }
}

#[test]
fn in_recorded_fights_everyone_killed_is_among_the_dead() {
    for id in [8_647_647_238_u64, 7_737_855_912, 8_054_301_932, 2_472_899_185] {
        let Some(game) = recorded::<MatchById>(&format!("/matches/{id}")) else { return };
        assert!(game.fights.len() > 1, "{id}");
        for fight in &game.fights {
            let dead: Vec<_> = Side::all().flat_map(|side| fight.dead(side)).map(|part| part.who).collect();
            for event in game.events.iter().filter(|event| (fight.start + 15..fight.end - 15).contains(&event.time)) {
                if let EventKind::Kill { victim, .. } = event.what {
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
                && matches!(event.what, EventKind::Building { building: Building::SomeBarracks, .. })
        };
        assert_eq!(
            game.events.iter().filter(is_loss).count(),
            6 - game.side(side).barracks_standing().unwrap() as usize
        );
    }
}

#[test]
fn recorded_logs_give_the_recorded_statuses() {
    let statuses = |game: Match| game.sides.map(|summary| (summary.towers_standing(), summary.barracks));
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
    assert_eq!(read_match(&reply).bans(), [HeroId(50)]);
}

#[test]
fn the_lead_is_also_told_in_experience_and_in_net_worth_where_all_have_it() {
    let mut reply = reply_of_ten();
    for who in 0..10 {
        assert_eq!(read_match(&reply).net_worth_lead().len(), 0);
        reply["players"][who]["networth_t"] = json!([600, 100 * who]);
    }
    assert_eq!(read_match(&reply).net_worth_lead(), [0, -2500]);
    let Some(public) = as_recorded(7_737_855_912) else { return };
    assert_eq!(public.experience_lead[52..], [-48_764]);
}

#[test]
fn consumed_upgrades_come_from_flags_or_from_buffs() {
    let mut reply = reply_of_ten();
    reply["players"][0]["aghanims_scepter"] = json!(1);
    reply["players"][0]["permanent_buffs"] =
        json!([{ "permanent_buff": 12 }, { "permanent_buff": 2 }, { "permanent_buff": 7 }]);
    assert_eq!(read_match(&reply).players[0].inventory.consumed, [ItemId(108), ItemId(609)]);
    let Some(hollow) = as_recorded(8_197_688_878) else { return };
    let count = |item| hollow.players.iter().filter(|player| player.inventory.consumed.contains(&ItemId(item))).count();
    assert_eq!([count(108), count(609)], [3, 6]);
}

#[test]
fn the_best_is_the_most_but_for_deaths_and_a_figure_that_all_share_has_none() {
    let score =
        |kills, deaths| score::Score { kills, deaths: Some(deaths), healing: Some(0), ..score::Score::default() };
    let best = score::Score::best(&[score(Some(3), 1), score(None, 5), score(Some(9), 0)]);
    assert_eq!((best.kills, best.deaths, best.healing), (Some(9), Some(0), None));
}

#[test]
fn what_merges_by_itself_is_no_step_of_a_build() {
    let items = Items::value_in(include_str!("../../../../public/data/items.json")).unwrap();
    let is_finished = |key| items.iter().find(|item| item.key == key).unwrap().is_finished();
    assert_eq!(["great_famango", "greater_famango", "ward_dispenser"].map(is_finished), [false; 3]);
    assert_eq!(["magic_wand", "medallion_of_courage", "blink"].map(is_finished), [true; 3]);
}
