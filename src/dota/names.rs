//! Matching what people type against names.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::hero::Hero;

/// Pairs of a hero's internal name and what players call it. Initials and prefixes need no entry.
const NICKNAMES: &str = "antimage magina,crystal_maiden rylai,drow_ranger traxex,earthshaker es,earthshaker shaker,\
    juggernaut yurnero,mirana potm,vengefulspirit venge,windrunner wr,kunkka admiral,shadow_shaman rhasta,\
    tidehunter tide,necrolyte necro,beastmaster bm,queenofpain akasha,faceless_void void,skeleton_king leoric,\
    phantom_assassin mortred,templar_assassin lanaya,rattletrap clock,rattletrap clockwork,life_stealer naix,\
    life_stealer ls,night_stalker balanar,bounty_hunter gondar,spirit_breaker bara,spirit_breaker barathrum,\
    brewmaster panda,lone_druid sylla,treant tree,undying dirge,medusa dusa,\
    bristleback bb,skywrath_mage sky,legion_commander tresdin,abyssal_underlord pitlord,terrorblade tb,\
    arc_warden zet,monkey_king wukong,hoodwink squirrel,snapfire granny,bloodseeker bs,jakiro thd,invoker kael,\
    dawnbreaker db,ancient_apparition kaldr,techies goblin";

/// Each accented letter of the Latin alphabets, after the plain letter that it stands for.
const ACCENTED: &str = "aàáâãäåāăąÀÁÂÃÄÅĀĂĄcçćčÇĆČdďđĎĐeèéêëēėęěÈÉÊËĒĖĘĚgğĞiìíîïīįıÌÍÎÏĪĮİlłľŁĽnñńňÑŃŇ\
    oòóôõöøōőÒÓÔÕÖØŌŐrřŘsśšşßŚŠŞtťţŤŢuùúûüūůűÙÚÛÜŪŮŰyýÿÝŸzźżžŹŻŽ";

/// How well a text matches. Later is better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Inside,
    WordStart,
    Start,
    Initials,
    Alias,
    Exact,
}

/// Full-width letters and digits, as East Asian keyboards type them, become ASCII.
pub fn narrow(letter: char) -> char {
    match letter {
        '！'..='～' => char::from_u32(letter as u32 - 0xFEE0).unwrap_or(letter),
        other => other,
    }
}

/// Lower case without accents, by ranges: the standard library's tables are large.
fn plain(letter: char) -> char {
    let shifted = |by| char::from_u32(letter as u32 + by).unwrap_or(letter);
    match narrow(letter) {
        ascii if ascii.is_ascii() => ascii.to_ascii_lowercase(),
        'А'..='Я' | 'Α'..='Ω' => shifted(0x20),
        'Ѐ'..='Џ' => shifted(0x50),
        _ => ACCENTED.find(letter).and_then(|at| ACCENTED[..at].chars().rfind(char::is_ascii)).unwrap_or(letter),
    }
}

pub fn words(text: &str) -> Vec<String> {
    let is_silent = |letter: &char| {
        matches!(letter, '\'' | '`' | '´' | '‘' | '’' | 'ʼ')
            || matches!(letter, '\u{300}'..='\u{36F}' | '\u{200B}'..='\u{200F}' | '\u{FEFF}')
    };
    let is_gap = |letter: char| {
        letter.is_whitespace() || letter.is_ascii_punctuation() || matches!(letter, '‐'..='―' | '−' | '“' | '”')
    };
    let plain: String = text.chars().map(plain).filter(|letter| !is_silent(letter)).collect();
    plain.split(is_gap).filter(|word| !word.is_empty()).map(String::from).collect()
}

/// The form in which texts are compared.
pub fn fold(text: &str) -> String {
    words(text).concat()
}

/// A name, prepared once for many searches.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Searchable {
    folded: String,
    word_starts: Vec<usize>,
    initials: String,
    aliases: Vec<String>,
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
        let nicknames = NICKNAMES.split(',').filter_map(|pair| pair.strip_prefix(key)?.strip_prefix(' '));
        Self::new(&hero.name, nicknames.chain([key]).chain(hero.former_name.as_deref()))
    }

    /// `query` must be folded.
    fn fit(&self, query: &str) -> Option<Fit> {
        let query = query.strip_prefix("npcdotahero").unwrap_or(query);
        let starts_at = |start: &usize| self.folded[*start..].starts_with(query);
        Some(if query.is_empty() {
            return None;
        } else if self.folded == query {
            Fit::Exact
        } else if self.aliases.iter().any(|alias| alias == query) {
            Fit::Alias
        } else if self.word_starts.len() > 1 && self.initials == query {
            Fit::Initials
        } else if starts_at(&0) {
            Fit::Start
        } else if self.word_starts.iter().any(starts_at) {
            Fit::WordStart
        } else if self.folded.contains(query)
            || (query.len() > 2 && self.aliases.iter().any(|alias| alias.starts_with(query)))
        {
            Fit::Inside
        } else {
            return None;
        })
    }
}

/// The positions of the names that match `text`: best fit first, otherwise in the order given.
pub fn search(names: &[Searchable], text: &str) -> Vec<(usize, Fit)> {
    let query = fold(text);
    let mut hits: Vec<_> =
        names.iter().enumerate().filter_map(|(position, name)| Some((position, name.fit(&query)?))).collect();
    hits.sort_unstable_by_key(|&(position, fit)| (Reverse(fit), position));
    hits
}
