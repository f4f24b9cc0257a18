use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Query, canonical};

/// A query's name and argument, as in `todo(7)`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Key(Arc<str>);

impl Key {
    /// The key of `query`. The order of a map or a `HashSet` in it plays no part.
    ///
    /// # Panics
    /// If the query's `Serialize` fails.
    pub fn of<Q: Query>(query: &Q) -> Self {
        Self::new(Q::NAME, canonical::json(query))
    }

    fn new(name: &str, argument: serde_json::Result<String>) -> Self {
        let argument = argument.unwrap_or_else(|error| panic!("the query `{name}` must serialise as JSON: {error}"));
        Self(format!("{name}({argument})").into())
    }

    /// The query's [`NAME`](Query::NAME).
    #[must_use]
    pub fn name(&self) -> &str {
        self.0.split('(').next().unwrap_or_default()
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// The keys, lowest number first.
pub(super) fn in_order(mut numbered: Vec<(u64, Key)>) -> impl Iterator<Item = Key> {
    numbered.sort_unstable_by_key(|(number, _)| *number);
    numbered.into_iter().map(|(_, key)| key)
}
