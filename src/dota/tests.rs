use fastrand::Rng;

use super::hero::Attribute;
use super::item::Purchase;
use super::matchup::{HeroRecord, expected_rate, ranked};
use super::meta::{LengthBin, by_length};
use super::player::Rank;
use super::pool::{Pool, listed_names, merge};
use super::record::Record;
use super::roster::Roster;
use super::scope::{Scope, Tally};
use super::spelling::fold;
use super::stats::{Standing, Stat};
use super::steam::{Lookup, has_link, lookup};
use crate::api::catalog::Items;
use crate::api::endpoint::Endpoint;
use crate::api::roster::CATALOG;
use crate::words::{medal_name, stat_text};

fn roster() -> Roster {
    Roster::new(&CATALOG, &[])
}

fn record(wins: u32, games: u32) -> Record {
    Record::new(wins, games).unwrap()
}

#[test]
fn stats_follow_the_level() {
    let roster = roster();
    let cases = [
        ("axe", Stat::Health, 1, "700"),
        ("axe", Stat::Health, 11, "1,240"),
        ("axe", Stat::Mana, 1, "291"),
        ("axe", Stat::HealthRegen, 1, "4.50"),
        ("axe", Stat::ManaRegen, 1, "0.90"),
        ("axe", Stat::Armor, 1, "3.0"),
        ("axe", Stat::AttackSpeed, 1, "118"),
        ("axe", Stat::Damage, 1, "56–60"),
        ("axe", Stat::ProjectileSpeed, 1, "–"),
        ("am", Stat::Health, 1, "620"),
        ("am", Stat::MagicResistance, 1, "26.5%"),
        ("bane", Stat::Health, 1, "660"),
        ("huskar", Stat::Mana, 1, "–"),
        ("huskar", Stat::ManaRegen, 30, "–"),
        ("ogre magi", Stat::Mana, 1, "276"),
        ("ogre magi", Stat::ManaRegen, 1, "0.52"),
        ("ogre magi", Stat::Intelligence, 30, "0.0"),
    ];
    for (hero, stat, level, text) in cases {
        assert_eq!(stat_text(stat, &roster.find(hero).unwrap().hero, level), text, "{hero} {stat:?}");
    }
}

#[test]
fn universal_heroes_gain_damage_from_all_attributes() {
    let bane = roster().find("bane").unwrap().hero.clone();
    assert_eq!((bane.attribute, stat_text(Stat::Damage, &bane, 1)), (Some(Attribute::Universal), "55–61".into()));
}

#[test]
fn a_null_turn_rate_is_the_games_default() {
    assert_eq!(stat_text(Stat::TurnRate, &roster().find("axe").unwrap().hero, 1), "0.6");
}

#[test]
fn ties_share_a_place_and_a_lower_attack_time_is_better() {
    let roster = roster();
    let heroes = ["am", "axe", "lion"].map(|name| &roster.find(name).unwrap().hero);
    let standing = |place, ties| Some(Standing { place, among: 3, ties });
    assert_eq!(
        heroes.map(|hero| Stat::AttackTime.standing(hero, 1, heroes.into_iter())),
        [standing(1, 0), standing(2, 1), standing(2, 1)]
    );
}

#[test]
fn a_hero_without_mana_is_not_ranked_by_it() {
    let roster = roster();
    let among = |name| {
        let everyone = roster.entries.iter().map(|entry| &entry.hero);
        Stat::Mana.standing(&roster.find(name).unwrap().hero, 1, everyone).map(|standing| standing.among)
    };
    assert_eq!(["huskar", "ogre magi"].map(among), [None, Some(126)]);
}

#[test]
fn renamed_heroes_answer_to_both_names() {
    let roster = roster();
    for (name, slug, former) in
        [("Outworld Destroyer", "outworld-destroyer", "outworld-devourer"), ("Ringmaster", "ringmaster", "ring-master")]
    {
        let hero = &roster.find(former).unwrap().hero;
        assert_eq!((hero.name.as_str(), hero.slug().as_str()), (name, slug));
    }
}

#[test]
fn a_build_puts_finished_items_before_their_components() {
    let items = Items::decode(include_str!("../../public/data/items.json")).unwrap().value;
    let id = |name: &str| items.iter().find(|item| item.name == name).unwrap().id;
    let mid = [("Broadsword", 190), ("Yasha", 99), ("Battle Fury", 95), ("Manta Style", 90), ("Blink Dagger", 9)];
    let purchases =
        [vec![(id("Circlet"), 9)], vec![], mid.map(|(name, count)| (id(name), count)).into(), vec![(1948, 1)]]
            .map(|phase| phase.into_iter().map(|(item, count)| Purchase { item, count }).collect());
    let shown = |phase| -> Vec<_> {
        let build = super::item::build(&purchases, phase, &items);
        build
            .into_iter()
            .map(|bought| (bought.item.unwrap().name, bought.is_component))
            .map(|(name, is_component)| if is_component { format!("({name})") } else { name })
            .collect()
    };
    assert_eq!(shown(2), ["Battle Fury", "Manta Style", "Blink Dagger", "(Broadsword)", "(Yasha)"]);
    assert_eq!([shown(0), shown(3)], [["Circlet"], ["Skypiercer"]]);
}

#[test]
fn search_forgives_and_puts_the_best_match_first() {
    let roster = roster();
    let cases = [
        ("am", "Anti-Mage"),
        ("anti mage", "Anti-Mage"),
        ("  ANTI–MAGÉ ", "Anti-Mage"),
        ("ａｘｅ", "Axe"),
        ("nature’s prophet", "Nature's Prophet"),
        ("pu\u{308}dge", "Pudge"),
        ("io", "Io"),
        ("kotl", "Keeper of the Light"),
        ("nevermore", "Shadow Fiend"),
        ("npc_dota_hero_furion", "Nature's Prophet"),
        ("bara", "Spirit Breaker"),
        ("es", "Earthshaker"),
        ("maiden", "Crystal Maiden"),
        ("th", "Tidehunter"),
        ("hw", "Hoodwink"),
        ("kaolin", "Earth Spirit"),
        ("spirit bear", "Lone Druid"),
        ("фчу", "Axe"),
        ("Пудж", "Pudge"),
        ("莉娜", "Lina"),
    ];
    for (text, name) in cases {
        assert_eq!(roster.entries[roster.search(text)[0].0].hero.name, name, "{text}");
    }
    assert!(roster.search("zzz").is_empty() && roster.search("?!").is_empty());
    assert_eq!(fold("Виртус ПРО"), "виртуспро");
}

#[test]
fn every_hero_is_found_by_slug_internal_name_and_id() {
    let roster = roster();
    assert_eq!(roster.entries.len(), 127);
    for hero in roster.entries.iter().map(|entry| &entry.hero) {
        for key in [hero.slug(), hero.key.clone(), format!("npc_dota_hero_{}", hero.key), hero.id.to_string()] {
            assert_eq!(roster.find(&key).map(|entry| entry.hero.id), Some(hero.id), "{key}");
        }
    }
    assert!(["ax", "ss", "999", ""].iter().all(|vague| roster.find(vague).is_none()));
}

#[test]
fn many_games_outrank_a_perfect_small_sample() {
    let matchups =
        ranked(vec![HeroRecord { hero: 1, record: record(3, 3) }, HeroRecord { hero: 2, record: record(120, 200) }]);
    assert_eq!(matchups[0].hero, 2);
    let (low, high) = record(120, 200).interval().unwrap();
    assert!((low - 0.5308).abs() < 1e-4 && (high - 0.6654).abs() < 1e-4);
    assert_eq!((record(0, 0).interval(), Record::new(4, 3)), (None, None));
}

#[test]
fn the_expected_rate_weighs_both_records() {
    let expected = |opponent| expected_rate(record(55, 100), opponent).unwrap();
    assert!((expected(record(0, 0)) - 0.55).abs() < 1e-9);
    assert!((expected(record(240, 400)) - 0.5).abs() < 1e-9);
}

#[test]
fn only_a_change_beyond_noise_is_a_movement() {
    let movement = |games: u32| {
        let days = [50, 50, 50, 51, 52, 52, 52].map(|percent| record(games * percent / 100, games));
        Tally { days: Some(days), ..Tally::default() }.movement()
    };
    assert_eq!(movement(1000), None);
    assert!((movement(20_000).unwrap() - 0.02).abs() < 1e-9);
}

#[test]
fn game_lengths_are_grouped_whatever_their_order() {
    let bins = [(200, 1), (5, 2), (20, 3), (45, 4)]
        .map(|(from_minute, games)| LengthBin { from_minute, record: record(0, games) });
    assert_eq!(by_length(&bins).map(|group| group.1.games()), [5, 0, 0, 0, 4, 0, 1]);
}

#[test]
fn rank_tiers_give_a_medal_and_a_bracket() {
    let read = |tier| Rank::from_tier(tier).map(|rank| (medal_name(rank), rank.bracket()));
    assert_eq!(read(11), Some(("Herald 1".into(), Scope::Herald)));
    assert_eq!(read(75), Some(("Divine 5".into(), Scope::Divine)));
    assert_eq!((read(80), read(0)), (Some(("Immortal".into(), Scope::Divine)), None));
}

#[test]
fn every_way_of_writing_an_account_gives_that_account() {
    let mut rng = Rng::with_seed(7);
    for account in
        [1, 12_345, u32::MAX - 1].into_iter().chain((0..300).map(|_| rng.fork().u32(1..u32::MAX)).collect::<Vec<_>>())
    {
        let steam64 = u64::from(account) + 76_561_197_960_265_728;
        for form in [
            account.to_string(),
            steam64.to_string(),
            format!("STEAM_0:{}:{}", account % 2, account / 2),
            format!("[U:1:{account}]"),
            format!("https://www.opendota.com/players/{account}/heroes?date=7"),
            format!("ru.dotabuff.com/esports/players/{account}-sample"),
            format!("<https://stratz.com/player/{account}>"),
            format!("http://steamcommunity.com/profiles/{steam64}/#top"),
        ] {
            let cased: String = form
                .chars()
                .map(|letter| if rng.bool() { letter.to_ascii_uppercase() } else { letter.to_ascii_lowercase() })
                .collect();
            assert_eq!(lookup(&format!("\u{a0} {cased}\t\n")), Some(Lookup::Account(account)), "{cased}");
        }
    }
}

#[test]
fn what_is_no_account_is_told_apart() {
    assert_eq!(lookup("https://steamcommunity.com/id/12345/"), Some(Lookup::Vanity));
    for impossible in ["0", "4294967295", "7656119806196089", "99999999999999999999999", "STEAM_0:1:9999999999"] {
        assert_eq!(lookup(impossible), Some(Lookup::Impossible), "{impossible}");
    }
    for name in ["", "axe", "-5", "notopendota.com/players/5", "opendota.com/matches/5", "STEAM_0:2:5"] {
        assert_eq!(lookup(name), None, "{name}");
    }
}

#[test]
fn a_pasted_list_gives_heroes_and_the_names_that_are_none() {
    let mut pool = Pool::default();
    let unknown = pool.add(&roster(), listed_names("1. Axe\r\n- cm;\tAXE，\"Nature’s Prophet\",, Gandalf"));
    assert_eq!(
        (pool.heroes, unknown),
        (["axe", "crystal_maiden", "furion"].map(String::from).into(), vec!["Gandalf".into()])
    );
}

#[test]
fn a_pasted_list_takes_ids_and_any_start_that_fits_one_hero() {
    let (roster, mut pool) = (roster(), Pool::default());
    let unknown = pool.add(&roster, listed_names("```\n[1,2.0, \"3\"]\njugg, timber, wyv, shadow\n```"));
    assert_eq!(pool.heroes, ["antimage", "axe", "bane", "juggernaut", "shredder", "winter_wyvern"]);
    assert_eq!((unknown, roster.resolve("shadow").unwrap_err().len()), (vec!["shadow".into()], 3));
}

#[test]
fn a_friend_link_gives_its_account_and_any_link_is_known_as_one() {
    assert_eq!(lookup("https://s.team/p/bc-df/ZZZZZZZZ"), Some(Lookup::Account(0x0123)));
    assert_eq!(lookup("s.team/p/zz/TOKEN"), Some(Lookup::Impossible));
    assert!(["https://example.com", "add me s.team/x/TOKEN", "WWW.example.com"].into_iter().all(has_link));
    assert!(!["Virtus.pro", "AC/DC", "1.5/2"].into_iter().any(has_link));
}

#[test]
fn merging_never_replaces_a_pool_nor_adds_one_twice() {
    let pool = |hero: &str| Pool { name: "Mid".into(), heroes: vec![hero.into()] };
    let mut pools = vec![pool("puck")];
    assert_eq!(["puck", "lina", "lina"].map(|hero| merge(&mut pools, pool(hero))), [false, true, false]);
    assert_eq!(pools.iter().map(|pool| pool.name.as_str()).collect::<Vec<_>>(), ["Mid", "Mid (2)"]);
}

#[test]
fn initials_of_a_compound_name_find_it_among_others() {
    let roster = roster();
    for (text, name) in [("ts", "Timbersaw"), ("gc", "Gyrocopter"), ("vm", "Venomancer"), ("swm", "Skywrath Mage")] {
        assert!(roster.search(text).iter().any(|(position, _)| roster.entries[*position].hero.name == name), "{text}");
    }
}
