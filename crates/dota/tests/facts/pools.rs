use dota::pool::{Pool, listed_names, merge};

use crate::roster;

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
    let roster = roster();
    let mut pool = Pool::default();
    let unknown = pool.add(&roster, listed_names("```\n[1,2.0, \"3\"]\njugg, timber, wyv, shadow\n```"));
    assert_eq!(pool.heroes, ["antimage", "axe", "bane", "juggernaut", "shredder", "winter_wyvern"]);
    assert_eq!((unknown, roster.resolve("shadow").unwrap_err().len()), (vec!["shadow".into()], 3));
}

#[test]
fn merging_never_replaces_a_pool_nor_adds_one_twice() {
    let pool = |hero: &str| Pool { name: "Mid".into(), heroes: vec![hero.into()] };
    let mut pools = vec![pool("puck")];
    assert_eq!(["puck", "lina", "lina"].map(|hero| merge(&mut pools, pool(hero))), [false, true, false]);
    assert_eq!(pools.iter().map(|pool| pool.name.as_str()).collect::<Vec<_>>(), ["Mid", "Mid (2)"]);
}

#[test]
fn wide_punctuation_separates_and_numbers_names_too() {
    for list in
        ["斧王；莱恩；宙斯", "斧王 lion 宙斯", "：斧王/莱恩/宙斯", "斧王｜莱恩、宙斯。", "１．斧王\n２）莱恩／宙斯"]
    {
        let mut pool = Pool::default();
        assert!(pool.add(&roster(), listed_names(list)).is_empty(), "{list}");
        assert_eq!(pool.heroes, ["axe", "lion", "zuus"]);
    }
}
