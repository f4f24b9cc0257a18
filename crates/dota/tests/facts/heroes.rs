use dota::stats::{Placing, Stat};

use crate::roster;

#[test]
fn ties_share_a_place_and_a_lower_attack_time_is_better() {
    let roster = roster();
    let heroes = ["am", "axe", "lion"].map(|name| &roster.find(name).unwrap().hero);
    let standing = |place, ties| Some(Placing { place, among: 3, ties });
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
