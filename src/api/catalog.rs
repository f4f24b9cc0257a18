//! The files that `scripts/lib/catalog.ts` extracts from `dotaconstants`.

use super::endpoint::{Endpoint, Source};
use super::json::Json;
use super::opendota::heroes::hero;
use super::pictures::picture;
use crate::dota::ability::{Ability, Kit, without_templates};
use crate::dota::hero::Hero;
use crate::dota::meta::Item;

pub fn heroes() -> Endpoint<Vec<Hero>> {
    Endpoint::timeless(Source::Bundled, "/heroes.json".into(), |json, reader| {
        reader.distinct_rows(json.get("heroes"), "id", hero)
    })
}

pub fn items() -> Endpoint<Vec<Item>> {
    Endpoint::timeless(Source::Bundled, "/items.json".into(), |json, reader| {
        reader.rows(json.get("items"), |row| {
            Some(Item { id: row.get("id").count()?, name: row.get("name").text()?, picture: picture(row.get("img")) })
        })
    })
}

pub fn kits() -> Endpoint<Vec<Kit>> {
    Endpoint::timeless(Source::Bundled, "/abilities.json".into(), |json, reader| {
        reader.rows(json.get("heroes"), |row| {
            Some(Kit {
                hero: row.get("hero").text()?,
                abilities: row.get("abilities").items().iter().filter_map(ability).collect(),
                talents: row.get("talents").items().iter().filter_map(talent).collect(),
            })
        })
    })
}

fn ability(row: &Json) -> Option<Ability> {
    let figure = |pair: &Json| Some((pair.items().first()?.text()?, without_templates(pair.items().get(1)?.str()?)));
    Some(Ability {
        key: row.get("key").text()?,
        name: row.get("name").text()?,
        picture: picture(row.get("img")),
        is_innate: row.get("innate").flag() == Some(true),
        is_granted: row.get("granted").flag() == Some(true),
        behaviour: row.get("behaviour").text().unwrap_or_default(),
        figures: row.get("figures").items().iter().filter_map(figure).collect(),
    })
}

fn talent(row: &Json) -> Option<(u32, String)> {
    Some((row.get("tier").count()?, without_templates(row.get("name").str().unwrap_or("Not named in the catalog"))))
}
