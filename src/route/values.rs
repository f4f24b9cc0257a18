//! Values that several routes have.

use dota::stats::MAX_LEVEL;
use serde::{Deserialize, Serialize};

use crate::language::say;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Level(pub u8);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sort {
    pub key: String,
    pub descending: bool,
}

/// A filter whose value means nothing, kept so that the page can say so.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ignored {
    pub name: String,
    pub value: String,
}

impl std::fmt::Display for Ignored {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(&say!(value_ignored, value = self.value, name = self.name))
    }
}

impl Default for Level {
    fn default() -> Self {
        Self(1)
    }
}

impl Level {
    /// The nearest level that exists.
    pub fn parse(text: &str) -> Self {
        Self(text.trim().parse::<u64>().map_or(1, |level| level.try_into().unwrap_or(MAX_LEVEL)).clamp(1, MAX_LEVEL))
    }

    pub fn print(self) -> String {
        if self == Self::default() { String::new() } else { self.0.to_string() }
    }
}

impl Sort {
    pub fn parse(text: &str) -> Option<Self> {
        let key = text.trim_start_matches('-');
        (!key.is_empty()).then(|| Self { key: key.to_ascii_lowercase(), descending: text.starts_with('-') })
    }

    pub fn print(sort: Option<&Self>) -> String {
        sort.map(|sort| format!("{}{}", if sort.descending { "-" } else { "" }, sort.key)).unwrap_or_default()
    }
}
