//! `hero_grid_config.json`, which holds all of a player's grids.

use dota::Choice;
use dota::grid::{Category, Grid, Place};
use dota::hero::Role;
use dota::ids::HeroId;
use dota::pool::Pool;
use dota::positions::{BroadPosition, PositionTable};
use dota::roster::Roster;
use dota::scope::Scope;
use opendota::wire::Scalar;
use serde::Serialize;

use super::json::{self, Object, Owner};
use crate::language::say;
use crate::words::Labelled;

pub const FILE_NAME: &str = "hero_grid_config.json";
const VERSION: u32 = 3;

/// The names of our grids are English in every language, so that a later export finds and replaces them.
///
/// With `positions`, this and [`of_best`] have a row for each position.
pub fn of_pools(pools: &[Pool], roster: &Roster, positions: Option<&PositionTable>) -> Grid {
    let pools: Vec<_> = pools.iter().map(|pool| Category::of_pool(pool, roster)).collect();
    let Some(positions) = positions else { return Grid::new("Herodex pools".into(), pools) };
    let pooled = roster.heroes().map(|hero| hero.id).filter(|id| pools.iter().any(|pool| pool.heroes.contains(id)));
    Grid::new("Herodex pools by position".into(), by_position(&pooled.collect::<Vec<_>>(), positions))
}

pub fn of_best(roster: &Roster, scope: Scope, positions: Option<&PositionTable>) -> Grid {
    let (name, categories) = match positions {
        Some(positions) => {
            ("best by position", by_position(&roster.heroes().map(|hero| hero.id).collect::<Vec<_>>(), positions))
        }
        None => ("best", Role::all().map(|role| Category::of_role(role.message().english(), role, roster)).collect()),
    };
    Grid::of_best(format!("Herodex {name}: {}", scope.message().english()), categories, roster, scope)
}

fn by_position(heroes: &[HeroId], positions: &PositionTable) -> Vec<Category> {
    BroadPosition::all().map(|own| Category::of_position(own.message().english(), own, heroes, positions)).collect()
}

pub(super) fn read(file: &Object) -> Result<Vec<Grid>, String> {
    let grid = |(json, number): (&str, usize)| {
        let grid = Object::read(json)?;
        let categories = grid.list("categories", Owner::Grid(number))?.into_iter().zip(1..);
        let categories = categories.map(|(json, position)| category(json, number, position));
        Ok(Grid {
            name: grid.scalar("config_name").unwrap_or_default(),
            categories: categories.collect::<Result<_, String>>()?,
        })
    };
    file.list("configs", Owner::File)?.into_iter().zip(1..).map(grid).collect()
}

fn category(json: &str, grid: usize, number: usize) -> Result<Category, String> {
    let owner = Owner::Category { grid, category: number };
    let category = Object::read(json)?;
    let id = |json: &str| {
        HeroId::read(json).ok_or_else(|| say!(not_a_hero_id, grid, category = number, found = format!("{json:.20}")))
    };
    // The game writes -1 for an empty slot.
    let is_filled = |json: &&str| i64::read(json).is_none_or(|id| id > 0);
    let heroes = category.list("hero_ids", owner)?.into_iter().filter(is_filled).map(id).collect::<Result<_, _>>()?;
    Ok(Category { name: category.scalar("category_name").unwrap_or_default(), heroes })
}

/// The user's file, or a new one, with `grid` added or in place of its namesake. All else stays as it was written.
pub fn with_grid(theirs: Option<&[u8]>, grid: &Grid) -> Result<String, String> {
    let json = theirs.map_or_else(|| Ok(format!(r#"{{"version": {VERSION}, "configs": []}}"#)), json::repaired)?;
    let file = Object::read(&json)?;
    let mut configs: Vec<String> = file.list("configs", Owner::File)?.into_iter().map(String::from).collect();
    if let Some(version) = file.scalar::<u32>("version").filter(|version| *version != VERSION) {
        return Err(say!(grid_version, version, known = VERSION));
    }

    let name = format!(r#"{{"config_name": {}}}"#, serde_json::Value::from(grid.name.as_str()));
    let is_ours = |json: &str| {
        Object::read(json).is_ok_and(|config| config.scalar::<String>("config_name").as_ref() == Some(&grid.name))
    };
    match (0..configs.len()).filter(|position| is_ours(&configs[*position])).collect::<Vec<_>>()[..] {
        [] => configs.push(Object::read(&name)?.with("categories", &categories(grid))),
        [ours] => configs[ours] = Object::read(&configs[ours])?.with("categories", &categories(grid)),
        _ => {
            return Err(say!(grid_twice, name = grid.name));
        }
    }
    Ok(file.with("configs", &format!("[\n{}\n]", configs.join(",\n"))) + "\n")
}

fn categories(grid: &Grid) -> String {
    #[derive(Serialize)]
    struct CategoryRow<'a> {
        category_name: &'a str,
        x_position: f64,
        y_position: f64,
        width: f64,
        height: f64,
        hero_ids: &'a [HeroId],
    }
    let rows =
        grid.categories.iter().zip(grid.places()).map(|(Category { name, heroes }, Place { x, y, width, height })| {
            CategoryRow { category_name: name, x_position: x, y_position: y, width, height, hero_ids: heroes }
        });
    serde_json::to_string_pretty(&rows.collect::<Vec<_>>()).unwrap_or_default()
}
