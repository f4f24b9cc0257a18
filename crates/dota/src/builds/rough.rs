//! The items that mere counts of purchases can support, where there is no build. They mix all positions.

use std::cmp::Reverse;

use crate::item::{Item, Purchases};
use crate::scenarios::Timing;

const STARTING_GOLD: u64 = 600;
/// OpenDota counts no more.
const MOST_GAMES: u64 = 100;
/// These three are as in the table of builds.
const LEAST_COST: u32 = 600;
const LEAST_PERCENT: u64 = 40;
const MOST_ITEMS: usize = 8;
/// The phases after the start, each with a second that stands for it.
const PHASES: [(Span, u64); 3] = [
    (Span { from: 0, until: Some(600) }, 400),
    (Span { from: 600, until: Some(1500) }, 1100),
    (Span { from: 1500, until: None }, 2000),
];

/// In seconds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Span {
    pub from: u32,
    pub until: Option<u32>,
}

impl Span {
    fn middle(self) -> u32 {
        self.from.midpoint(self.until.unwrap_or(u32::MAX))
    }
}

pub struct RoughBuild<'a> {
    /// One for each copy.
    pub start: Vec<&'a Item>,
    /// Earliest first, each with when it is most often bought.
    pub core: Vec<(&'a Item, Span)>,
}

struct Step<'a> {
    item: &'a Item,
    span: Span,
    count: u64,
    mean_second: u64,
}

impl<'a> RoughBuild<'a> {
    pub fn new(purchases: &Purchases, timings: &[Timing], items: &'a [Item]) -> Self {
        let at_start: Vec<(&Item, u64)> = purchases[0]
            .iter()
            .filter_map(|bought| Some((items.iter().find(|item| item.id == bought.item)?, bought.count.into())))
            .collect();
        // The reply has no number of games, but nearly all of each game's starting gold is spent.
        let spent = at_start.iter().map(|(item, count)| u64::from(item.cost) * count).fold(0, u64::saturating_add);
        let games = spent.div_ceil(STARTING_GOLD).clamp(1, MOST_GAMES);

        let mut steps: Vec<_> = items.iter().filter_map(|item| Step::new(item, purchases, timings)).collect();
        steps.retain(|step| step.count * 100 >= games * LEAST_PERCENT);
        steps.sort_by_key(|step| Reverse(step.count));
        steps.truncate(MOST_ITEMS);
        steps.sort_by_key(|step| (step.span.middle(), step.mean_second));
        Self { start: affordable(&at_start, games), core: steps.iter().map(|step| (step.item, step.span)).collect() }
    }
}

/// Each item as often as a game has it, most bought first, for as long as the gold lasts.
fn affordable<'a>(bought: &[(&'a Item, u64)], games: u64) -> Vec<&'a Item> {
    let mut gold = STARTING_GOLD;
    let copies =
        bought.iter().flat_map(|&(item, count)| (0..(count + games / 2) / games).take(MOST_ITEMS).map(move |_| item));
    let paid = copies.filter(|item| gold.checked_sub(item.cost.into()).map(|left| gold = left).is_some());
    paid.take(MOST_ITEMS).collect()
}

impl<'a> Step<'a> {
    fn new(item: &'a Item, purchases: &Purchases, timings: &[Timing]) -> Option<Self> {
        let count_in = |phase: usize| {
            purchases[phase].iter().find(|bought| bought.item == item.id).map_or(0, |bought| u64::from(bought.count))
        };
        let phases = || PHASES.into_iter().zip([1, 2, 3].map(count_in));
        let count = phases().map(|(_, count)| count).sum();
        let mean_second = phases().map(|((_, second), count)| second * count).sum::<u64>().checked_div(count)?;
        let ((phase, _), _) = phases().min_by_key(|(_, count)| Reverse(*count))?;
        // Timings end at 30:00, and would make a late item look early.
        let timing = timings.iter().find(|timing| timing.item == item.key && phase.until.is_some());
        let span = timing.map_or(phase, |&Timing { usual: (from, until), .. }| Span { from, until: Some(until) });
        let is_core = item.price() >= Some(LEAST_COST) && item.is_finished() && !item.is_component_in(purchases);
        is_core.then_some(Self { item, span, count, mean_second })
    }
}
