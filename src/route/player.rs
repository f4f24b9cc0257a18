//! The tabs and query of `/players/{id}`.

use dota::Choice;
use dota::ids::AccountId;
use serde::{Deserialize, Serialize};

use super::Sort;
use crate::url::{self, QueryString};
use crate::words::labelled_choice;

labelled_choice!(PlayerTab {
    Overview = "" overview,
    Matches = "matches" matches,
    Heroes = "heroes" heroes,
    Trends = "trends" trends,
    Peers = "peers" peers,
    Records = "records" records,
});

labelled_choice!(PlayerFilter {
    Hero = "hero" hero,
    From = "from" from_date,
    To = "to" to_date,
    Mode = "mode" mode,
    Lobby = "lobby" lobby,
    Side = "side" side,
    Result = "result" result,
    Party = "party" party,
    With = "with" with,
    Against = "against" against,
});

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PlayerQuery {
    /// As written, by [`PlayerFilter`]. What they mean takes the roster and the reader's zone.
    values: [String; PlayerFilter::ALL.len()],
    pub with_turbo: bool,
    pub sort: Option<Sort>,
}

impl PlayerQuery {
    pub fn get(&self, filter: PlayerFilter) -> &str {
        &self.values[filter as usize]
    }

    pub fn with(mut self, filter: PlayerFilter, value: String) -> Self {
        self.values[filter as usize] = value;
        self
    }

    pub fn with_turbo(self, with_turbo: bool) -> Self {
        Self { with_turbo, ..self }
    }

    pub fn sorted(self, sort: Option<Sort>) -> Self {
        Self { sort, ..self }
    }

    pub(super) fn parse(query: &QueryString) -> Self {
        let rest = Self::default().with_turbo(query.is_on("turbo")).sorted(Sort::parse(&query.get("sort")));
        PlayerFilter::all().fold(rest, |parsed, filter| parsed.with(filter, query.get(filter.key())))
    }

    pub(super) fn print(&self, account: AccountId, tab: PlayerTab) -> String {
        let sort = Sort::print(self.sort.as_ref());
        let filters = PlayerFilter::all().map(|filter| (filter.key(), self.get(filter)));
        let pairs: Vec<_> = filters.chain([("turbo", url::flag(self.with_turbo)), ("sort", &sort)]).collect();
        url::print(&["players", &account.to_string(), tab.key()], &pairs)
    }
}
