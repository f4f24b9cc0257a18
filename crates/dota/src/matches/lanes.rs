//! The lanes at 10:00. Who stood in which is the parser's guess.

use std::cmp::Reverse;

use super::Match;
use super::participant::Participant;
use crate::side::Side;
use crate::{Choice, choice};

pub const LANING_MINUTES: usize = 10;
/// A smaller difference in gold earned is about one kill.
const EVEN_WITHIN: i64 = 500;

choice!(Lane {
    Top = "top",
    Middle = "middle",
    Bottom = "bottom",
    Jungle = "jungle",
    Roaming = "roaming",
});

impl Lane {
    /// The part of the map that a point of the logs' grid is in, with the borders that OpenDota uses.
    fn at(x: f64, y: f64) -> Self {
        if (x - y + 1.0).abs() < 8.0 {
            Self::Middle
        } else if x < 91.0 || y > 165.0 {
            Self::Top
        } else if x >= 164.0 || y <= 92.0 {
            Self::Bottom
        } else if y > 142.0 || y <= 115.0 {
            Self::Jungle
        } else {
            Self::Middle
        }
    }

    /// One whom the parser calls a roamer still belongs to a lane that took over half of their time.
    /// `stays` are points, each with how often the hero was seen there.
    pub fn of_roamer(stays: &[(f64, f64, u32)]) -> Self {
        let time_in = |lane| -> u64 {
            stays.iter().filter(|(x, y, _)| Self::at(*x, *y) == lane).map(|(.., times)| u64::from(*times)).sum()
        };
        let whole: u64 = Self::all().map(time_in).sum();
        [Self::Top, Self::Middle, Self::Bottom]
            .into_iter()
            .find(|lane| 2 * time_in(*lane) > whole)
            .unwrap_or(Self::Roaming)
    }
}

pub struct LaneOutcome<'a> {
    pub lane: Lane,
    pub players: Vec<&'a Participant>,
    /// There is none where a side had nobody, or outside the three lanes.
    pub contest: Option<Contest>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Contest {
    /// None if it was even.
    pub winner: Option<Side>,
    /// In gold earned, between as many heroes of each side: the richest.
    pub margin: i64,
    pub outnumbered: Option<Outnumbered>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Outnumbered {
    pub side: Side,
    pub heroes: usize,
    pub against: usize,
}

fn gold(player: &Participant) -> Option<i64> {
    player.progress.gold.get(LANING_MINUTES).copied().map(i64::from)
}

fn contest(players: &[&Participant]) -> Option<Contest> {
    let richest_first = |side| {
        let of_side = players.iter().filter(|player| player.side == side);
        let mut earned: Vec<_> = of_side.map(|player| gold(player)).collect::<Option<_>>()?;
        earned.sort_unstable_by_key(|gold| Reverse(*gold));
        Some(earned)
    };
    let (radiant, dire) = (richest_first(Side::Radiant)?, richest_first(Side::Dire)?);
    let lead = radiant.iter().zip(&dire).map(|(radiant, dire)| radiant - dire).reduce(|sum, lead| sum + lead)?;
    let (heroes, against) = (radiant.len().min(dire.len()), radiant.len().max(dire.len()));
    let side = if radiant.len() == heroes { Side::Radiant } else { Side::Dire };
    Some(Contest {
        winner: Side::ahead_by(lead).filter(|_| lead.abs() > EVEN_WITHIN),
        margin: lead.abs(),
        outnumbered: (heroes < against).then_some(Outnumbered { side, heroes, against }),
    })
}

impl Match {
    pub fn lanes(&self) -> Vec<LaneOutcome<'_>> {
        let outcome = |lane| {
            let players: Vec<_> = self.players.iter().filter(|player| player.lane == Some(lane)).collect();
            let contest = contest(&players).filter(|_| !matches!(lane, Lane::Jungle | Lane::Roaming));
            players.iter().any(|player| gold(player).is_some()).then_some(LaneOutcome { lane, players, contest })
        };
        Lane::all().filter_map(outcome).collect()
    }
}
