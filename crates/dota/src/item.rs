//! Items, and which of a hero's purchases are only steps toward others.

use serde::{Deserialize, Serialize};

use super::ids::ItemId;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Item {
    pub id: ItemId,
    /// The internal name, which logs use.
    pub key: String,
    pub name: String,
    /// Its name in URLs. A recipe has its item's.
    pub slug: String,
    pub standing: Availability,
    pub cost: u32,
    pub picture: Option<String>,
    /// Made of other items, rather than bought whole.
    pub is_assembled: bool,
    pub has_ability: bool,
    /// The items that are made directly from this one.
    pub upgrades: Vec<ItemId>,
}

/// How an item is come by today, in the order of the shop.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Availability {
    Consumable,
    Basic,
    Upgrade,
    /// With its tier.
    Neutral(u8),
    Enchantment,
    Unsold,
    /// With the patch, if it is known.
    Removed(Option<String>),
    Recipe,
}

impl Availability {
    pub fn is_sold(&self) -> bool {
        *self <= Self::Upgrade
    }

    /// In the shop, or among this patch's neutral items.
    pub fn is_current(&self) -> bool {
        *self <= Self::Enchantment
    }

    pub fn is_removed(&self) -> bool {
        matches!(self, Self::Removed(_))
    }
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Purchase {
    pub item: ItemId,
    pub count: u32,
}

/// Most bought first, for the start, early, mid and late game.
pub type Purchases = [Vec<Purchase>; 4];

impl Item {
    /// The source keeps a price for what has left the shop.
    pub fn price(&self) -> Option<u32> {
        self.standing.is_sold().then_some(self.cost)
    }

    /// Whether buying it is a step of a build, as a Yasha or a Blink Dagger is and a Broadsword or a ward is not.
    pub fn is_finished(&self) -> bool {
        // Lotuses and wards merge by themselves, into items that no shop sells.
        let is_built = self.is_assembled && self.standing != Availability::Unsold;
        is_built || (self.cost >= 900 && (self.has_ability || self.upgrades.is_empty()))
    }

    /// Whether a hero with these purchases buys the item for what it becomes.
    ///
    /// A Broadsword always is, and a Maelstrom never. Yasha and Blink Dagger are if half of them are upgraded.
    pub fn is_component_in(&self, purchases: &Purchases) -> bool {
        let bought = |items: &[ItemId]| -> u64 {
            purchases
                .iter()
                .flatten()
                .filter(|bought| items.contains(&bought.item))
                .map(|bought| u64::from(bought.count))
                .sum()
        };
        match (self.is_assembled, self.has_ability) {
            _ if self.upgrades.is_empty() => false,
            (true, true) => false,
            (false, false) => true,
            _ => 2 * bought(&self.upgrades) >= bought(&[self.id]),
        }
    }
}

/// One line of a build.
pub struct BuildLine {
    pub id: ItemId,
    /// `None` if the catalog lacks it.
    pub item: Option<Item>,
    pub count: u32,
    pub is_component: bool,
}

/// The purchases of one phase, finished items first. At the start every item is bought for its own sake.
pub fn build(purchases: &Purchases, phase: usize, items: &[Item]) -> Vec<BuildLine> {
    let lines = purchases[phase].iter().map(|&Purchase { item: id, count }| {
        let item = items.iter().find(|item| item.id == id);
        BuildLine {
            id,
            item: item.cloned(),
            count,
            is_component: phase > 0 && item.is_some_and(|item| item.is_component_in(purchases)),
        }
    });
    let (components, mut finished): (Vec<_>, Vec<_>) = lines.partition(|bought| bought.is_component);
    finished.extend(components);
    finished
}
