use dota::matches::Match;
use dota::matches::combat::{Mismatch, total};
use dota::matches::deaths::{DeathCause, Killer};
use dota::matches::event::PlayerIndex;
use opendota::roster::CATALOG;
use opendota::testing::{as_recorded, read_match, reply_of_ten, unit};
use serde_json::json;

fn place(game: &Match, key: &str) -> PlayerIndex {
    let hero = CATALOG.iter().find(|hero| hero.key == key).unwrap().id;
    game.players.iter().position(|player| player.hero == Some(hero)).unwrap()
}

#[test]
fn illusions_are_not_heroes_and_a_missing_log_is_unknown() {
    let mut reply = reply_of_ten();
    reply["players"][0]["damage"] = json!({ unit(5): 70, format!("illusion_{}", unit(5)): 900, unit(6): "?" });
    (reply["players"][0]["hero_damage"], reply["players"][1]["damage"]) = (json!(60), json!([1, 2]));
    let game = read_match(&reply);
    assert_eq!([(0, 5), (0, 7), (1, 5)].map(|(one, other)| game.damage_between(one, other)), [Some(70), Some(0), None]);
    assert_eq!(game.damage_mismatches().collect::<Vec<_>>(), [(0, Mismatch { logged: 70, scoreboard: 60 })]);
    assert_eq!(game.kills_between(0, 5), None);
}

#[test]
fn a_new_parse_tells_what_each_death_cost() {
    let mut reply = reply_of_ten();
    let death = |time, key| json!({ "time": time, "key": key, "gold_lost": 120, "gold_fed": 300, "time_dead": 25 });
    reply["players"][0]["deaths_log"] = json!([death(60, unit(5)), 7, death(90, "npc_dota_roshan".into())]);
    let deaths = read_match(&reply).players.swap_remove(0).combat.deaths;
    assert_eq!(
        deaths.iter().map(|death| (death.killer, death.gold_fed)).collect::<Vec<_>>(),
        [(Killer::Hero(5), Some(300)), (Killer::Other(DeathCause::Roshan), Some(300))]
    );
}

#[test]
fn recorded_combat_has_its_known_figures() {
    let Some(pro) = as_recorded(8_647_647_238) else { return };
    let mage = place(&pro, "skywrath_mage");
    let dealt = &pro.players[mage].combat.dealt;
    assert_eq!(pro.kills_between(mage, place(&pro, "crystal_maiden")), Some(7));
    assert_eq!(
        (dealt[0].source.as_deref(), dealt[0].amount, total(dealt)),
        (Some("skywrath_mage_arcane_bolt"), 17_630, 38_781)
    );

    let public = as_recorded(7_737_855_912).unwrap();
    assert_eq!(public.kills_between(0, place(&public, "zuus")), Some(5));
    assert_eq!(public.damage_between(0, place(&public, "luna")), Some(11_445));
    assert!(!as_recorded(8_197_688_878).unwrap().has_kill_logs());
    let mismatches = [pro, public, as_recorded(2_472_899_185).unwrap(), as_recorded(8_197_688_878).unwrap()];
    assert_eq!(mismatches.map(|game| game.damage_mismatches().count()), [0, 0, 10, 0]);
}
