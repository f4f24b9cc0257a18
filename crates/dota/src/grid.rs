//! The game's hero grids: layouts for its pick screen.

use az::Az;
use serde::{Deserialize, Serialize};

use super::hero::Role;
use super::ids::HeroId;
use super::matchup::{HeroRecord, ranked};
use super::pool::Pool;
use super::positions::{BroadPosition, PositionTable};
use super::roster::Roster;
use super::scope::Scope;

/// Real grids stay within this.
pub const CANVAS: (f64, f64) = (1180.0, 590.0);
const MOST_IN_A_COLUMN: usize = 4;
const TALLEST: f64 = 200.0;
const BEST_OF_A_CATEGORY: usize = 10;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Grid {
    pub name: String,
    pub categories: Vec<Category>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Category {
    pub name: String,
    pub heroes: Vec<HeroId>,
}

#[derive(Clone, Copy, Debug)]
pub struct Place {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Category {
    pub fn of_pool(Pool { name, heroes }: &Pool, roster: &Roster) -> Self {
        Self { name: name.clone(), heroes: heroes.iter().filter_map(|key| Some(roster.find(key)?.hero.id)).collect() }
    }

    pub fn of_role(name: &str, role: Role, roster: &Roster) -> Self {
        let heroes = roster.heroes().filter(|hero| hero.roles.contains(&role));
        Self { name: name.into(), heroes: heroes.map(|hero| hero.id).collect() }
    }

    /// Those of `heroes` that play `position`.
    pub fn of_position(name: &str, position: BroadPosition, heroes: &[HeroId], table: &PositionTable) -> Self {
        Self { name: name.into(), heroes: heroes.iter().copied().filter(|hero| table.plays(*hero, position)).collect() }
    }
}

impl Grid {
    /// The best of each category, by the low end of the win rate's interval. Heroes with few games are left out.
    pub fn of_best(name: String, categories: Vec<Category>, roster: &Roster, scope: Scope) -> Self {
        let best_of = |Category { name, heroes }| {
            let record = |hero| Some(HeroRecord { hero, record: roster.by_id(hero)?.record(scope)? });
            let best = ranked(heroes.into_iter().filter_map(record).filter(|row| !row.record.is_thin()).collect());
            Category { name, heroes: best.iter().take(BEST_OF_A_CATEGORY).map(|row| row.hero).collect() }
        };
        Self::new(name, categories.into_iter().map(best_of))
    }

    /// Empty categories are left out.
    pub fn new(name: String, categories: impl IntoIterator<Item = Category>) -> Self {
        Self { name, categories: categories.into_iter().filter(|category| !category.heroes.is_empty()).collect() }
    }

    /// Equal boxes in reading order, with room between them for the names.
    pub fn places(&self) -> impl Iterator<Item = Place> + use<> {
        let count = self.categories.len().max(1);
        let columns = count.div_ceil(MOST_IN_A_COLUMN).min(count.isqrt() + 1);
        let (width, height) = CANVAS;
        let across = width / columns.az::<f64>();
        let down = (height / count.div_ceil(columns).az::<f64>()).min(TALLEST);
        (0..self.categories.len()).map(move |position| Place {
            x: (position % columns).az::<f64>() * across,
            y: (position / columns).az::<f64>() * down,
            width: across * 0.97,
            height: down * 0.8,
        })
    }
}
