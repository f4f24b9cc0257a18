//! Valve's patch notes, as plain text in English.

use serde::{Deserialize, Serialize};

/// A line for each patch that has notes, oldest first: its version and its day.
const NOTED: &str = include_str!("../../../catalog/noted-patches.txt");

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Block {
    /// An ability's internal name, or `talents`, `innate`, `facets` or `spirit_bear`. The bear's own start with `spirit_bear/`.
    pub key: Option<String>,
    pub title: Option<String>,
    pub lines: Vec<String>,
    /// The positions of the lines that are footnotes to the line before.
    pub remarks: Vec<usize>,
    /// The source does not say which line each belongs to.
    pub footnotes: Vec<String>,
}

/// What one patch did to one hero or item.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Changes {
    /// The hero's or item's key in a patch, and the patch's version in a history.
    pub of: String,
    pub blocks: Vec<Block>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Patch {
    pub general: Vec<Block>,
    pub items: Vec<Changes>,
    pub heroes: Vec<Changes>,
    /// Mostly of neutral creeps. The source does not say which.
    pub others: Vec<Block>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Release {
    pub version: &'static str,
    /// As `2026-11-18`. It is empty if it is unknown.
    pub day: &'static str,
}

impl Release {
    /// Newest first.
    pub fn all() -> impl Iterator<Item = Self> {
        NOTED.lines().rev().filter_map(|line| line.split_once(',')).map(|(version, day)| Self { version, day })
    }

    /// By `7.41b` or `7_41B`. An empty text stands for the newest.
    pub fn find(text: &str) -> Option<Self> {
        let version = text.replace('_', ".");
        Self::all().find(|release| text.is_empty() || release.version.eq_ignore_ascii_case(&version))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::PATCH;

    #[test]
    fn a_patch_is_found_only_if_it_has_notes() {
        assert_eq!(Release::find("").unwrap().version, PATCH);
        assert_eq!(Release::find("7_41B"), Some(Release { version: "7.41b", day: "2026-04-07" }));
        assert_eq!([Release::find("7.23"), Release::find("7.4"), Release::find("../7.42")], [None; 3]);
    }
}
