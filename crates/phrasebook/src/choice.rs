//! A choice between variants, as the checks see it.

use fluent_syntax::ast::{Variant, VariantKey};

use crate::plurals::letter_of;
use crate::variable::Variable;

pub struct Choice {
    pub variable: Variable,
    pub keys: Vec<String>,
    pub default: String,
}

impl Choice {
    pub fn new(variable: Variable, variants: &[Variant<&str>]) -> Self {
        let default = variants.iter().find(|variant| variant.default).map(key_of).unwrap_or_default();
        Self { variable, keys: variants.iter().map(key_of).collect(), default }
    }

    pub fn has(&self, key: &str) -> bool {
        self.keys.iter().any(|own| own == key)
    }

    pub fn is_by_number(&self) -> bool {
        self.keys.iter().all(|key| letter_of(key).is_some() || is_number(key))
    }

    /// Whether it names a plural form, and not only particular numbers and the rest.
    pub fn is_by_form(&self) -> bool {
        self.keys.iter().any(|key| letter_of(key).is_some() && key != "other")
    }

    /// Whether each key is a thing of its own, as a month is, and so is needed in every language.
    pub fn is_list(&self) -> bool {
        !self.is_by_number() || self.keys.iter().all(|key| is_number(key))
    }
}

/// A number is spelt one way, so that `[1.0]` and `[01]` are `[1]`.
pub fn key_of(variant: &Variant<&str>) -> String {
    match variant.key {
        VariantKey::Identifier { name } => name.into(),
        VariantKey::NumberLiteral { value } => value.parse().map_or_else(|_| value.into(), |key: f64| key.to_string()),
    }
}

/// A name starts with a letter.
fn is_number(key: &str) -> bool {
    !key.starts_with(char::is_alphabetic)
}
