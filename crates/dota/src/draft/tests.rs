use fastrand::Rng;

use super::*;
use crate::pairs::{POINTS, places};
use crate::record::Record;

fn heroes() -> impl Iterator<Item = HeroId> {
    (0..40).map(HeroId)
}

fn ids(numbers: &[u32]) -> Vec<HeroId> {
    numbers.iter().copied().map(HeroId).collect()
}

/// The table of 40,000 random games that `keep` lets through, in which the first five win with `chance`.
fn played(keep: fn(&[u32]) -> bool, chance: fn(&[u32], &[u32]) -> f64) -> Pairs {
    let mut rng = Rng::with_seed(7);
    let heroes = heroes().map(|hero| hero.0).collect::<Vec<_>>();
    let [mut against, mut with] = [(); 2].map(|()| vec![vec![Record::default(); heroes.len()]; heroes.len()]);
    let mut order = heroes.clone();
    for _ in 0..40_000 {
        rng.shuffle(&mut order);
        let (own, theirs) = (&order[..5], &order[5..10]);
        let won = rng.f64() < chance(own, theirs);
        for (one, other) in places(10).filter(|_| keep(own) && keep(theirs)) {
            let (low, high) = if order[one] < order[other] { (one, other) } else { (other, one) };
            let counts = if (one < 5) == (other < 5) { &mut with } else { &mut against };
            counts[order[low] as usize][order[high] as usize] += Record::of_result(Some(won == (low < 5)));
        }
    }
    let half = |counts: &[Vec<Record>]| places(heroes.len()).map(|(one, other)| counts[one][other]).collect::<Vec<_>>();
    Pairs::new(ids(&heroes), &half(&against), &half(&with)).unwrap()
}

/// Each of 0 to 9 beats the hero ten above it, and 0 and 1 are never in one team.
fn planted() -> Pairs {
    fn counters(own: &[u32], theirs: &[u32]) -> f64 {
        own.iter().filter(|hero| **hero < 10 && theirs.contains(&(**hero + 10))).map(|_| 0.8).sum()
    }
    played(
        |team| !(team.contains(&0) && team.contains(&1)),
        |own, theirs| pairs::chance(counters(own, theirs) - counters(theirs, own)),
    )
}

fn draft(allies: &[u32], enemies: &[u32]) -> Draft {
    Draft { parts: [ids(allies), ids(enemies), Vec::new()], mine: None }
}

#[test]
fn with_coin_flips_for_winners_nothing_is_listed() {
    let pairs = played(|_| true, |_, _| 0.5);
    for (hero, relation) in heroes().flat_map(|hero| [(hero, Relation::Against), (hero, Relation::With)]) {
        assert_eq!(pairs.listed(hero, relation), []);
    }
}

#[test]
fn a_hero_that_is_merely_strong_counters_nobody() {
    let pairs =
        played(|_| true, |own, theirs| 0.5 + 0.1 * (f64::from(own.contains(&3)) - f64::from(theirs.contains(&3))));
    assert!((8.0..12.0).contains(&(pairs.strength(HeroId(3)).unwrap() * POINTS)));
    assert_eq!(pairs.listed(HeroId(3), Relation::Against), []);
}

#[test]
fn a_true_counter_is_suggested_with_its_reason_unless_it_clashes_or_is_taken() {
    let pairs = planted();
    let adviser = Adviser { pairs: Some(&pairs), rates: None };
    let best = |draft: &Draft| adviser.suggest(draft, heroes()).remove(0);
    let Suggestion { hero, reasons, clashes, .. } = best(&draft(&[], &[10]));
    assert_eq!((hero, reasons[0].0, reasons[0].1, clashes), (HeroId(0), Relation::Against, HeroId(10), false));
    assert_eq!(pairs.effect(HeroId(10), Relation::Against, HeroId(0)).size.to_bits(), (-reasons[0].2.size).to_bits());
    assert!(best(&draft(&[1], &[10])).clashes);
    assert_ne!(best(&Draft { parts: [vec![], ids(&[10]), ids(&[0])], mine: None }).hero, HeroId(0));
}

#[test]
fn a_pick_moves_the_drafts_odds_by_its_score_and_the_two_sides_odds_cancel() {
    let pairs = planted();
    let adviser = Adviser { pairs: Some(&pairs), rates: None };
    let (own, theirs) = ([2, 20], [13, 5, 30]);
    let before = adviser.log_odds(&ids(&own), &ids(&theirs));
    assert!((before + adviser.log_odds(&ids(&theirs), &ids(&own))).abs() < 1e-9);
    for suggestion in adviser.suggest(&draft(&own, &theirs), heroes()) {
        assert!(
            (adviser.log_odds(&ids(&[2, 20, suggestion.hero.0]), &ids(&theirs)) - before - suggestion.score()).abs()
                < 1e-9
        );
    }
}

#[test]
fn a_hero_that_the_table_lacks_has_no_effects_and_a_table_with_no_games_has_none_at_all() {
    let empty = Pairs::new(ids(&[1, 2]), &[Record::default()], &[Record::default()]).unwrap();
    for (hero, strength) in [(HeroId(2), Some(0.0)), (HeroId(99), None)] {
        let suggestions = Adviser { pairs: Some(&empty), rates: None }.suggest(&draft(&[1], &[]), [hero].into_iter());
        assert_eq!(suggestions, [Suggestion { hero, strength, fit: 0.0, reasons: vec![], clashes: false }]);
    }
}

#[test]
fn counts_that_do_not_fit_their_heroes_make_no_table() {
    let one = [Record::default()];
    assert!(
        [vec![], vec![2, 1], vec![1, 1], vec![1, 2, 3]]
            .into_iter()
            .all(|heroes| Pairs::new(ids(&heroes), &one, &one).is_none())
    );
}

#[test]
fn a_draft_takes_no_hero_twice_and_no_sixth() {
    let mut draft = draft(&[1, 2, 3, 4, 5], &[]);
    assert_eq!(
        [draft.add(DraftPart::Bans, HeroId(1)), draft.add(DraftPart::Allies, HeroId(6))],
        [Err(Refusal::Repeated), Err(Refusal::TooMany)]
    );
}
