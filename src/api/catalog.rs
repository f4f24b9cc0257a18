//! The files that `scripts/lib/catalog.ts` extracts from `dotaconstants`.

use super::endpoint::{Endpoint, Source};
use super::json::Json;
use super::opendota::heroes::hero;
use super::pictures::picture;
use crate::dota::ability::{Ability, Kit};
use crate::dota::hero::Hero;
use crate::dota::item::Item;

/// Part of the program, so that no view waits for it or mixes it with another patch.
pub fn heroes() -> Vec<Hero> {
    let file = Json::parse(include_str!("../../catalog/heroes.json")).unwrap_or(Json::Null);
    let row = |row| Some(Hero { is_in_catalog: true, ..hero(row)? });
    file.get("heroes").items().iter().filter_map(row).collect()
}

pub fn items() -> Endpoint<Vec<Item>> {
    Endpoint::timeless(Source::Bundled, "/items.json".into(), |json, reader| {
        reader.rows(json.get("items"), |row| {
            Some(Item {
                id: row.get("id").count()?,
                name: row.get("name").text()?,
                picture: picture(row.get("img")),
                is_assembled: row.get("assembled").flag() == Some(true),
                has_ability: row.get("ability").flag() == Some(true),
                upgrades: row.get("upgrades").items().iter().filter_map(Json::count).collect(),
            })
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
    let figure = |pair: &Json| Some((pair.items().first()?.text()?, pair.items().get(1)?.text()?));
    Some(Ability {
        name: row.get("name").text()?,
        picture: picture(row.get("img")),
        description: row.get("description").text().unwrap_or_default(),
        is_innate: row.get("innate").flag() == Some(true),
        is_granted: row.get("granted").flag() == Some(true),
        behaviour: row.get("behaviour").text().unwrap_or_default(),
        figures: row.get("figures").items().iter().filter_map(figure).collect(),
    })
}

fn talent(row: &Json) -> Option<(u32, String)> {
    Some((row.get("tier").count()?, row.get("name").text()?))
}
