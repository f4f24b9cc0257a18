//! The files that `scripts/catalog` extracts from `dotaconstants`.

use std::time::Duration;

use dota::ability::{Ability, HeroAbilities, LabelledValue, Skill, Talent, Untranslated};
use dota::ids::{ItemId, SkillId, StatId};
use dota::item::{Availability, Item};
use dota::shop::{ItemAbility, Shop, ShopItem};
use serde::{Deserialize, Serialize};

use crate::endpoint::Endpoint;
use crate::failure::Cause;
use crate::reader::Reader;
use crate::resource::Source;
use crate::wire::{self, List, Maybe, Picture};

#[derive(Clone, Serialize)]
pub struct Items;

impl Endpoint for Items {
    const NAME: &str = "items";
    const FRESH_FOR: Duration = Duration::MAX;
    const SOURCE: Source = Source::Bundled;
    const IS_TRANSLATED: bool = true;
    type Data = Vec<Item>;

    fn path(&self) -> String {
        "/items.json".into()
    }

    fn read(reply: &mut Reader) -> Result<Vec<Item>, Cause> {
        reply.within("items").rows(|row: ItemRow| Some(row.into()))
    }
}

#[derive(Deserialize)]
struct ItemRow {
    id: ItemId,
    key: String,
    name: String,
    slug: String,
    standing: Availability,
    cost: Maybe<u32>,
    img: Maybe<Picture>,
    assembled: Maybe<bool>,
    ability: Maybe<bool>,
    upgrades: List<ItemId>,
}

impl From<ItemRow> for Item {
    fn from(row: ItemRow) -> Self {
        Self {
            id: row.id,
            key: row.key,
            name: row.name,
            slug: row.slug,
            standing: row.standing,
            cost: row.cost.ok().unwrap_or(0),
            picture: row.img.url(),
            is_assembled: row.assembled.is_true(),
            has_ability: row.ability.is_true(),
            upgrades: row.upgrades.into_iter().collect(),
        }
    }
}

/// The items with their stats, abilities and parts. The build writes the file.
#[derive(Clone, Serialize)]
pub struct ShopItems;

impl Endpoint for ShopItems {
    const NAME: &str = "shop";
    const FRESH_FOR: Duration = Duration::MAX;
    const SOURCE: Source = Source::Bundled;
    const IS_TRANSLATED: bool = true;
    type Data = Shop;

    fn path(&self) -> String {
        "/shop.json".into()
    }

    fn read(reply: &mut Reader) -> Result<Shop, Cause> {
        #[derive(Deserialize)]
        struct ShopRow {
            stats: Vec<LabelledValue>,
            gives: Vec<StatId>,
            aura_gives: Vec<StatId>,
            powers: Vec<ItemAbility>,
            parts: Vec<String>,
            recipe: Option<u32>,
            notes: Option<String>,
            #[serde(default)]
            untranslated: Untranslated,
        }
        let shop_item = |json: &str| {
            let ShopRow { stats, gives, aura_gives, powers, parts, recipe, notes, untranslated } = wire::object(json)?;
            Some(ShopItem {
                item: wire::object::<ItemRow>(json)?.into(),
                stats,
                gives,
                aura_gives,
                powers,
                parts,
                recipe,
                notes,
                untranslated,
            })
        };
        reply.distinct_texts(shop_item, |_| None).map(Shop::new)
    }
}

#[derive(Clone, Serialize)]
pub struct AllAbilities;

#[derive(Deserialize)]
struct HeroAbilitiesRow {
    hero: Maybe<String>,
    abilities: List<AbilityRow>,
    talents: List<Talent>,
    #[serde(default)]
    untranslated: Untranslated,
}

#[derive(Deserialize)]
struct AbilityRow {
    name: String,
    img: Maybe<Picture>,
    description: Maybe<String>,
    innate: Maybe<bool>,
    granted: Maybe<bool>,
    pierces: Maybe<bool>,
    behaviour: String,
    figures: List<LabelledValue>,
}

impl Endpoint for AllAbilities {
    const NAME: &str = "abilities";
    const FRESH_FOR: Duration = Duration::MAX;
    const SOURCE: Source = Source::Bundled;
    const IS_TRANSLATED: bool = true;
    type Data = Vec<HeroAbilities>;

    fn path(&self) -> String {
        "/abilities.json".into()
    }

    fn read(reply: &mut Reader) -> Result<Vec<HeroAbilities>, Cause> {
        let ability = |row: AbilityRow| Ability {
            name: row.name,
            picture: row.img.url(),
            description: row.description.ok(),
            is_innate: row.innate.is_true(),
            is_granted: row.granted.is_true(),
            pierces: row.pierces.is_true(),
            behaviour: row.behaviour,
            figures: row.figures.into_iter().collect(),
        };
        reply.within("heroes").rows(|row: HeroAbilitiesRow| {
            let abilities = row.abilities.into_iter().map(ability).collect();
            let talents = row.talents.into_iter().collect();
            Some(HeroAbilities { hero: row.hero.ok()?, abilities, talents, untranslated: row.untranslated })
        })
    }
}

/// In order of id. The build writes the file.
#[derive(Clone, Serialize)]
pub struct Skills;

impl Endpoint for Skills {
    const NAME: &str = "skills";
    const FRESH_FOR: Duration = Duration::MAX;
    const SOURCE: Source = Source::Bundled;
    const IS_TRANSLATED: bool = true;
    type Data = Vec<Skill>;

    fn path(&self) -> String {
        "/skills.json".into()
    }

    fn read(reply: &mut Reader) -> Result<Vec<Skill>, Cause> {
        #[derive(Deserialize)]
        struct SkillRow {
            id: SkillId,
            key: Maybe<String>,
            name: Maybe<String>,
            img: Maybe<Picture>,
            talent: Maybe<bool>,
        }
        reply.rows(|SkillRow { id, key, name, img, talent }| {
            Some(Skill { id, key: key.ok(), name: name.ok(), picture: img.url(), is_talent: talent.is_true() })
        })
    }
}
