//! `/items` and `/items/{key}`

mod item;
mod route;
mod shop;

use dota::item::{Availability, Item};
pub use route::{ItemRoute, ShopRoute};

use crate::browser::dom;
use crate::language::say;

fn add_style() {
    dom::add_style("items", include_str!("../../../style/items.css"));
}

/// Its price, or why it has none.
fn terms(item: &Item) -> String {
    match &item.standing {
        Availability::Neutral(tier) => say!(neutral_tier, tier),
        Availability::Enchantment => say!(enchantment).into(),
        Availability::Removed(_) => say!(removed_item).into(),
        _ => item.price().map_or_else(|| say!(not_sold).into(), |gold| say!(price_in_gold, gold)),
    }
}
