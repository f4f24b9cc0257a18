use super::json::Object;
use crate::api::wire::Scalar;
use crate::dota::pool::Pool;

const VERSION: u32 = 1;

pub fn read(file: &Object) -> Result<Vec<Pool>, String> {
    match file.scalar("version") {
        Some(VERSION) => {}
        Some(newer @ VERSION..) => return Err(format!("The file is from a newer Herodex (format {newer}).")),
        _ => return Err("The file needs a whole number from 1 as its “version”.".into()),
    }
    let pool = |(json, number): (&str, usize)| {
        let pool = Object::read(json)?;
        // What is neither an id nor a name stays as it is, and is reported as no hero.
        let hero = |json: &str| {
            u32::read(json).map(|id| id.to_string()).or_else(|| String::read(json)).unwrap_or_else(|| json.into())
        };
        let heroes = pool.list("heroes", &format!("Pool {number}"))?.into_iter().map(hero).collect();
        Ok(Pool { name: pool.scalar("name").unwrap_or_default(), heroes })
    };
    file.list("data", "The file")?.into_iter().zip(1..).map(pool).collect()
}
