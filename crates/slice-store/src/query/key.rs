use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Query;

/// A query's name and argument, as in `todo(7)`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Key(Arc<str>);

impl Key {
    /// The key of `query`.
    ///
    /// # Panics
    /// If the query has no JSON form, as a map whose keys are not text has none.
    pub fn of<Q: Query>(query: &Q) -> Self {
        Self::new(Q::NAME, serde_json::to_string(query))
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
