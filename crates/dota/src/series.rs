//! Professional matches, grouped into series.

use std::cmp::Reverse;
use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::ids::{LeagueId, MatchId, TeamId};
use super::side::Side;
use crate::choice;

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct League {
    pub id: LeagueId,
    pub name: Option<String>,
}

// The keys are OpenDota's `series_type`.
choice!(#[derive(Hash)] SeriesKind {
    One = "0",
    Three = "1",
    Five = "2",
    Two = "3",
});

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct ProMatch {
    pub id: MatchId,
    pub started: Option<u32>,
    pub seconds: Option<u32>,
    pub winner: Option<Side>,
    pub league: Option<League>,
    pub series: Option<u32>,
    pub kind: Option<SeriesKind>,
    /// Radiant, then Dire.
    pub teams: [TeamRef; 2],
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct TeamRef {
    pub id: Option<TeamId>,
    pub name: Option<String>,
}

/// Never without a game. The games are oldest first.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Series {
    pub games: Vec<ProMatch>,
}

/// In seconds, from one game's end to the next one's start.
const LONGEST_BREAK: u32 = 2 * 3600;

impl ProMatch {
    /// Without both teams' ids, nothing tells whose win a game was once the sides have swapped.
    fn pairing(&self) -> Option<(TeamId, TeamId)> {
        let one = self.teams[0].id?;
        let other = self.teams[1].id?;
        Some((one.min(other), one.max(other)))
    }
}

impl Series {
    /// Newest first. A team that has no name in one row gets it from another, or from `names`.
    pub fn group<'a>(matches: impl Iterator<Item = &'a ProMatch>, mut names: HashMap<TeamId, String>) -> Vec<Self> {
        let mut matches: Vec<ProMatch> = matches.cloned().collect();
        matches.sort_unstable_by_key(|game| game.id);
        matches.dedup_by_key(|game| game.id);
        names.extend(matches.iter().flat_map(|game| &game.teams).filter_map(|team| team.id.zip(team.name.clone())));

        let mut all = Vec::<Self>::new();
        let mut positions = HashMap::<_, usize>::new();
        for mut game in matches {
            for team in &mut game.teams {
                team.name = team.name.take().or_else(|| names.get(&team.id?).cloned());
            }
            let key = game.series.zip(game.pairing());
            let known = key.and_then(|key| positions.get(&key).copied());
            if let Some(position) = known.or_else(|| all.iter().rposition(|series| series.goes_on_with(&game))) {
                all[position].games.push(game);
            } else {
                positions.extend(key.map(|key| (key, all.len())));
                all.push(Self { games: vec![game] });
            }
        }
        all.sort_by_key(|series| Reverse(series.last().id));
        all
    }

    /// A lobby that is made anew, as for a decider, gets a series id of its own.
    fn goes_on_with(&self, game: &ProMatch) -> bool {
        let last = self.last();
        let ended = last.started.map(|started| started.saturating_add(last.seconds.unwrap_or(0)));
        game.pairing().is_some_and(|teams| last.pairing() == Some(teams))
            && game.league.as_ref().map(|league| league.id) == last.league.as_ref().map(|league| league.id)
            && game.started.zip(ended).is_some_and(|(started, ended)| started.abs_diff(ended) <= LONGEST_BREAK)
            && self.is_undecided()
    }

    fn is_undecided(&self) -> bool {
        let most_wins = self.wins(Side::Radiant).max(self.wins(Side::Dire));
        match self.first().kind {
            Some(SeriesKind::Two) => self.games.len() < 2,
            Some(SeriesKind::Three) => most_wins < 2,
            Some(SeriesKind::Five) => most_wins < 3,
            Some(SeriesKind::One) | None => false,
        }
    }

    fn last(&self) -> &ProMatch {
        &self.games[self.games.len() - 1]
    }

    pub fn first(&self) -> &ProMatch {
        &self.games[0]
    }

    /// The wins of the team that was on `side` in the first game.
    pub fn wins(&self, side: Side) -> usize {
        let team = self.first().teams[side as usize].id;
        let has_won = |game: &&ProMatch| match game.winner {
            Some(winner) if self.games.len() > 1 => game.teams[winner as usize].id == team,
            winner => winner == Some(side),
        };
        self.games.iter().filter(has_won).count()
    }
}
