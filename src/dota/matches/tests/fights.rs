use super::super::fight::Part;
use super::*;

/// Which of the fights, each given by its start and Radiant's gain, are turning points.
fn turning_points(gold_lead: &[i32], fights: &[(i32, i32)]) -> Vec<i32> {
    let fight = |&(start, gold): &(i32, i32)| Fight {
        start,
        end: start + 30,
        parts: vec![Part { gold: Some(gold), ..Part::new(0, Side::Radiant, 0) }],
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
fn a_fight_that_the_parser_dropped_is_found_in_the_kill_logs() {
    let mut reply = reply_of_ten();
    reply["players"][0]["kills_log"] = kills_log(&[(100, 5), (110, 6), (125, 7), (2380, 5), (2394, 6), (2399, 7)]);
    let game = read(&reply);
    assert_eq!(game.fights.iter().map(|fight| (fight.start, fight.swing())).collect::<Vec<_>>(), [(2380, None)]);
    assert_eq!(story(&game), "The last fight, at 39:40, cost Dire 3 deaths against 0.");

    let Some(pro) = as_recorded(8_647_647_238) else { return };
    assert!(story(&pro).contains("The last fight, at 24:15,"), "{}", story(&pro));
    assert_eq!((pro.fights.len(), pro.fights[5].deaths(Side::Dire)), (6, 4));
}

#[test]
fn a_lost_aegis_is_no_death_and_dying_twice_is_two() {
    let (Some(game), roster) = (as_recorded(2_472_899_185), Roster::new(&CATALOG, &[])) else { return };
    assert_eq!(game.fights.iter().map(|fight| fight.parts[0].deaths).sum::<u32>(), 2);
    let fight = game.fights.iter().find(|fight| fight.start == 22 * 60 + 31).unwrap();
    assert_eq!(
        Teller::new(&game, &roster).dead(fight, Side::Dire),
        "Pudge (twice), Magnus, Spectre and Legion Commander (twice) died"
    );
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
