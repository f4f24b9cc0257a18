use dota::builds::{Build, HeroBuilds, RoughBuild, Span};
use dota::ids::HeroId;
use dota::item::{Item, Purchase, Purchases};
use dota::positions::Position::{self, Carry, HardSupport, Mid, Offlane, SoftSupport};
use dota::scenarios::Timing;
use dota::stats::PATCH;
use opendota::endpoint::Endpoint;
use opendota::files::catalog::Items;

fn table(games: &[(Position, u32)]) -> HeroBuilds {
    let build = |&(position, games): &(Position, u32)| Build {
        position,
        games,
        start: None,
        core: vec![],
        skills: None,
        talents: vec![],
    };
    HeroBuilds { builds: games.iter().map(build).collect(), last_day: None, patch: None, is_invented: false }
}

fn catalog() -> Vec<Item> {
    Items::value_in(include_str!("../../../../public/data/items.json")).unwrap()
}

fn purchases(phases: [&[(&str, u32)]; 4], items: &[Item]) -> Purchases {
    let id = |key: &str| items.iter().find(|item| item.key == key).unwrap().id;
    phases.map(|phase| phase.iter().map(|&(key, count)| Purchase { item: id(key), count }).collect())
}

#[test]
fn a_position_gets_its_own_build_or_the_other_supports_or_the_most_played() {
    let tiny = table(&[(Carry, 146), (Mid, 250), (SoftSupport, 32)]);
    let shown = [None, Some(Carry), Some(Offlane), Some(SoftSupport), Some(HardSupport)]
        .map(|wanted| tiny.nearest(wanted).unwrap().position);
    assert_eq!(shown, [Mid, Carry, Mid, SoftSupport, SoftSupport]);
    let lion = table(&[(SoftSupport, 90), (HardSupport, 20)]);
    assert_eq!(lion.nearest(Some(HardSupport)).unwrap().position, HardSupport);
    assert!(table(&[]).nearest(Some(Carry)).is_none());
}

#[test]
fn a_letter_makes_no_other_patch_and_an_unknown_patch_is_not_the_catalogs() {
    let patches = [Some(PATCH.into()), Some(format!("{PATCH}c")), Some("7.38".into()), None];
    assert_eq!(
        patches.map(|patch| HeroBuilds { patch, ..table(&[]) }.is_of_catalog_patch()),
        [true, true, false, false]
    );
}

#[test]
fn counts_give_a_start_that_a_hero_can_pay_for_and_the_usual_finished_items_in_order() {
    let items = catalog();
    let start = [("branches", 169), ("quelling_blade", 94), ("tango", 84), ("magic_stick", 64), ("circlet", 59)];
    let mid = [("broadsword", 120), ("yasha", 95), ("manta", 93), ("bfury", 92), ("basher", 14), ("blink", 3)];
    let counts = purchases([&start, &[("boots", 96), ("power_treads", 89)], &mid, &[("basher", 41)]], &items);
    let timing = |item: &str, usual| Timing { hero: HeroId(1), item: item.into(), usual, share: 0.5, purchases: 99 };
    let timings = [timing("bfury", (720, 900)), timing("basher", (1200, 1500))];
    let build = RoughBuild::new(&counts, &timings, &items);
    let start: Vec<_> = build.start.iter().map(|item| item.key.as_str()).collect();
    assert_eq!(start, ["branches", "branches", "quelling_blade", "tango", "magic_stick"]);
    let core: Vec<_> = build.core.iter().map(|(item, Span { from, until })| (&*item.key, *from, *until)).collect();
    assert_eq!(
        core,
        [("power_treads", 0, Some(600)), ("bfury", 720, Some(900)), ("manta", 600, Some(1500)), ("basher", 1500, None)]
    );
}

#[test]
fn no_counts_give_no_items_and_absurd_counts_only_a_row_of_them() {
    let items = catalog();
    let none = RoughBuild::new(&purchases([&[]; 4], &items), &[], &items);
    assert_eq!((none.start.len(), none.core.len()), (0, 0));
    let all: Vec<_> = items.iter().map(|item| (item.key.as_str(), u32::MAX)).collect();
    let absurd = RoughBuild::new(&purchases([&all; 4], &items), &[], &items);
    assert_eq!((absurd.start.len(), absurd.core.len()), (8, 8));
}
