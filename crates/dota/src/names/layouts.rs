//! Text that was typed with the wrong keyboard layout.

use crate::spelling::{fold, lower_case};

/// The keys of a Russian keyboard, some again with Shift, and then those that differ in Ukrainian and Belarusian.
const CYRILLIC: &str = "йцукенгшщзхъфывапролджэячсмитьбюёхъжэбюёіїєў";
/// What the same keys type on an English one.
const ENGLISH: &str = "qwertyuiop[]asdfghjkl;'zxcvbnm,.`{}:\"<>~s]'o";

/// What the same keys would have typed on the other layout, unless that is no word.
pub fn retyped(text: &str) -> Option<String> {
    let (from, to) = if text.is_ascii() { (ENGLISH, CYRILLIC) } else { (CYRILLIC, ENGLISH) };
    let retype = |letter| from.chars().zip(to.chars()).find(|(key, _)| *key == letter).map_or(letter, |(_, key)| key);
    let retyped: String = text.chars().map(lower_case).map(retype).collect();
    // `бкб` is not the letter r between commas.
    let loses_letters = fold(&retyped.replace('\'', "e")).chars().count() < fold(text).chars().count();
    (!fold(text).is_empty() && !loses_letters).then_some(retyped)
}

/// Whether `text` has punctuation whose key is a letter in Cyrillic.
pub fn has_letter_key(text: &str) -> bool {
    text.chars().any(|letter| letter.is_ascii_punctuation() && ENGLISH.contains(letter))
}
