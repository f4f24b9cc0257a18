use serde::{Deserialize, Serialize};

use crate::url::{self, QueryString, flag};

/// As it is written. The page works out what it means, which takes the heroes' names.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct DraftQuery {
    /// Allies, enemies and bans, each with commas between.
    pub parts: [String; 3],
    pub scope: String,
    pub pool: String,
    /// Only the heroes that "This is me" plays.
    pub only_mine: bool,
}

impl DraftQuery {
    pub(super) fn parse(query: &QueryString) -> Self {
        let parts = [query.get("allies"), query.get("enemies"), query.get("bans")];
        Self { parts, scope: query.get("scope"), pool: query.get("pool"), only_mine: query.is_on("mine") }
    }

    pub(super) fn print(&self) -> String {
        let Self { parts: [allies, enemies, bans], scope, pool, only_mine } = self;
        let mine = flag(*only_mine);
        url::print(
            &["draft"],
            &[
                ("allies", allies),
                ("enemies", enemies),
                ("bans", bans),
                ("scope", scope),
                ("pool", pool),
                ("mine", mine),
            ],
        )
    }
}
