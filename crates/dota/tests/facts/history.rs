use dota::Choice;
use dota::history::filter::Filter;
use dota::history::heroes::{best, by_hero};
use dota::history::records::{highest, longest_streak, standing};
use dota::history::splits::splits;
use dota::history::trends::{calendar, rolling};
use dota::history::{Field, Game, GameStat, arrange, record_of};
use dota::ids::{HeroId, MatchId};
use dota::side::Side;
use dota::stats::Placing;
use fastrand::Rng;
use opendota::history::HistoryOf;
use opendota::players::RecordOf;
use opendota::testing::recorded;
use time::UtcDateTime;

fn utc(seconds: u32) -> UtcDateTime {
    UtcDateTime::from_unix_timestamp(seconds.into()).unwrap()
}

fn game(started: u32, won: bool) -> Game {
    let standard =
        Game { mode: Some(22), lobby: Some(7), seconds: Some(1000), hero: Some(HeroId(2)), ..Game::default() };
    Game { id: MatchId(started.into()), started: Some(started), won: Some(won), ..standard }
}

fn arranged(mut games: Vec<Game>) -> Vec<Game> {
    arrange(&mut games);
    games
}

#[test]
fn a_sitting_lasts_while_breaks_are_an_hour_or_less() {
    let games = arranged(vec![game(1, true), game(4601, false), game(9202, true), Game::default()]);
    assert_eq!(
        games.iter().map(|game| (game.number_in_sitting, game.after_win)).collect::<Vec<_>>(),
        [(Some(1), None), (Some(2), Some(true)), (Some(1), None), (None, None)]
    );
}

#[test]
fn an_average_divides_by_the_games_that_have_the_figure() {
    let games = [Some(4), None, Some(8)].map(|kills| Game { kills, ..Game::default() });
    assert_eq!((GameStat::Kills.average(&games), GameStat::GoldPerMinute.average(&games)), (Some(6.0), None));
}

#[test]
fn turbo_is_left_out_until_it_is_asked_for_and_is_pointed_out_when_it_is_most() {
    let turbo = Game { mode: Some(23), ..game(5, true) };
    let games = [game(1, true), turbo, turbo, turbo, Game { seconds: Some(360), ..game(9, true) }];
    let outcome = |filter: Filter| {
        let accepted = games.iter().filter(|game| filter.accepts(game)).count();
        (accepted, filter.hidden_turbo(&games, accepted))
    };
    let none = Filter::default();
    assert_eq!(
        [
            none,
            Filter { with_turbo: true, ..none },
            Filter { mode: Some(23), ..none },
            Filter { until: Some(5), ..none }
        ]
        .map(outcome),
        [(1, Some(3)), (5, None), (3, None), (1, None)]
    );
}

#[test]
fn a_game_ranks_among_those_on_its_hero_with_turbo_apart() {
    let with = |started, deaths, hero, mode| Game {
        deaths: Some(deaths),
        hero: Some(HeroId(hero)),
        mode: Some(mode),
        ..game(started, true)
    };
    let games = [with(1, 5, 2, 22), with(2, 1, 2, 22), with(3, 5, 2, 22), with(4, 0, 3, 22), with(5, 0, 2, 23)];
    assert_eq!(standing(&games[0], &games, GameStat::Deaths), Some(Placing { place: 2, among: 3, ties: 1 }));
}

#[test]
fn coin_flips_are_seldom_told_as_a_pattern() {
    let mut rng = Rng::with_seed(9);
    let mut has_alarm = |_: &u32| {
        let mut time = 0;
        let flip = |_| {
            time += rng.u32(3000..9000);
            let side = Some(Side::winning(rng.bool()));
            let party = Some(rng.u32(1..=5));
            Game { side, party, seconds: Some(rng.u32(1000..3000)), ..game(time, rng.bool()) }
        };
        let games = arranged((0..600).map(flip).collect());
        splits(&games, |time| utc(time).hour()).iter().flat_map(|split| &split.groups).any(|group| group.beats_chance)
    };
    assert!((0..200).filter(&mut has_alarm).count() <= 15);
}

#[test]
fn empty_and_one_game_histories_give_no_trend() {
    let date_of = |time| utc(time).date();
    assert!(calendar(&[], date_of).is_empty() && longest_streak(&[], true).is_none());
    let one = arranged(vec![game(1_709_164_800, true)]);
    let days = calendar(&one, date_of);
    assert_eq!((days[0].0.weekday(), days.len(), days[367].1.games()), (time::Weekday::Monday, 368, 1));
    assert!(rolling(&one).is_empty() && best(&by_hero(&one)).is_empty());
}

#[test]
fn a_recorded_history_agrees_with_the_servers_sums() {
    let Some(history) = recorded::<HistoryOf>("/players/40927904/matches") else { return };
    let selected = |filter: Filter| history.iter().copied().filter(|game| filter.accepts(game)).collect::<Vec<_>>();
    let games = selected(Filter::default());
    assert_eq!(record_of(&games), recorded::<RecordOf>("/players/40927904/wl").unwrap());
    let in_2024 = selected(Filter { from: Some(1_704_067_200), until: Some(1_735_689_600), ..Filter::default() });
    let mirana = by_hero(&games).into_iter().find(|summary| summary.hero == HeroId(9)).unwrap();
    assert_eq!(
        [record_of(&games), mirana.record, record_of(&in_2024)].map(|record| (record.games(), record.wins())),
        [(9793, 5072), (536, 290), (450, 236)]
    );
    assert_eq!(highest(&games, |game| game.kills).map(|(game, kills)| (game.id.0, kills)), Some((6_609_948_924, 43)));
    assert_eq!(highest(&games, |game| game.seconds).unwrap().1, 95 * 60 + 37);
    assert_eq!([true, false].map(|wins| longest_streak(&games, wins).unwrap().0.len()), [15, 11]);
    let after = splits(&games, |_| 0).swap_remove(0).groups;
    assert_eq!([0, 1].map(|group| format!("{:.3}", after[group].record.rate().unwrap())), ["0.552", "0.501"]);
    assert!(after[0].beats_chance);

    let file = format!("{}/players/40927904/totals.json", std::env::var("HERODEX_RECORDINGS").unwrap());
    let totals: Vec<serde_json::Value> = serde_json::from_str(&std::fs::read_to_string(file).unwrap()).unwrap();
    for figure in [GameStat::Kills, GameStat::Deaths, GameStat::Assists] {
        let total = totals.iter().find(|total| total["field"] == figure.key()).unwrap();
        assert_eq!(total["sum"], games.iter().filter_map(|game| figure.of(game)).sum::<u32>());
    }
}

#[test]
fn a_filter_counts_the_games_that_lack_its_field() {
    let party = |party, mode| Game { party, mode: Some(mode), ..game(1, true) };
    let games = [party(Some(1), 22), party(None, 22), party(None, 23), Game { won: None, ..party(Some(1), 22) }];
    let solo = Filter { party: Some(1), ..Filter::default() };
    assert_eq!(solo.unknowns(&games), [(Field::Party, 1)]);
    assert_eq!(Filter { with_turbo: true, ..solo }.unknowns(&games), [(Field::Party, 2)]);
    assert_eq!(Filter { won: Some(false), ..solo }.unknowns(&games), [(Field::Result, 1)]);
    assert_eq!(Filter::default().unknowns(&games), []);
    // 4,616 have no size, and two have a size of 0.
    let Some(history) = recorded::<HistoryOf>("/players/40927904/matches") else { return };
    assert_eq!(solo.unknowns(&history), [(Field::Party, 4618)]);
}

#[test]
fn a_splits_groups_and_what_it_leaves_out_add_up_to_the_whole() {
    let mut rng = Rng::with_seed(11);
    let mut invented = |_| {
        let games = (0..rng.u32(..200)).map(|_| {
            let mut maybe = |most| Some(rng.u32(1..=most)).filter(|_| rng.u8(..5) > 0);
            let won = maybe(2).map(|coin| coin == 1);
            let side = maybe(2).map(|coin| Side::winning(coin == 1));
            Game { won, side, started: maybe(500_000), seconds: maybe(4000), party: maybe(10), ..Game::default() }
        });
        arranged(games.collect())
    };
    let recorded = recorded::<HistoryOf>("/players/40927904/matches");
    for games in (0..100).map(&mut invented).chain(recorded) {
        for split in splits(&games, |time| utc(time).hour()) {
            let grouped: usize = split.groups.iter().map(|group| group.record.games() as usize).sum();
            assert_eq!(grouped + split.left_out.values().sum::<usize>(), games.len(), "{:?}", split.circumstance);
        }
    }
}
