//! Matching what people type against names. Heroes, items, stats and teams all go through [`search`].

mod fit;
mod glossary;
mod heroes;
mod layouts;
mod searchable;

use std::cmp::Reverse;

pub use fit::NameMatch;
pub use glossary::Glossary;
use searchable::Phrase;
pub use searchable::{NameKind, Searchable};

/// A position in a list of names, and how well the name fits.
pub type Found = (usize, NameMatch);

/// The names that match `text`: best fit first, otherwise in the order given.
pub fn search(names: &[Searchable], text: &str) -> Vec<Found> {
    let hits_of = |text: &str| -> Vec<Found> {
        let query = Phrase::of_query(text);
        names.iter().enumerate().filter_map(|(position, name)| Some((position, name.fit(&query)?))).collect()
    };
    let mut hits = hits_of(text);
    let best = hits.iter().map(|(_, fit)| *fit).max();
    if best > Some(NameMatch::Pinyin) {
        // They would trail nearly every English search.
        hits.retain(|(_, fit)| *fit != NameMatch::PinyinStart);
    }
    if let Some((ceiling, retyped)) =
        trust_in_other_layout(text, best).and_then(|trust| Some((trust, layouts::retyped(text)?)))
    {
        let mut others = hits_of(&retyped);
        others.retain(|(_, fit)| best.is_none() || fit.is_whole());
        // The punctuation was letters, so what fits without it is chance.
        if !others.is_empty() && layouts::has_letter_key(text) {
            hits.clear();
        }
        hits.extend(others.into_iter().map(|(position, fit)| (position, fit.min(ceiling))));
    }
    hits.sort_unstable_by_key(|&(position, fit)| (Reverse(fit), position));
    let mut is_listed = vec![false; names.len()];
    hits.retain(|(position, _)| !std::mem::replace(&mut is_listed[*position], true));
    hits
}

/// The most that a match on the other keyboard layout counts for, given the `best` one of the text as it stands.
fn trust_in_other_layout(text: &str, best: Option<NameMatch>) -> Option<NameMatch> {
    match best {
        // `lr` is 狼人 as much as it is дк.
        Some(NameMatch::Pinyin | NameMatch::NicknamePinyin) => Some(NameMatch::NicknamePinyin),
        // `,r,` is бкб, though it also starts Radiance.
        Some(best) if best.is_whole() || !(best.is_loose() || layouts::has_letter_key(text)) => None,
        _ => Some(NameMatch::Exact),
    }
}
