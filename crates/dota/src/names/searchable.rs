use serde::{Deserialize, Serialize};

use super::NameMatch;
use crate::spelling::words;

/// What one of a thing's names is to it. That decides how much of the name must be typed.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum NameKind {
    /// What a page calls it, in any language.
    Own,
    /// A full name that no page shows. It has no initials.
    Synonym,
    /// An internal name or a tag.
    Alias,
    Nickname,
    /// The initials of a compound name.
    Halves,
    /// With spaces between the syllables.
    Pinyin,
    NicknamePinyin,
}

/// A thing's names, prepared once for many searches.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Searchable {
    names: Vec<(NameKind, Phrase)>,
}

/// A name or a query, folded.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Phrase {
    words: Vec<String>,
    joined: String,
}

impl Searchable {
    pub fn new<'a>(name: &str, aliases: impl IntoIterator<Item = &'a str>) -> Self {
        Self::default().with(NameKind::Own, [name]).with(NameKind::Alias, aliases)
    }

    pub fn with<'a>(mut self, kind: NameKind, names: impl IntoIterator<Item = &'a str>) -> Self {
        self.names.extend(names.into_iter().map(|name| (kind, Phrase::new(words(name)))));
        self
    }

    pub(super) fn fit(&self, query: &Phrase) -> Option<NameMatch> {
        let first = *query.joined.as_bytes().first()?;
        // This spares most names a closer look. Only a full name can fit from its middle on.
        let may_fit = |(kind, name): &&(NameKind, Phrase)| match kind {
            NameKind::Own | NameKind::Synonym => name.joined.as_bytes().contains(&first),
            _ => name.joined.as_bytes().first() == Some(&first),
        };
        self.names.iter().filter(may_fit).filter_map(|(kind, name)| name.fit(*kind, query)).max()
    }
}

impl Phrase {
    fn new(words: Vec<String>) -> Self {
        Self { joined: words.concat(), words }
    }

    pub(super) fn of_query(text: &str) -> Self {
        let words = words(text);
        let prefix = ["npc", "dota", "hero"].map(String::from);
        Self::new(words.strip_prefix(&prefix).map_or_else(|| words.clone(), <[_]>::to_vec))
    }

    fn fit(&self, kind: NameKind, query: &Self) -> Option<NameMatch> {
        let text = query.joined.as_str();
        let is_equal = self.joined == text;
        let is_start = text.len() > 2 && self.joined.starts_with(text);
        match kind {
            NameKind::Own if is_equal => Some(NameMatch::Exact),
            NameKind::Own if self.has_initials(text) => Some(NameMatch::Initials),
            NameKind::Synonym | NameKind::Alias if is_equal => Some(NameMatch::Alias),
            NameKind::Own | NameKind::Synonym => self.partial_fit(query),
            NameKind::Nickname if is_equal => Some(NameMatch::Nickname),
            NameKind::Nickname if is_start && !text.is_ascii() => Some(NameMatch::NicknameStart),
            NameKind::Alias | NameKind::Nickname => is_start.then_some(NameMatch::Inside),
            NameKind::Halves => (is_equal && text.len() > 1).then_some(NameMatch::Halves),
            NameKind::Pinyin if is_equal || self.has_initials(text) => Some(NameMatch::Pinyin),
            NameKind::NicknamePinyin if is_equal || self.has_initials(text) => Some(NameMatch::NicknamePinyin),
            NameKind::Pinyin | NameKind::NicknamePinyin => {
                (text.len() > 1 && starts_syllables(text, &self.words)).then_some(NameMatch::PinyinStart)
            }
        }
    }

    fn partial_fit(&self, query: &Self) -> Option<NameMatch> {
        let text = query.joined.as_str();
        let starts_a_word = |typed: &String| self.words.iter().any(|word| word.starts_with(typed));
        let is_plural =
            |typed: &String| self.words.iter().any(|word| matches!(typed.strip_prefix(word), Some("s" | "es")));
        Some(if self.joined.starts_with(text) {
            NameMatch::Start
        } else if self.tails().any(|tail| tail.starts_with(text)) {
            NameMatch::WordStart
        } else if self.is_shortened_to(query) {
            NameMatch::Shortened
        } else if query.words.iter().all(|typed| starts_a_word(typed) || is_plural(typed)) {
            NameMatch::Rearranged
        } else if self.words.iter().any(|word| word.contains(text)) {
            NameMatch::Inside
        } else {
            return None;
        })
    }

    fn has_initials(&self, text: &str) -> bool {
        self.words.len() > 1 && self.words.iter().filter_map(|word| word.chars().next()).eq(text.chars())
    }

    /// The phrase from each of its words on.
    fn tails(&self) -> impl Iterator<Item = &str> {
        self.words.iter().scan(self.joined.as_str(), |rest, word| {
            let tail = *rest;
            *rest = tail.strip_prefix(word)?;
            Some(tail)
        })
    }

    /// Whether the words of `query` start some of these words, in their order.
    fn is_shortened_to(&self, query: &Self) -> bool {
        let mut words = self.words.iter();
        query.words.iter().all(|typed| words.any(|word| word.starts_with(typed)))
    }
}

/// Whether `text` is a start of the first syllable, then a start of the next, and so on, as `zhs` is for `zhou si`.
fn starts_syllables(text: &str, syllables: &[String]) -> bool {
    let [first, others @ ..] = syllables else { return text.is_empty() };
    let shared = first.bytes().zip(text.bytes()).take_while(|(own, typed)| own == typed).count();
    text.is_empty() || (1..=shared).any(|length| text.get(length..).is_some_and(|rest| starts_syllables(rest, others)))
}
