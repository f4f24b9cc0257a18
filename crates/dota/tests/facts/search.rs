//! The matcher, on the names that a build has.

use std::collections::BTreeSet;
use std::process::Command;
use std::sync::{Arc, LazyLock};

use dota::item_search::ItemSearch;
use dota::names::{Glossary, NameMatch};
use dota::roster::Roster;
use dota::shop::Shop;
use dota::spelling::fold;
use opendota::endpoint::Endpoint;
use opendota::files::catalog::ShopItems;
use opendota::files::glossary::{HeroGlossary, ItemGlossary};

struct Built {
    heroes: Arc<Glossary>,
    /// In English, Russian and Chinese.
    shops: [(Shop, ItemSearch); 3],
}

static BUILT: LazyLock<Built> = LazyLock::new(|| {
    let files = ["hero-glossary.json", "item-glossary.json", "shop.json", "shop.ru.json", "shop.zh-CN.json"];
    let mut script = Command::new("node");
    script.current_dir("../..").args(["--import", "tsx", "scripts/lib/print-data.ts"]).args(files);
    let output = script.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let files: Vec<_> = str::from_utf8(&output.stdout).unwrap().lines().collect();
    let shop = |file| {
        let shop = ShopItems::value_in(file).unwrap();
        let items = shop.items.iter().map(|shop_item| &shop_item.item);
        let search = ItemSearch::new(items, ItemGlossary::value_in(files[1]).unwrap());
        (shop, search)
    };
    Built { heroes: HeroGlossary::value_in(files[0]).unwrap().into(), shops: [files[2], files[3], files[4]].map(shop) }
});

fn roster() -> Roster {
    crate::roster().with_glossary(Arc::clone(&BUILT.heroes))
}

/// The English names of the items found, and of those with such an aura.
fn found(text: &str) -> [Vec<&'static str>; 2] {
    let (shop, search) = &BUILT.shops[0];
    let results = search.in_shop(&shop.items, text);
    [results.items, results.auras].map(|rows| rows.iter().map(|row| shop.items[*row].item.name.as_str()).collect())
}

fn items(text: &str) -> Vec<&'static str> {
    let [items, _] = found(text);
    items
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
        ("минёр", "Techies"),
        ("«Пудж»！", "Pudge"),
        ("keeper light", "Keeper of the Light"),
        ("sha fie", "Shadow Fiend"),
        ("king monkey", "Monkey King"),
        ("幻刺", "Phantom Assassin"),
        ("ідфкл", "Slark"),
        ("gel;", "Pudge"),
        ("тфегкуэы", "Nature's Prophet"),
        ("GEL:", "Pudge"),
        (",fhf", "Spirit Breaker"),
        ("dr", "Drow Ranger"),
        ("fuwang", "Axe"),
        ("fu'wang", "Axe"),
        ("fw", "Axe"),
        ("zhous", "Zeus"),
        ("屠夫", "Pudge"),
        ("TK", "Tinker"),
        ("tufu", "Pudge"),
        ("剑圣", "Juggernaut"),
        ("劍聖", "Juggernaut"),
        ("冰晶聖女", "Crystal Maiden"),
        ("發条", "Clockwerk"),
    ];
    for (text, name) in cases {
        assert_eq!(roster.entries[roster.search(text)[0].0].hero.name, name, "{text}");
    }
    assert!(["zzz", "?!", ";", "，", "gem"].iter().all(|text| roster.search(text).is_empty()));
    assert_eq!(fold("Виртус ПРО"), "виртуспро");
}

#[test]
fn a_loose_match_is_offered_but_stands_for_nobody() {
    let roster = roster();
    for (text, offered) in [("ggerna", "Juggernaut"), ("king monkey", "Monkey King"), ("bamb", "Enchantress")] {
        assert_eq!(roster.resolve(text).unwrap_err()[0].name, offered);
    }
    for (text, meant) in [("io", "Io"), ("пуд", "Pudge"), ("keeper light", "Keeper of the Light")] {
        assert_eq!(roster.resolve(text).unwrap().hero.name, meant);
    }
}

#[test]
fn initials_of_a_compound_name_find_it_among_others() {
    let roster = roster();
    for (text, name) in [("ts", "Timbersaw"), ("gc", "Gyrocopter"), ("vm", "Venomancer"), ("swm", "Skywrath Mage")] {
        assert!(roster.search(text).iter().any(|(position, _)| roster.entries[*position].hero.name == name), "{text}");
    }
}

#[test]
fn every_hero_is_found_first_by_its_own_name_in_each_language() {
    let roster = roster();
    for (position, hero) in roster.heroes().enumerate() {
        for name in hero.translations().map(|(_, name)| name).chain([hero.name.as_str()]) {
            assert_eq!(roster.search(name)[0], (position, NameMatch::Exact), "{name}");
        }
    }
}

#[test]
fn every_russian_and_chinese_nickname_stands_for_its_hero_alone() {
    let roster = roster();
    let file = include_str!("../../../../catalog/foreign-nicknames.txt");
    for (key, nicknames) in file.lines().filter_map(|line| line.split_once(',')) {
        for nickname in nicknames.split(',') {
            assert_eq!(roster.find(nickname).map(|entry| entry.hero.key.as_str()), Some(key), "{nickname}");
        }
    }
}

#[test]
fn pinyin_that_fits_several_heroes_stands_for_none_and_does_not_trail_an_english_search() {
    let roster = roster();
    let candidates = |text| roster.resolve(text).unwrap_err().iter().map(|hero| hero.name.clone()).collect::<Vec<_>>();
    assert_eq!(candidates("sw")[..3], ["Beastmaster", "Sand King", "Sven"]);
    assert_eq!(candidates("lr"), ["Lycan", "Dragon Knight"]);
    for text in ["li", "an", "sha"] {
        assert_eq!(roster.search(text), crate::roster().search(text), "{text}");
    }
}

#[test]
fn every_item_is_found_first_by_its_own_name_in_each_language() {
    let [english, _, chinese] = &BUILT.shops;
    let on_own_pages = BUILT.shops.iter().map(|shop| (shop, shop));
    for ((named_in, _), (shop, search)) in on_own_pages.chain([(english, chinese), (chinese, english)]) {
        for item in named_in.items.iter().map(|shop_item| &shop_item.item) {
            let first = &shop.items[search.in_shop(&shop.items, &item.name).items[0]].item;
            assert_eq!(first.key, item.key, "{}", item.name);
        }
    }
}

#[test]
fn an_item_is_found_as_players_type_it() {
    for (text, first) in [
        ("bkb", "Black King Bar"),
        (",r,", "Black King Bar"),
        ("хекс", "Scythe of Vyse"),
        ("跳刀", "Blink Dagger"),
        ("tiaodao", "Blink Dagger"),
        ("閃爍匕首", "Blink Dagger"),
        ("动力鞋", "Power Treads"),
        ("動力鞋", "Power Treads"),
        ("aghanim scepter", "Aghanim's Scepter"),
        ("sange yasha", "Sange and Yasha"),
        ("wards", "Observer Ward"),
        ("evasion", "Talisman of Evasion"),
    ] {
        assert_eq!(items(text)[0], first, "{text}");
    }
    for text in ["бкб", ",r,"] {
        assert_eq!(items(text), ["Black King Bar"]);
    }
    assert_eq!(items("gem"), ["Gem of True Sight"]);
    assert!(["-", "???", "+"].into_iter().all(|text| items(text).is_empty()));
}

#[test]
fn a_stat_is_one_thing_whatever_it_is_called() {
    let speed = ["movement speed", "move speed", "movespeed", "ms", "скорость передвижения", "移速", "移動速度"];
    for (names, count) in
        [(&speed[..], 22), (&["armor", "armour", "броня", "护甲"], 33), (&["hp", "хп", "здоровье"], 33)]
    {
        let sets: BTreeSet<BTreeSet<_>> = names.iter().map(|name| items(name).into_iter().collect()).collect();
        assert_eq!(sets.iter().map(BTreeSet::len).collect::<Vec<_>>(), [count], "{sets:?}");
    }
    assert!(items("ms").contains(&"Power Treads"));
}

#[test]
fn a_stat_is_also_given_with_all_attributes_and_by_an_aura_but_not_by_a_penalty() {
    assert!(["Ogre Axe", "Ultimate Orb", "Power Treads"].iter().all(|item| items("strength").contains(item)));
    assert_eq!(found("lifesteal")[1], ["Vladmir's Offering", "Ristul's Devotion"]);
    assert_eq!(found("ms")[1], ["Drum of Endurance"]);
    assert!(!items("damage").contains(&"Greedy") && !found("attack speed").concat().contains(&"Shiva's Guard"));
}

#[test]
fn every_stat_that_an_aura_gives_or_that_has_short_names_is_one_that_items_have() {
    let shop_items = &BUILT.shops[0].0.items;
    let given: BTreeSet<_> = shop_items.iter().flat_map(|one| &one.gives).map(|stat| stat.0.as_str()).collect();
    let of_auras = shop_items.iter().filter(|one| one.item.standing.is_current()).flat_map(|one| &one.aura_gives);
    let listed = include_str!("../../../../catalog/item-stats.txt").lines().filter_map(|line| line.split(',').next());
    for stat in of_auras.map(|stat| stat.0.as_str()).chain(listed) {
        assert!(given.contains(stat), "{stat}");
    }
}
