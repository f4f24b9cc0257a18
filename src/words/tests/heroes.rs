use dota::hero::{Attribute, Hero};
use dota::roster::Roster;
use dota::stats::Stat;
use opendota::roster::CATALOG;

use crate::words::{stat_text, stats_basis};

fn roster() -> Roster {
    Roster::new(&CATALOG, &[])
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
fn the_stats_of_a_hero_that_the_catalog_lacks_are_said_to_be_opendotas() {
    let newcomer = Hero { name: "Newcomer".into(), ..Hero::default() };
    assert!(!stats_basis([&CATALOG[0]]).contains("OpenDota"));
    assert!(stats_basis([&newcomer]).contains("Newcomer are OpenDota’s"));
}
