//! Items in full, and finding them.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::ability::Figure;
use super::item::{Item, Standing};
use super::names::{self, Fit, Searchable};
use super::spelling::fold;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Ware {
    pub item: Item,
    pub stats: Vec<Figure>,
    pub powers: Vec<Power>,
    /// By key. With the recipe, they add up to the price.
    pub parts: Vec<String>,
    /// Its price.
    pub recipe: Option<u32>,
    /// The key of its patch notes, if it has any. Dagon's levels share one.
    pub notes: Option<String>,
}

/// An item's ability.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Power {
    /// Such as active or passive.
    pub kind: String,
    pub name: String,
    /// Valve's words.
    pub description: String,
    /// Of a use: the cooldown, mana and health.
    pub costs: Vec<Figure>,
}

/// Every item but the recipes, in the shop's order and then by price.
#[derive(Default, Debug, Serialize, Deserialize)]
pub struct Shop {
    pub wares: Vec<Ware>,
    names: Vec<Searchable>,
}

impl Shop {
    pub fn new(mut wares: Vec<Ware>) -> Self {
        wares.sort_by_cached_key(|Ware { item, .. }| (item.standing.clone(), item.cost, item.slug.clone()));
        Self { names: wares.iter().map(|ware| Searchable::of_item(&ware.item)).collect(), wares }
    }

    pub fn by_key(&self, key: &str) -> Option<&Ware> {
        self.wares.iter().find(|ware| ware.item.key == key)
    }

    /// By slug, internal name or id. A recipe's name leads to its item.
    pub fn find(&self, text: &str) -> Option<&Ware> {
        let (folded, id, key) = (fold(text), text.parse().ok(), text.trim_start_matches("item_"));
        let by_slug = self.wares.iter().find(|ware| fold(&ware.item.slug) == folded || Some(ware.item.id) == id);
        by_slug.or_else(|| self.by_key(&key.trim_start_matches("recipe_").to_ascii_lowercase()))
    }

    pub fn parts_of(&self, ware: &Ware) -> Vec<&Item> {
        ware.parts.iter().filter_map(|key| Some(&self.by_key(key)?.item)).collect()
    }

    /// What can be made of it today.
    pub fn upgrades_of(&self, item: &Item) -> Vec<&Item> {
        let made = self.wares.iter().filter(|ware| ware.item.standing.is_sold() && ware.parts.contains(&item.key));
        made.map(|ware| &ware.item).collect()
    }

    /// The positions of those that are called so, then of those that give such a stat. Today's go first.
    pub fn search(&self, text: &str) -> Vec<usize> {
        let named: Vec<_> = ranked(&self.names, text, |row| &self.wares[row].item).map(|(row, _)| row).collect();
        let stat = fold(text);
        let gives = |Ware { item, stats, .. }: &Ware| {
            item.standing.is_current() && stats.iter().any(|figure| fold(&figure.label).contains(&stat))
        };
        let others = (0..self.wares.len()).filter(|row| !named.contains(row) && gives(&self.wares[*row]));
        let (current, gone): (Vec<_>, Vec<_>) =
            named.iter().partition(|row| self.wares[**row].item.standing.is_current());
        current.into_iter().chain(others).chain(gone).collect()
    }
}

/// The positions of the items that are called `text`, today's first, and then by fit.
pub fn ranked<'a>(
    names: &[Searchable],
    text: &str,
    item_at: impl Fn(usize) -> &'a Item,
) -> impl Iterator<Item = (usize, Fit)> {
    let mut hits = names::search(names, text);
    hits.retain(|(row, _)| item_at(*row).standing != Standing::Recipe);
    hits.sort_unstable_by_key(|&(row, fit)| (!item_at(row).standing.is_current(), Reverse(fit), row));
    hits.into_iter()
}
