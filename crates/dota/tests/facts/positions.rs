use dota::Choice;
use dota::ids::HeroId;
use dota::positions::BroadPosition::{Carry, Mid, Offlane, Support};
use dota::positions::fit::fit;
use dota::positions::{BroadPosition, Guess, LineUp, Position};
use opendota::files::positions::bundled;

use crate::roster;

fn ids(names: &[&str]) -> Vec<HeroId> {
    let roster = roster();
    names.iter().map(|name| roster.find(name).unwrap().hero.id).collect()
}

fn line_up(names: &[&str]) -> LineUp {
    bundled().line_up(&ids(names))
}

#[test]
fn the_fit_finds_planted_positions_and_gives_a_rare_hero_none() {
    // One anchor for each position, and one hero that is none. 900 is a carry or a mid.
    let regulars = [[1, 901, 900], [17, 902, 900], [2, 903, 903], [86, 904, 904], [5, 905, 905]];
    let mut random = fastrand::Rng::with_seed(7);
    let drawn = std::iter::repeat_with(|| regulars.map(|heroes| HeroId(random.choice(heroes).unwrap())));
    let mut teams: Vec<_> = drawn.filter(|team| team[0] != team[1]).take(300).collect();
    teams[0][0] = HeroId(999);
    for team in &mut teams {
        random.shuffle(team);
    }
    let fitted = fit(&teams);
    let shares = |id| fitted.iter().find(|(hero, _)| *hero == HeroId(id)).map(|(_, shares)| *shares);
    for (id, position) in [(901, Carry), (902, Mid), (903, Offlane), (904, Support), (905, Support)] {
        assert!(shares(id).unwrap().at(position) > 0.9, "{id}");
    }
    assert!([Carry, Mid].iter().all(|position| (shares(900).unwrap().at(*position) - 0.5).abs() < 0.1));
    assert_eq!(shares(999), None);
    assert_eq!(fit(&[]), []);
}

#[test]
fn the_bundled_shares_are_those_of_the_fit() {
    let table = bundled();
    for (name, position, share) in
        [("Axe", Offlane, 0.98), ("sf", Carry, 0.39), ("sf", Mid, 0.58), ("Pudge", Support, 0.6)]
    {
        assert!((table.shares(ids(&[name])[0]).unwrap().at(position) - share).abs() < 0.01, "{name}");
    }
    let playing = |position| table.heroes.iter().filter(|(hero, _)| table.plays(*hero, position)).count();
    assert_eq!(BroadPosition::all().map(playing).collect::<Vec<_>>(), [37, 49, 47, 67]);
    assert!(BroadPosition::all().all(|position| table.plays(HeroId(999), position)));
}

#[test]
fn a_heros_position_follows_from_its_team_and_is_named_only_when_it_is_sure() {
    assert_eq!(line_up(&["sf", "Axe", "Lion", "Pudge", "Invoker"]).position_of(0), Guess::Likely(Carry));
    assert_eq!(line_up(&["sf", "Axe", "Lion", "Pudge", "Juggernaut"]).position_of(0), Guess::Likely(Mid));
    assert_eq!(line_up(&["sf"]).position_of(0), Guess::Either(Mid, Carry));
    assert_eq!(bundled().line_up(&[HeroId(999)]).position_of(0), Guess::Unknown);
}

#[test]
fn a_lane_opponent_is_named_only_among_those_picked() {
    assert_eq!(line_up(&["Axe", "Medusa"]).seat_at(Position::Carry, 2), Guess::Likely(1));
    assert_eq!(line_up(&["Axe", "Medusa"]).seat_at(Position::Mid, 2), Guess::Unknown);
    assert_eq!(line_up(&["sf"]).seat_at(Position::Mid, 1), Guess::Perhaps(0));
}

#[test]
fn a_team_lacks_what_its_empty_seats_must_fill() {
    let lacks = |names: &[&str]| line_up(names).lacks(names.len());
    assert_eq!(lacks(&["Anti-Mage", "Axe", "Lich"]), [Mid, Support].map(Guess::Likely));
    assert_eq!(lacks(&["Anti-Mage", "Axe", "Puck"]), [Support, Support].map(Guess::Likely));
    assert_eq!(lacks(&["sf", "Axe", "Lich", "Hoodwink"]), [Guess::Either(Carry, Mid)]);
    assert_eq!(lacks(&["sf", "Axe", "Lich", "Hoodwink", "Puck"]), []);
}

#[test]
fn any_line_up_has_chances_that_add_up_whatever_the_last_hits() {
    let table = bundled();
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..200 {
        let team: Vec<_> = (0..random.usize(0..=6)).map(|_| HeroId(random.u32(0..160))).collect();
        let line_up = table.line_up(&team).given_last_hits(std::array::from_fn(|_| random.u32(0..3)));
        assert!(line_up.chances().iter().all(|seat| (seat.0.iter().sum::<f64>() - 1.0).abs() < 1e-9), "{team:?}");
    }
}
