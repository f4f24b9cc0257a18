use serde::{Deserialize, Serialize};

use super::{NameKind, Searchable};

/// Further names to search by, in every language. `scripts/catalog/glossary.ts` writes them.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Glossary {
    /// By the key of a hero, an item or a stat.
    entries: Vec<(String, Vec<(NameKind, String)>)>,
    /// The Traditional Chinese characters that its names could be typed with.
    traditional: String,
    /// For each of those, the one that the names have.
    simplified: String,
}

impl Glossary {
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    pub fn keys(&self) -> impl Iterator<Item = &str> {
        self.entries.iter().map(|(key, _)| key.as_str())
    }

    /// `known`, with the names that are listed under `key`.
    pub fn extend(&self, key: &str, known: Searchable) -> Searchable {
        let listed = self.entries.iter().filter(|(own, _)| own == key).flat_map(|(_, names)| names);
        listed.fold(known, |known, (kind, name)| known.with(*kind, [name.as_str()]))
    }

    /// `text` in the script of the names.
    pub fn simplify(&self, text: &str) -> String {
        let pairs = || self.traditional.chars().zip(self.simplified.chars());
        let simplify = |letter| pairs().find(|(other, _)| *other == letter).map_or(letter, |(_, simple)| simple);
        text.chars().map(simplify).collect()
    }
}
