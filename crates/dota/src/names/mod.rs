//! Matching what people type against names. Heroes, items, stats and teams all go through [`search`].

mod fit;
mod heroes;
mod layouts;
mod searchable;

use std::cmp::Reverse;

pub use fit::NameMatch;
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
    // `,r,` is бкб, though it also starts Radiance.
    if best.is_none_or(|best| best.is_loose() || (!best.is_whole() && layouts::has_letter_key(text))) {
        hits.extend(hits_of(&layouts::retyped(text)).into_iter().filter(|(_, fit)| best.is_none() || fit.is_whole()));
    }
    hits.sort_unstable_by_key(|&(position, fit)| (Reverse(fit), position));
    let mut is_listed = vec![false; names.len()];
    hits.retain(|(position, _)| !std::mem::replace(&mut is_listed[*position], true));
    hits
}
