use dota::ability::Skill;
use dota::item::Item;
use dota::matches::combat::Mismatch;

use super::MatchWords;
use crate::format::listed;
use crate::language::say;

/// Names what logs call by its key.
#[derive(Clone, Copy)]
pub struct LogNames<'a> {
    pub skills: &'a [Skill],
    pub items: &'a [Item],
}

/// An amount, and what it is of.
pub struct NamedAmount {
    pub name: String,
    pub picture: Option<String>,
    /// The slug, if it is an item.
    pub item: Option<String>,
    pub amount: u32,
}

impl LogNames<'_> {
    /// Sums amounts by name, since a spell can have several keys. Attacks have no key, and what has no name goes together.
    pub fn by_name<'k>(self, amounts: impl Iterator<Item = (Option<&'k str>, u32)>) -> Vec<NamedAmount> {
        let mut tallies: Vec<NamedAmount> = Vec::new();
        for (key, amount) in amounts {
            let own = self.tally(key, amount);
            match tallies.iter_mut().find(|tally| tally.name == own.name) {
                Some(tally) => tally.amount = tally.amount.saturating_add(amount),
                None => tallies.push(own),
            }
        }
        tallies
    }

    fn tally(self, key: Option<&str>, amount: u32) -> NamedAmount {
        let plain = |name, picture| NamedAmount { name, picture, item: None, amount };
        let Some(key) = key else { return plain(say!(attacks).into(), None) };
        let skill = self.skills.iter().find(|skill| skill.key.as_deref() == Some(key));
        let skill = skill.and_then(|skill| Some(plain(skill.name.clone()?, skill.picture.clone())));
        let item = || {
            let Item { name, picture, slug, .. } = self.items.iter().find(|item| item.key == key)?.clone();
            Some(NamedAmount { item: Some(slug), ..plain(name, picture) })
        };
        skill.or_else(item).unwrap_or_else(|| plain(say!(unnamed_source).into(), None))
    }
}

impl MatchWords<'_> {
    pub fn damage_mismatches(self) -> Option<String> {
        let one =
            |(who, Mismatch { logged, scoreboard })| say!(logged_against, hero = self.hero(who), logged, scoreboard);
        match &self.game.damage_mismatches().map(one).collect::<Vec<_>>()[..] {
            [] => None,
            few @ ([_] | [_, _]) => Some(say!(mismatch_of_few, heroes = listed(few))),
            many => Some(say!(mismatch_of_many, heroes = many.len())),
        }
    }
}

pub fn dealt_mismatch(Mismatch { logged, scoreboard }: Mismatch) -> String {
    say!(mismatch_of_sum, logged, scoreboard)
}
