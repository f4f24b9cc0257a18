//! A language's plural rules for whole numbers, from CLDR.

use icu_locale_core::Locale;
use icu_plurals::{PluralCategory, PluralRules};

/// Each form with the letter that stands for it in a table.
pub const FORMS: [(&str, char, PluralCategory); 6] = [
    ("zero", 'z', PluralCategory::Zero),
    ("one", 'o', PluralCategory::One),
    ("two", 't', PluralCategory::Two),
    ("few", 'f', PluralCategory::Few),
    ("many", 'm', PluralCategory::Many),
    ("other", 'x', PluralCategory::Other),
];

/// The forms of 0 to 199, a letter each. Beyond that they go by the last two digits, as 100 to 199 do.
pub struct Plurals {
    pub cardinal: String,
    pub ordinal: String,
}

impl Plurals {
    pub fn of(locale: &Locale) -> Option<Self> {
        let letters = |rules: PluralRules| {
            let form = |number: u32| FORMS.iter().find(|(.., form)| *form == rules.category_for(number));
            (0..200).filter_map(form).map(|(_, letter, _)| letter).collect()
        };
        Some(Self {
            cardinal: letters(PluralRules::try_new_cardinal(locale.into()).ok()?),
            ordinal: letters(PluralRules::try_new_ordinal(locale.into()).ok()?),
        })
    }

    pub fn forms(&self, is_ordinal: bool) -> impl Iterator<Item = &'static str> {
        let letters = if is_ordinal { &self.ordinal } else { &self.cardinal };
        FORMS.iter().filter(|(_, letter, _)| letters.contains(*letter)).map(|(name, ..)| *name)
    }
}

pub fn letter_of(form: &str) -> Option<char> {
    FORMS.iter().find(|(name, ..)| *name == form).map(|(_, letter, _)| *letter)
}
