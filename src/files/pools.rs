use dota::pool::Pool;
use opendota::wire::Scalar;

use super::json::{Object, Owner};
use crate::language::say;

const VERSION: u32 = 1;

pub fn read(file: &Object) -> Result<Vec<Pool>, String> {
    match file.scalar("version") {
        Some(VERSION) => {}
        Some(newer @ VERSION..) => return Err(say!(file_from_newer, newer)),
        _ => return Err(say!(file_lacks_version).into()),
    }
    let pool = |(json, number): (&str, usize)| {
        let pool = Object::read(json)?;
        // What is neither an id nor a name stays as it is, and is reported as no hero.
        let hero = |json: &str| {
            u32::read(json).map(|id| id.to_string()).or_else(|| String::read(json)).unwrap_or_else(|| json.into())
        };
        let heroes = pool.list("heroes", Owner::Pool(number))?.into_iter().map(hero).collect();
        Ok(Pool { name: pool.scalar("name").unwrap_or_default(), heroes })
    };
    file.list("data", Owner::File)?.into_iter().zip(1..).map(pool).collect()
}
