use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Query;

/// The name and argument of a query or a mutation, as in `todo(7)`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Key(Arc<str>);

impl Key {
    /// The key of `query`, from its name and its [`argument_key`](Query::argument_key).
    ///
    /// # Panics
    /// If that fails.
    #[track_caller]
    pub fn of<Q: Query>(query: &Q) -> Self {
        Self::new(Q::NAME, query.argument_key())
    }

    #[track_caller]
    pub(crate) fn new(name: &str, argument: serde_json::Result<String>) -> Self {
        match argument {
            Ok(argument) => Self(format!("{name}({argument})").into()),
            Err(error) => panic!("the argument of `{name}` must serialise as JSON: {error}"),
        }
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
