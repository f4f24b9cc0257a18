use std::collections::HashMap;

use dota::ids::{MatchId, TeamId};
use dota::series::{ProMatch, Series, SeriesKind, TeamRef};
use dota::side::Side;

#[test]
fn a_series_follows_its_teams_across_sides() {
    let game = |id, series, teams: [Option<u32>; 2], winner| ProMatch {
        id: MatchId(id),
        series,
        winner: Some(winner),
        teams: teams.map(|team| TeamRef {
            id: team.map(TeamId),
            name: team.filter(|_| id == 3).map(|team| format!("T{team}")),
        }),
        started: None,
        seconds: None,
        league: None,
        kind: None,
    };
    let games = [
        game(1, Some(9), [Some(5), Some(6)], Side::Radiant),
        game(2, None, [None, None], Side::Dire),
        game(3, Some(9), [Some(6), Some(5)], Side::Dire),
    ];
    let all = Series::group(games.iter().chain(&games), HashMap::new());
    assert_eq!(
        all.iter().map(|series| [Side::Radiant, Side::Dire].map(|side| series.wins(side))).collect::<Vec<_>>(),
        [[2, 0], [0, 1]]
    );
    assert_eq!(all[0].first().teams[0].name.as_deref(), Some("T5"));
}

#[test]
fn a_decider_with_an_id_of_its_own_ends_its_series() {
    let scores = |winners: [Side; 3], last_hour: u32| {
        let game = |(winner, (series, hour)): (Side, (u32, u32))| ProMatch {
            id: MatchId(hour.into()),
            series: Some(series),
            winner: Some(winner),
            teams: [5, 6].map(|id| TeamRef { id: Some(TeamId(id)), name: None }),
            started: Some(hour * 3600),
            seconds: Some(2000),
            league: None,
            kind: Some(SeriesKind::Three),
        };
        let games: Vec<_> = winners.into_iter().zip([(9, 1), (9, 2), (10, last_hour)]).map(game).collect();
        let all = Series::group(games.iter(), HashMap::new());
        all.iter().map(|series| [series.wins(Side::Radiant), series.wins(Side::Dire)]).collect::<Vec<_>>()
    };
    assert_eq!(scores([Side::Radiant, Side::Dire, Side::Radiant], 3), [[2, 1]]);
    assert_eq!(scores([Side::Radiant, Side::Dire, Side::Radiant], 30), [[1, 0], [1, 1]]);
    assert_eq!(scores([Side::Radiant; 3], 3), [[1, 0], [2, 0]]);
}
