//! Fills in a compiled message.
//!
//! A message is a list of cases with U+001E between them. A case is its conditions, each ended by U+001F, and then its
//! text, in which U+0001 stands for the first argument, and U+0011 for the same with no grouping. A condition is an
//! argument's digit and a test: `=key`, or `:` or `#` and the letter of a cardinal or an ordinal form.

use std::fmt::Display;

use crate::bidi::isolated;
use crate::format;

#[derive(Clone, Copy)]
pub(super) enum Argument<'a> {
    Words(&'a dyn Display),
    Number(u64),
}

/// An argument that is shown as it is.
pub struct Words<'a>(pub(super) Argument<'a>);

/// A count. It is grouped as the language does, and chooses plural forms.
pub struct Number<'a>(pub(super) Argument<'a>);

impl<'a, T: Display> From<&'a T> for Words<'a> {
    fn from(words: &'a T) -> Self {
        Self(Argument::Words(words))
    }
}

impl<T: Copy + TryInto<u64>> From<&T> for Number<'_> {
    fn from(number: &T) -> Self {
        Self(Argument::Number((*number).try_into().unwrap_or_default()))
    }
}

/// `rules` are the letters of the cardinal and the ordinal forms of 0 to 199.
pub(super) fn fill(message: &str, rules: [&str; 2], arguments: &[Argument]) -> String {
    let holds = |condition: &str| {
        let [digit, kind, key @ ..] = condition.as_bytes() else { return None };
        Some(match (arguments.get(usize::from(digit.wrapping_sub(b'0')))?, kind) {
            (Argument::Words(words), b'=') => words.to_string().as_bytes() == key,
            (Argument::Number(number), b'=') => number.to_string().as_bytes() == key,
            (&Argument::Number(number), kind) => {
                let place = usize::try_from(number.min(100 + number % 100)).ok()?;
                rules[usize::from(*kind == b'#')].as_bytes().get(place) == key.first()
            }
            (Argument::Words(_), _) => false,
        })
    };
    let text = message.split('\x1e').find_map(|case| {
        let mut parts = case.rsplit('\x1f');
        parts.next().filter(|_| parts.all(|condition| holds(condition) == Some(true)))
    });
    let mut filled = String::new();
    for letter in text.unwrap_or_default().chars() {
        let is_ungrouped = letter > '\x10';
        match arguments.get((letter as usize).wrapping_sub(if is_ungrouped { 0x11 } else { 1 })) {
            Some(Argument::Words(words)) => filled += &isolated(&words.to_string()),
            Some(Argument::Number(number)) if is_ungrouped => filled += &number.to_string(),
            Some(Argument::Number(number)) => filled += &format::count(*number),
            None => filled.push(letter),
        }
    }
    filled
}
