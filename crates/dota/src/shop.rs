//! Items in full, and finding them.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::ability::LabelledValue;
use super::item::{Availability, Item};
use super::names::{self, NameKind, NameMatch, Searchable};
use super::spelling::fold;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ShopItem {
    pub item: Item,
    pub stats: Vec<LabelledValue>,
    pub powers: Vec<ItemAbility>,
    /// By key. With the recipe, they add up to the price.
    pub parts: Vec<String>,
    /// Its price.
    pub recipe: Option<u32>,
    /// The key of its patch notes, if it has any. Dagon's levels share one.
    pub notes: Option<String>,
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
    names: Vec<Searchable>,
}

impl Shop {
    pub fn new(mut shop_items: Vec<ShopItem>) -> Self {
        shop_items.sort_by_cached_key(|ShopItem { item, .. }| (item.standing.clone(), item.cost, item.slug.clone()));
        Self {
            names: shop_items.iter().map(|shop_item| Searchable::of_item(&shop_item.item)).collect(),
            items: shop_items,
        }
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

    /// The positions of those that are called so, then of those that give such a stat. Today's go first.
    pub fn search(&self, text: &str) -> Vec<usize> {
        let named: Vec<_> = ranked(&self.names, text, |row| &self.items[row].item).map(|(row, _)| row).collect();
        let stat = fold(text);
        let gives = |ShopItem { item, stats, .. }: &ShopItem| {
            item.standing.is_current() && stats.iter().any(|figure| fold(&figure.label).contains(&stat))
        };
        let others = (0..self.items.len()).filter(|row| !named.contains(row) && gives(&self.items[*row]));
        let (current, gone): (Vec<_>, Vec<_>) =
            named.iter().partition(|row| self.items[**row].item.standing.is_current());
        current.into_iter().chain(others).chain(gone).collect()
    }
}

impl Searchable {
    /// The slug stands for the English name.
    pub fn of_item(item: &Item) -> Self {
        Self::new(&item.slug, [item.key.as_str()])
            .with(NameKind::Own, [item.name.as_str()])
            .with(NameKind::Nickname, item.nicknames.iter().map(String::as_str))
    }
}

/// The positions of the items that are called `text`, best first. Today's go before all but an exact match.
pub fn ranked<'a>(
    names: &[Searchable],
    text: &str,
    item_at: impl Fn(usize) -> &'a Item,
) -> impl Iterator<Item = (usize, NameMatch)> {
    let mut hits = names::search(names, text);
    hits.retain(|(row, _)| item_at(*row).standing != Availability::Recipe);
    hits.sort_unstable_by_key(|&(row, fit)| {
        (fit != NameMatch::Exact, !item_at(row).standing.is_current(), Reverse(fit), row)
    });
    hits.into_iter()
}
