use std::collections::HashSet;
use std::iter::successors;

use super::{Key, Query, Value};

/// A query for one page of a list. Each page is cached by itself, and `use_pages` appends them.
pub trait Paged: Query {
    /// The query for the page after this one, unless `page` is the last.
    fn next(&self, page: &Self::Data) -> Option<Self>;
}

/// The pages of a list, up to the first that has no `data`. A cursor that leads back ends the list.
pub(crate) fn chain<Q: Paged>(first: Q, data: impl Fn(&Key) -> Option<Value>) -> impl Iterator<Item = (Key, Q)> {
    let keyed = |page| (Key::of(&page), page);
    let mut seen = HashSet::new();
    let next = move |(key, page): &(Key, Q)| page.next(&*data(key)?.data::<Q>()?).map(keyed);
    successors(Some(keyed(first)), next).take_while(move |(key, _)| seen.insert(key.clone()))
}
