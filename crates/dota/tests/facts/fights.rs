use dota::matches::Match;
use dota::matches::fight::{Fight, FightPart};
use dota::side::Side;
use opendota::roster::CATALOG;
use opendota::testing::as_recorded;

/// Which of the fights, each given by its start and Radiant's gain, are turning points.
fn turning_points(gold_lead: &[i32], fights: &[(i32, i32)]) -> Vec<i32> {
    let fight = |&(start, gold): &(i32, i32)| Fight {
        start,
        end: start + 30,
        parts: vec![FightPart { gold: Some(gold), ..FightPart::new(0, Side::Radiant, 0) }],
    };
    let game = Match { gold_lead: gold_lead.into(), fights: fights.iter().map(fight).collect(), ..Match::default() };
    game.fights.iter().filter(|fight| game.turning_point(fight).is_some()).map(|fight| fight.start).collect()
}

#[test]
fn a_turning_point_is_a_real_and_lasting_change() {
    let none: [i32; 0] = [];
    assert_eq!(turning_points(&[800, 750, -60, -80], &[(65, -900), (85, -900)]), none);
    assert_eq!(turning_points(&[0, 100, 4000, 9000], &[(70, 4000), (130, 5000)]), none);
    assert_eq!(turning_points(&[0, 5000, -100, 4000, 6000], &[(70, -5000), (130, 4000)]), none);
    assert_eq!(turning_points(&[-2500, -90, 30, 400, 2000], &[(70, 570)]), none);
    assert_eq!(turning_points(&[0, -8500, -3000, 300], &[(70, 5000), (130, 3000)]), [70]);
}

#[test]
fn a_seesaw_has_its_two_biggest_turns() {
    let leads: Vec<_> = [3000, -9000, 4000, -8000, 2500].into_iter().flat_map(|lead| [lead; 5]).collect();
    let fights = [(250, -5000), (550, 5000), (850, -5000), (1150, 5000)];
    assert_eq!(turning_points(&leads, &fights), [550, 1150]);
}

#[test]
fn the_turn_that_decided_the_match_is_marked_though_it_was_the_smallest() {
    let fights = [(250, 5000), (550, -5000), (850, 5000)];
    for last_deficit in [-2500, -900] {
        let leads: Vec<_> = [-9000, 6000, last_deficit, 4000].into_iter().flat_map(|lead| [lead; 5]).collect();
        assert_eq!(turning_points(&leads, &fights), [250, 850]);
        assert_eq!(turning_points(&leads, &fights[1..]), [550, 850]);
    }
}

#[test]
fn a_fights_uses_and_its_figures_go_to_the_same_hero_in_both_orders() {
    let Some(public) = as_recorded(7_737_855_912) else { return };
    for part in public.fights.iter().flat_map(|fight| &fight.parts) {
        let is_others_spell = |key: &str| {
            let mut others = CATALOG.iter().filter(|hero| Some(hero.id) != public.players[part.who].hero);
            others.any(|hero| key.starts_with(&format!("{}_", hero.key)))
        };
        assert!(!part.uses.iter().any(|(key, _)| is_others_spell(key)), "{part:?}");
    }
    let sniper = &public.fights[0].parts[0];
    assert_eq!(
        (sniper.damage, sniper.experience, sniper.uses[0].0.as_str()),
        (Some(1289), Some(356), "sniper_take_aim")
    );
}
