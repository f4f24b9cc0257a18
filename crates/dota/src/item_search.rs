//! Finding items by their names and by the stats that they give.

use std::cmp::Reverse;

use super::ids::StatId;
use super::item::{Availability, Item};
use super::names::{self, Found, Glossary, NameKind, NameMatch, Searchable};
use super::shop::ShopItem;

/// Marks the glossary's entries that are stats.
const STAT: &str = "stat:";

/// A list of items, prepared for searches. Positions are those in that list.
#[derive(Debug, Default)]
pub struct ItemSearch {
    glossary: Glossary,
    names: Vec<Searchable>,
    standings: Vec<Availability>,
    stats: Vec<StatId>,
    stat_names: Vec<Searchable>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ShopResults {
    /// Those that are called so, then those that give such a stat. Today's go first.
    pub items: Vec<usize>,
    /// Those that give it only through an aura.
    pub auras: Vec<usize>,
}

impl ItemSearch {
    pub fn new<'a>(items: impl Iterator<Item = &'a Item>, glossary: Glossary) -> Self {
        let prepare = |item: &Item| {
            // The slug stands for the English name.
            let own = Searchable::new(&item.slug, [item.key.as_str()]).with(NameKind::Own, [item.name.as_str()]);
            (glossary.extend(&item.key, own), item.standing.clone())
        };
        let (names, standings) = items.map(prepare).unzip();
        let stat =
            |key: &str| Some((StatId(key.strip_prefix(STAT)?.into()), glossary.extend(key, Searchable::default())));
        let (stats, stat_names) = glossary.keys().filter_map(stat).unzip();
        Self { glossary, names, standings, stats, stat_names }
    }

    /// The items that are called `text`, best first.
    pub fn named(&self, text: &str) -> Vec<Found> {
        let mut hits = names::search(&self.names, &self.glossary.simplify(text));
        hits.retain(|(row, _)| self.standings[*row] != Availability::Recipe);
        hits.sort_unstable_by_key(|&hit @ (row, fit)| (!self.goes_first(hit), Reverse(fit), row));
        hits
    }

    /// Whether `text` is one of a stat's names, in full.
    pub fn is_stat(&self, text: &str) -> bool {
        self.stats_named(text).first().is_some_and(|(_, fit)| fit.is_whole())
    }

    /// `shop_items` are those that this was made of.
    pub fn in_shop(&self, shop_items: &[ShopItem], text: &str) -> ShopResults {
        let mut named = self.named(text);
        let least = if self.is_stat(text) {
            // `ms` is not Magic Stick, and `armor` is no item of the past.
            named.retain(|&hit @ (_, fit)| {
                fit >= NameMatch::WordStart && fit != NameMatch::Initials && self.goes_first(hit)
            });
            NameMatch::Nickname
        } else {
            // A part of a stat's name counts only if no item has the whole text, and its pinyin only if none fits better.
            let best_name = named.iter().map(|(_, fit)| *fit).max().unwrap_or(NameMatch::Inside);
            if best_name.is_whole() {
                NameMatch::Nickname
            } else {
                best_name.clamp(NameMatch::NicknameStart, NameMatch::Shortened)
            }
        };
        let stats: Vec<_> = self
            .stats_named(text)
            .into_iter()
            .filter(|(_, fit)| *fit >= least)
            .map(|(row, _)| &self.stats[row])
            .collect();
        let has_one = |given: &[StatId]| given.iter().any(|stat| stats.contains(&stat));
        let unnamed = (0..shop_items.len())
            .filter(|row| self.standings[*row].is_current() && !named.iter().any(|(other, _)| other == row));
        let (givers, others): (Vec<_>, Vec<_>) = unnamed.partition(|row| has_one(&shop_items[*row].gives));
        let (first, gone) = named.split_at(named.partition_point(|hit| self.goes_first(*hit)));
        let row = |(row, _): &Found| *row;
        ShopResults {
            items: first.iter().map(row).chain(givers).chain(gone.iter().map(row)).collect(),
            auras: others.into_iter().filter(|row| has_one(&shop_items[*row].aura_gives)).collect(),
        }
    }

    fn stats_named(&self, text: &str) -> Vec<Found> {
        names::search(&self.stat_names, &self.glossary.simplify(text))
    }

    /// An item that is out of the game goes after today's, unless its very name was typed.
    fn goes_first(&self, (row, fit): Found) -> bool {
        fit == NameMatch::Exact || self.standings[row].is_current()
    }
}
