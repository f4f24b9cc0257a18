//! Win rates by circumstance, and which differences are more than chance.

use az::Az;

use super::Game;
use crate::dota::record::Record;

/// The chance of pointing out any difference at all for a player who has none.
const FALSE_ALARM: f64 = 0.05;

pub struct Split {
    pub title: &'static str,
    pub groups: Vec<Group>,
}

#[derive(Clone)]
pub struct Group {
    pub label: &'static str,
    pub record: Record,
    /// The split's other groups together.
    pub rest: Record,
    pub beats_chance: bool,
}

/// Which of a split's groups a game is in.
type Sorter<'a> = &'a dyn Fn(&Game) -> Option<usize>;

/// `hour_of` gives the reader's hour at a Unix time.
pub fn splits(games: &[Game], hour_of: impl Fn(u32) -> u8) -> Vec<Split> {
    let up_to_five = |number: Option<u32>| number.filter(|number| *number > 0).map(|number| number.min(5) as usize - 1);
    let definitions: [(_, &[_], Sorter); 6] = [
        ("Within a sitting", &["After a win", "After a loss"], &|game| game.after_win.map(|won| usize::from(!won))),
        ("Game of the sitting", &["1st game", "2nd game", "3rd game", "4th game", "5th or later"], &|game| {
            up_to_five(game.number_in_sitting)
        }),
        ("Side", &["Radiant", "Dire"], &|game| game.side.map(|side| side as usize)),
        // In a lobby all ten are one party.
        ("Party size", &["Solo", "Party of 2", "Party of 3", "Party of 4", "Party of 5"], &|game| {
            up_to_five(game.party.filter(|size| *size <= 5))
        }),
        ("Game length", &["Under 25 min", "25 to 35 min", "35 to 45 min", "45 min or more"], &|game| {
            game.seconds.map(|seconds| [25, 35, 45].partition_point(|minutes| minutes * 60 <= seconds))
        }),
        ("Time of day", &["00:00–06:00", "06:00–12:00", "12:00–18:00", "18:00–24:00"], &|game| {
            game.started.map(|time| usize::from(hour_of(time) / 6))
        }),
    ];
    let mut splits: Vec<_> =
        definitions.into_iter().map(|(title, labels, sorter)| split(games, title, labels, sorter)).collect();
    let comparisons: usize = splits.iter().map(|split| split.compared().count()).sum();
    for group in splits.iter_mut().flat_map(|split| &mut split.groups) {
        group.beats_chance = group.chance().is_some_and(|chance| chance * comparisons.az::<f64>() < FALSE_ALARM);
    }
    splits
}

fn split(games: &[Game], title: &'static str, labels: &[&'static str], sorter: Sorter) -> Split {
    let mut records = vec![Record::default(); labels.len()];
    for game in games {
        if let Some(record) = sorter(game).and_then(|group| records.get_mut(group)) {
            *record += Record::of_result(game.won);
        }
    }
    let group = |own: usize| {
        let rest = records.iter().enumerate().filter(|(other, _)| *other != own).map(|(_, record)| *record).sum();
        Group { label: labels[own], record: records[own], rest, beats_chance: false }
    };
    Split { title, groups: (0..labels.len()).map(group).filter(|group| group.record.games() > 0).collect() }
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
