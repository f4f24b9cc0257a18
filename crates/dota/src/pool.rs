use serde::{Deserialize, Serialize};

use super::hero::Hero;
use super::roster::Roster;
use super::spelling::{is_chinese, is_visible, lower_case, narrow};

pub const LONGEST_NAME: usize = 60;

/// A named list of heroes. This is a stored format.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Pool {
    pub name: String,
    /// Internal names, which outlast display names.
    pub heroes: Vec<String>,
}

impl Pool {
    /// In whatever case.
    pub fn is_named(&self, name: &str) -> bool {
        self.name.chars().map(lower_case).eq(name.trim().chars().map(lower_case))
    }

    /// Adds the heroes that `names` name, once each, and returns the names that name none.
    pub fn add<'a>(&mut self, roster: &Roster, names: impl Iterator<Item = &'a str>) -> Vec<String> {
        let mut unknown = Vec::new();
        for name in names.map(str::trim).filter(|name| !name.is_empty()) {
            let Some(heroes) = heroes_in(name, roster) else {
                unknown.push(name.to_owned());
                continue;
            };
            for hero in heroes {
                if !self.heroes.contains(&hero.key) {
                    self.heroes.push(hero.key.clone());
                }
            }
        }
        unknown
    }
}

/// The hero that `name` means. A Chinese name has no spaces, so there they part several.
fn heroes_in<'a>(name: &str, roster: &'a Roster) -> Option<Vec<&'a Hero>> {
    let hero = |name| roster.resolve(name).ok().map(|entry| &entry.hero);
    let several = || name.contains(is_chinese).then(|| name.split_whitespace().map(hero).collect())?;
    hero(name).map(|hero| vec![hero]).or_else(several)
}

/// The position of the pool called `name`. The very spelling goes first, since stored pools may differ only in case.
pub fn position(pools: &[Pool], name: &str) -> Option<usize> {
    pools.iter().position(|pool| pool.name == name).or_else(|| pools.iter().position(|pool| pool.is_named(name)))
}

/// Whether the pool called `before` can be called `after`.
pub fn can_rename(pools: &[Pool], before: &str, after: &str) -> bool {
    let own = position(pools, before);
    before == after || pools.iter().enumerate().all(|(other, pool)| Some(other) == own || !pool.is_named(after))
}

/// A pool's name on one line, with single plain spaces.
pub fn tidy_name(name: &str) -> String {
    let words =
        name.split(|letter: char| letter.is_whitespace() || letter.is_control()).filter(|word| is_visible(word));
    words.collect::<Vec<_>>().join(" ")
}

/// The names in a pasted list, whether it came from a chat, a spreadsheet or numbered notes.
pub fn listed_names(text: &str) -> impl Iterator<Item = &str> {
    let is_separator =
        |letter| matches!(narrow(letter), ',' | ';' | ':' | '|' | '/' | '\r' | '\t' | '、' | '。' | '،' | '؛');
    let lines = text.lines().filter(|line| !line.trim_start().starts_with("```"));
    lines.flat_map(move |line| line.split(is_separator)).map(|name| {
        let name = name.trim().trim_matches(['•', '*', '[', ']', '"', ' ']);
        // An id, as a spreadsheet or a script may write it.
        if let Some(id) = name.strip_suffix(".0") {
            return id;
        }
        let after_number = name.trim_start_matches(|letter| narrow(letter).is_ascii_digit());
        let unnumbered = after_number.strip_prefix(|letter| matches!(narrow(letter), '.' | ')'));
        unnumbered.unwrap_or(name)
    })
}

/// The name that `pool` has among `pools`, or would get there: a taken name gets a number.
pub fn name_among(pools: &[Pool], pool: &Pool) -> String {
    let mut name = pool.name.clone();
    let mut number = 1;
    while let Some(other) = position(pools, &name).map(|position| &pools[position]) {
        if other.heroes == pool.heroes {
            return other.name.clone();
        }
        number += 1;
        name = format!("{} ({number})", pool.name);
    }
    name
}

/// Adds `pool` without replacing another. Returns false if it is already there.
pub fn merge(pools: &mut Vec<Pool>, pool: Pool) -> bool {
    let name = name_among(pools, &pool);
    let is_new = position(pools, &name).is_none();
    if is_new {
        pools.push(Pool { name, ..pool });
    }
    is_new
}

/// Applies the difference between `before` and `after` to the pool as it is now. One that has gone comes back.
pub fn edit(pools: &mut Vec<Pool>, before: &Pool, after: &Pool) {
    let is_name_free = can_rename(pools, &before.name, &after.name);
    let Some(pool) = position(pools, &before.name).map(|position| &mut pools[position]) else {
        merge(pools, after.clone());
        return;
    };
    if is_name_free {
        pool.name.clone_from(&after.name);
    }
    pool.heroes.retain(|hero| after.heroes.contains(hero) || !before.heroes.contains(hero));
    for hero in after.heroes.iter().filter(|hero| !before.heroes.contains(hero)) {
        if !pool.heroes.contains(hero) {
            pool.heroes.push(hero.clone());
        }
    }
}
