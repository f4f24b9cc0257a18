//! Matching what people type against names.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::hero::Hero;
use super::item::Item;
use super::spelling::{fold, words};

/// A line for each hero: its internal name, then what people call it. docs/data.md has the sources.
const NICKNAMES: &str = include_str!("../../../catalog/nicknames.txt");

/// The keys of a Russian keyboard, and what they type on an English one.
const RUSSIAN_KEYS: &str = "йцукенгшщзфывапролдячсмить";
const ENGLISH_KEYS: &str = "qwertyuiopasdfghjklzxcvbnm";

/// Pairs of an internal name and a key that links rely on. It wins over any other hero's initials or nickname.
const KEYS: &str = "antimage magina,crystal_maiden rylai,drow_ranger traxex,earthshaker es,earthshaker shaker,\
    juggernaut yurnero,mirana potm,vengefulspirit venge,windrunner wr,kunkka admiral,shadow_shaman rhasta,\
    tidehunter tide,necrolyte necro,beastmaster bm,queenofpain akasha,faceless_void void,skeleton_king leoric,\
    phantom_assassin mortred,templar_assassin lanaya,rattletrap clock,rattletrap clockwork,life_stealer naix,\
    life_stealer ls,night_stalker balanar,bounty_hunter gondar,spirit_breaker bara,spirit_breaker barathrum,\
    brewmaster panda,lone_druid sylla,treant tree,undying dirge,medusa dusa,\
    bristleback bb,skywrath_mage sky,legion_commander tresdin,abyssal_underlord pitlord,terrorblade tb,\
    arc_warden zet,monkey_king wukong,hoodwink squirrel,snapfire granny,bloodseeker bs,jakiro thd,invoker kael,\
    dawnbreaker db,ancient_apparition kaldr,techies goblin";

/// The first halves of names that are two words in one. People take an initial from each half.
const FIRST_HALVES: &str = "bat beast blood brew bristle brood clock dawn earth grim gyro hood jugger life morph necro \
    omni out ring sky snap terror tide timber under veno war wind";

/// How well a text matches. Later is better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum NameMatch {
    Inside,
    WordStart,
    Start,
    /// Initials of a compound name. They find a hero, but are too loose to stand for one.
    Halves,
    Nickname,
    Initials,
    Alias,
    Exact,
}

/// A name, prepared once for many searches.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Searchable {
    folded: String,
    word_starts: Vec<usize>,
    initials: String,
    initials_of_halves: String,
    aliases: Vec<String>,
    nicknames: Vec<String>,
    /// Its names in the game's other languages.
    translations: Vec<String>,
}

impl Searchable {
    pub fn new<'a>(name: &str, aliases: impl IntoIterator<Item = &'a str>) -> Self {
        let mut searchable = Self { aliases: aliases.into_iter().map(fold).collect(), ..Self::default() };
        for word in words(name) {
            searchable.word_starts.push(searchable.folded.len());
            searchable.initials.extend(word.chars().next());
            searchable.folded.push_str(&word);
        }
        searchable
    }

    pub fn of_hero(hero: &Hero) -> Self {
        let key = hero.key.as_str();
        let keys = KEYS.split(',').filter_map(|pair| pair.strip_prefix(key)?.strip_prefix(' '));
        let line = NICKNAMES.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix(','));
        let nicknames =
            line.into_iter().flat_map(|line| line.split(',')).chain(hero.aliases.iter().map(String::as_str));
        let initials = |word: String| {
            let second_half = FIRST_HALVES.split(' ').find_map(|half| word.strip_prefix(half));
            [word.as_str()].into_iter().chain(second_half).filter_map(|half| half.chars().next()).collect::<String>()
        };
        Self {
            initials_of_halves: words(&hero.name).into_iter().map(initials).collect(),
            nicknames: nicknames.map(fold).collect(),
            translations: hero.translations().map(|(_, name)| fold(name)).collect(),
            ..Self::new(&hero.name, keys.chain([key]).chain(hero.former_name.as_deref()))
        }
    }

    /// The slug stands for the English name.
    pub fn of_item(item: &Item) -> Self {
        Self {
            nicknames: item.nicknames.iter().map(|nickname| fold(nickname)).collect(),
            translations: vec![fold(&item.name)],
            ..Self::new(&item.slug, [item.key.as_str()])
        }
    }

    /// `query` must be folded.
    fn fit(&self, query: &str) -> Option<NameMatch> {
        let query = query.strip_prefix("npcdotahero").unwrap_or(query);
        let starts_at = |start: &usize| self.folded[*start..].starts_with(query);
        Some(if query.is_empty() {
            return None;
        } else if self.folded == query || self.translations.iter().any(|name| name == query) {
            NameMatch::Exact
        } else if self.aliases.iter().any(|alias| alias == query) {
            NameMatch::Alias
        } else if self.word_starts.len() > 1 && self.initials == query {
            NameMatch::Initials
        } else if self.nicknames.iter().any(|nickname| nickname == query) {
            NameMatch::Nickname
        } else if query.len() > 1 && self.initials_of_halves == query {
            NameMatch::Halves
        } else if starts_at(&0) || self.translations.iter().any(|name| name.starts_with(query)) {
            NameMatch::Start
        } else if self.word_starts.iter().any(starts_at) {
            NameMatch::WordStart
        } else if self.folded.contains(query)
            || self.translations.iter().any(|name| name.contains(query))
            || (query.len() > 2 && self.aliases.iter().chain(&self.nicknames).any(|alias| alias.starts_with(query)))
        {
            NameMatch::Inside
        } else {
            return None;
        })
    }
}

/// The positions of the names that match `text`: best fit first, otherwise in the order given.
pub fn search(names: &[Searchable], text: &str) -> Vec<(usize, NameMatch)> {
    let hits_of = |query: &str| {
        names.iter().enumerate().filter_map(|(position, name)| Some((position, name.fit(query)?))).collect()
    };
    let query = fold(text);
    let mut hits: Vec<_> = hits_of(&query);
    if hits.is_empty() {
        let retyped = |letter| {
            RUSSIAN_KEYS
                .chars()
                .zip(ENGLISH_KEYS.chars())
                .find(|(key, _)| *key == letter)
                .map_or(letter, |(_, key)| key)
        };
        hits = hits_of(&query.chars().map(retyped).collect::<String>());
    }
    hits.sort_unstable_by_key(|&(position, fit)| (Reverse(fit), position));
    hits
}
