//! Items in full.

use serde::{Deserialize, Serialize};

use super::ability::{LabelledValue, Untranslated};
use super::ids::StatId;
use super::item::Item;
use super::spelling::fold;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ShopItem {
    pub item: Item,
    pub stats: Vec<LabelledValue>,
    pub gives: Vec<StatId>,
    pub aura_gives: Vec<StatId>,
    pub powers: Vec<ItemAbility>,
    /// By key. With the recipe, they add up to the price.
    pub parts: Vec<String>,
    /// Its price.
    pub recipe: Option<u32>,
    /// The key of its patch notes, if it has any. Dagon's levels share one.
    pub notes: Option<String>,
    pub untranslated: Untranslated,
}

/// An item's ability.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ItemAbility {
    /// Such as active or passive.
    pub kind: String,
    pub name: String,
    /// Valve's words.
    pub description: String,
    /// Of a use: the cooldown, mana and health.
    pub costs: Vec<LabelledValue>,
}

/// Every item but the recipes, in the shop's order and then by price.
#[derive(Default, Debug, Serialize, Deserialize)]
pub struct Shop {
    pub items: Vec<ShopItem>,
}

impl Shop {
    pub fn new(mut shop_items: Vec<ShopItem>) -> Self {
        shop_items.sort_by_cached_key(|ShopItem { item, .. }| (item.standing.clone(), item.cost, item.slug.clone()));
        Self { items: shop_items }
    }

    pub fn by_key(&self, key: &str) -> Option<&ShopItem> {
        self.items.iter().find(|shop_item| shop_item.item.key == key)
    }

    /// By slug, internal name or id. A recipe's name leads to its item.
    pub fn find(&self, text: &str) -> Option<&ShopItem> {
        let folded = fold(text);
        let id = text.parse().ok();
        let key = text.trim_start_matches("item_");
        let by_slug =
            self.items.iter().find(|shop_item| fold(&shop_item.item.slug) == folded || Some(shop_item.item.id) == id);
        by_slug.or_else(|| self.by_key(&key.trim_start_matches("recipe_").to_ascii_lowercase()))
    }

    pub fn parts_of(&self, shop_item: &ShopItem) -> Vec<&Item> {
        shop_item.parts.iter().filter_map(|key| Some(&self.by_key(key)?.item)).collect()
    }

    /// What can be made of it today.
    pub fn upgrades_of(&self, item: &Item) -> Vec<&Item> {
        let made = self
            .items
            .iter()
            .filter(|shop_item| shop_item.item.standing.is_sold() && shop_item.parts.contains(&item.key));
        made.map(|shop_item| &shop_item.item).collect()
    }
}
