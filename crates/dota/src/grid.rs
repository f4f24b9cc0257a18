//! The game's hero grids: layouts for its pick screen.

use az::Az;
use serde::{Deserialize, Serialize};

use super::Choice;
use super::hero::Role;
use super::ids::HeroId;
use super::matchup::{HeroRecord, ranked};
use super::pool::Pool;
use super::roster::Roster;
use super::scope::Scope;

/// Real grids stay within this.
pub const CANVAS: (f64, f64) = (1180.0, 590.0);
const MOST_IN_A_COLUMN: usize = 4;
const TALLEST: f64 = 200.0;
const BEST_OF_A_ROLE: usize = 10;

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

impl Grid {
    pub fn of_pools(name: String, pools: &[Pool], roster: &Roster) -> Self {
        let category = |Pool { name, heroes }: &Pool| Category {
            name: name.clone(),
            heroes: heroes.iter().filter_map(|key| Some(roster.find(key)?.hero.id)).collect(),
        };
        Self::new(name, pools.iter().map(category))
    }

    /// By the low end of the win rate's interval. Heroes with few games are left out.
    pub fn of_best(name: String, roster: &Roster, scope: Scope, role_name: fn(Role) -> &'static str) -> Self {
        let category = |role: Role| {
            let entries = roster.entries.iter().filter(|entry| entry.hero.roles.contains(&role));
            let records =
                entries.filter_map(|entry| Some(HeroRecord { hero: entry.hero.id, record: entry.record(scope)? }));
            let best = ranked(records.filter(|row| !row.record.is_thin()).collect());
            Category {
                name: role_name(role).into(),
                heroes: best.iter().take(BEST_OF_A_ROLE).map(|row| row.hero).collect(),
            }
        };
        Self::new(name, Role::all().map(category))
    }

    fn new(name: String, categories: impl Iterator<Item = Category>) -> Self {
        Self { name, categories: categories.filter(|category| !category.heroes.is_empty()).collect() }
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
