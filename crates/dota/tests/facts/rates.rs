use dota::ids::HeroId;
use dota::matchup::{HeroRecord, expected_rate, ranked};
use dota::meta::{LengthBin, by_length};
use dota::record::Record;
use dota::scope::ScopeStats;

fn record(wins: u32, games: u32) -> Record {
    Record::new(wins, games).unwrap()
}

#[test]
fn many_games_outrank_a_perfect_small_sample() {
    let matchups = ranked(vec![
        HeroRecord { hero: HeroId(1), record: record(3, 3) },
        HeroRecord { hero: HeroId(2), record: record(120, 200) },
    ]);
    assert_eq!(matchups[0].hero, HeroId(2));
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
        ScopeStats { days: Some(days), ..ScopeStats::default() }.movement()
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
