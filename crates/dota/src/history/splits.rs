//! Win rates by circumstance, and which differences are more than chance.

use std::collections::BTreeMap;

use az::Az;

use super::{Field, Game};
use crate::record::Record;
use crate::side::Side;

/// The chance of pointing out any difference at all for a player who has none.
const FALSE_ALARM: f64 = 0.05;
/// Later games of a sitting count with this one.
pub const LAST_OF_SITTING: u32 = 5;
const LARGEST_PARTY: u32 = 5;
const LENGTHS: [u32; 3] = [25, 35, 45];
pub const HOURS_IN_A_GROUP: u8 = 6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Circumstance {
    LastResult,
    NumberInSitting,
    Side,
    Party,
    Length,
    TimeOfDay,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Case {
    AfterWin,
    AfterLoss,
    NumberInSitting(u32),
    Side(Side),
    Party(u32),
    Minutes { from: Option<u32>, to: Option<u32> },
    FromHour(u8),
}

/// Why a game is in none of a split's groups.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum LeftOut {
    Lacks(Field),
    FirstOfSitting,
    AfterUnknownResult,
    /// In a lobby all ten are one party.
    InLobby,
}

pub struct Split {
    pub circumstance: Circumstance,
    pub groups: Vec<Group>,
    pub left_out: BTreeMap<LeftOut, usize>,
}

#[derive(Clone)]
pub struct Group {
    pub case: Case,
    pub record: Record,
    /// The split's other groups together.
    pub rest: Record,
    pub beats_chance: bool,
}

impl Circumstance {
    const ALL: [Self; 6] =
        [Self::LastResult, Self::NumberInSitting, Self::Side, Self::Party, Self::Length, Self::TimeOfDay];

    fn case_of(self, game: &Game, hour_of: &impl Fn(u32) -> u8) -> Result<Case, LeftOut> {
        game.won.ok_or(LeftOut::Lacks(Field::Result))?;
        let number = game.number_in_sitting.ok_or(LeftOut::Lacks(Field::Date));
        Ok(match self {
            Self::LastResult => match (number?, game.after_win) {
                (_, Some(true)) => Case::AfterWin,
                (_, Some(false)) => Case::AfterLoss,
                (1, None) => return Err(LeftOut::FirstOfSitting),
                (_, None) => return Err(LeftOut::AfterUnknownResult),
            },
            Self::NumberInSitting => Case::NumberInSitting(number?.min(LAST_OF_SITTING)),
            Self::Side => Case::Side(game.side.ok_or(LeftOut::Lacks(Field::Side))?),
            Self::Party => match game.party.ok_or(LeftOut::Lacks(Field::Party))? {
                size @ ..=LARGEST_PARTY => Case::Party(size),
                _ => return Err(LeftOut::InLobby),
            },
            Self::Length => {
                let minutes = game.seconds.ok_or(LeftOut::Lacks(Field::Length))? / 60;
                let (from, to) =
                    (LENGTHS.iter().rfind(|end| **end <= minutes), LENGTHS.iter().find(|end| **end > minutes));
                Case::Minutes { from: from.copied(), to: to.copied() }
            }
            Self::TimeOfDay => {
                let hour = hour_of(game.started.ok_or(LeftOut::Lacks(Field::Date))?);
                Case::FromHour(hour - hour % HOURS_IN_A_GROUP)
            }
        })
    }
}

/// `hour_of` gives the reader's hour at a Unix time.
pub fn splits(games: &[Game], hour_of: impl Fn(u32) -> u8) -> Vec<Split> {
    let mut splits = Vec::from(Circumstance::ALL.map(|circumstance| split(games, circumstance, &hour_of)));
    let comparisons: usize = splits.iter().map(|split| split.compared().count()).sum();
    for group in splits.iter_mut().flat_map(|split| &mut split.groups) {
        group.beats_chance = group.chance().is_some_and(|chance| chance * comparisons.az::<f64>() < FALSE_ALARM);
    }
    splits
}

fn split(games: &[Game], circumstance: Circumstance, hour_of: &impl Fn(u32) -> u8) -> Split {
    let mut records = BTreeMap::<Case, Record>::new();
    let mut left_out = BTreeMap::new();
    for game in games {
        match circumstance.case_of(game, hour_of) {
            Ok(case) => *records.entry(case).or_default() += Record::of_result(game.won),
            Err(reason) => *left_out.entry(reason).or_default() += 1,
        }
    }
    let group = |(&case, &record): (&Case, &Record)| {
        let rest = records.iter().filter(|(other, _)| **other != case).map(|(_, record)| *record).sum();
        Group { case, record, rest, beats_chance: false }
    };
    Split { circumstance, groups: records.iter().map(group).collect(), left_out }
}

impl Split {
    /// The groups that are tested against the rest. Of two, the second would only repeat the first.
    pub fn compared(&self) -> impl Iterator<Item = &Group> {
        let count = if self.groups.len() == 2 { 1 } else { self.groups.len() };
        self.groups.iter().take(count).filter(|group| group.chance().is_some())
    }
}

impl Group {
    /// An upper bound, by Mills' ratio, on the chance of so large a difference where there is none.
    fn chance(&self) -> Option<f64> {
        let (_, errors) =
            self.rest.change_to(self.record).filter(|_| !self.record.is_thin() && !self.rest.is_thin())?;
        Some((2.0 * (-errors * errors / 2.0).exp() / (std::f64::consts::TAU.sqrt() * errors.abs())).min(1.0))
    }
}
