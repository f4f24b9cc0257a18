//! Items, and which of a hero's purchases are only steps toward others.

use serde::{Deserialize, Serialize};

use super::ids::ItemId;
use crate::language::say;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Item {
    pub id: ItemId,
    /// The internal name, which logs use.
    pub key: String,
    pub name: String,
    pub cost: u32,
    pub picture: Option<String>,
    /// Made of other items, rather than bought whole.
    pub is_assembled: bool,
    pub has_ability: bool,
    /// The items that are made directly from this one.
    pub upgrades: Vec<ItemId>,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Purchase {
    pub item: ItemId,
    pub count: u32,
}

/// Most bought first, for the start, early, mid and late game.
pub type Purchases = [Vec<Purchase>; 4];

impl Item {
    /// Whether buying it is a step of a build, as a Yasha or a Blink Dagger is and a Broadsword or a ward is not.
    pub fn is_finished(&self) -> bool {
        self.is_assembled || (self.cost >= 900 && (self.has_ability || self.upgrades.is_empty()))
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
pub struct Bought {
    pub name: String,
    pub picture: Option<String>,
    pub count: u32,
    pub is_component: bool,
}

/// The purchases of one phase, finished items first. At the start every item is bought for its own sake.
pub fn build(purchases: &Purchases, phase: usize, items: &[Item]) -> Vec<Bought> {
    let lines = purchases[phase].iter().map(|&Purchase { item: id, count }| {
        let item = items.iter().find(|item| item.id == id);
        Bought {
            name: item.map_or_else(|| say!(item_number, id), |item| item.name.clone()),
            picture: item.and_then(|item| item.picture.clone()),
            count,
            is_component: phase > 0 && item.is_some_and(|item| item.is_component_in(purchases)),
        }
    });
    let (components, mut finished): (Vec<_>, Vec<_>) = lines.partition(|bought| bought.is_component);
    finished.extend(components);
    finished
}
