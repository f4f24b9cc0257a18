use dota::ability::Untranslated;
use dota::ids::ItemId;
use dota::item::{Availability, Item, Purchase, build};
use dota::shop::{Shop, ShopItem};
use opendota::endpoint::Endpoint;
use opendota::files::catalog::Items;

fn shop() -> Shop {
    let items = Items::value_in(include_str!("../../../../public/data/items.json")).unwrap();
    let shop_item = |item: Item| {
        let is_made_of_crystalys = matches!(item.key.as_str(), "angels_demise" | "greater_crit");
        let parts = if is_made_of_crystalys { vec!["lesser_crit".into()] } else { vec![] };
        ShopItem {
            item,
            parts,
            stats: vec![],
            gives: vec![],
            aura_gives: vec![],
            powers: vec![],
            recipe: None,
            notes: None,
            untranslated: Untranslated::default(),
        }
    };
    Shop::new(items.into_iter().filter(|item| item.standing != Availability::Recipe).map(shop_item).collect())
}

#[test]
fn an_item_goes_by_its_slug_its_internal_name_and_its_id() {
    let shop = shop();
    for text in ["battle-fury", "Battle Fury", "bfury", "item_bfury", "recipe_bfury", "145"] {
        assert_eq!(shop.find(text).unwrap().item.price(), Some(3900), "{text}");
    }
    assert!(shop.items.iter().all(|shop_item| shop.find(&shop_item.item.slug).unwrap().item.id == shop_item.item.id));
    assert!(shop.find("").is_none() && shop.find("battle").is_none());
}

#[test]
fn a_removed_item_has_no_price_and_nothing_builds_into_it() {
    let shop = shop();
    let javelin = &shop.by_key("javelin").unwrap().item;
    assert_eq!((javelin.price(), &javelin.standing), (None, &Availability::Removed(Some("7.42".into()))));
    let upgrades = shop.upgrades_of(&shop.by_key("lesser_crit").unwrap().item);
    assert_eq!(upgrades.iter().map(|item| &item.name).collect::<Vec<_>>(), ["Daedalus"]);
}

#[test]
fn a_build_puts_finished_items_before_their_components() {
    let items = Items::decode(include_str!("../../../../public/data/items.json")).unwrap().value;
    let id = |name: &str| items.iter().find(|item| item.name == name).unwrap().id;
    let mid = [("Broadsword", 190), ("Yasha", 99), ("Battle Fury", 95), ("Manta Style", 90), ("Blink Dagger", 9)];
    let purchases =
        [vec![(id("Circlet"), 9)], vec![], mid.map(|(name, count)| (id(name), count)).into(), vec![(ItemId(1948), 1)]]
            .map(|phase| phase.into_iter().map(|(item, count)| Purchase { item, count }).collect());
    let shown = |phase| -> Vec<_> {
        let lines = build(&purchases, phase, &items);
        lines
            .into_iter()
            .map(|bought| (bought.item.unwrap().name, bought.is_component))
            .map(|(name, is_component)| if is_component { format!("({name})") } else { name })
            .collect()
    };
    assert_eq!(shown(2), ["Battle Fury", "Manta Style", "Blink Dagger", "(Broadsword)", "(Yasha)"]);
    assert_eq!([shown(0), shown(3)], [["Circlet"], ["Skypiercer"]]);
}
