use dota::Choice;
use dota::ids::AccountId;
use dota::roster::Roster;
use dota::steam::{self, Lookup};
use leptos::prelude::*;
use opendota::hero_stats::HeroStats;
use opendota::history::{HistoryOf, RecentMatchesOf};
use opendota::medals::{AllMedals, MedalsOf};
use opendota::peers::PeersOf;
use opendota::players::{HeroesPlayedBy, ProfileOf, RecordOf};
use serde::{Deserialize, Serialize};

use super::PlayerPage;
use super::selection::filter_of;
use crate::route::{CodeSection, Menu, Page, Requests, Route, Sort, Url, fill, flag, section};
use crate::words::labelled_choice;

labelled_choice!(#[derive(Default)] PlayerTab {
    #[default]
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
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PlayerRoute {
    pub account: AccountId,
    pub tab: PlayerTab,
    pub query: PlayerQuery,
}

impl Page for PlayerRoute {
    const PATH: &str = "/players/{id}/{tab?}";
    const MENU: Menu = Menu::Absent;
    const SECTION: CodeSection = section!(player, PlayerRoute);
    const TABS: &[&str] = PlayerTab::KEYS;
    const QUERIES: &[&str] = &["turbo=1", "result=win"];

    fn parse(url: &Url) -> Option<Self> {
        let Lookup::Account(account) = steam::lookup(url.segment("id"))? else { return None };
        let unfiltered =
            PlayerQuery::default().with_turbo(url.is_on("turbo")).sorted(Sort::parse(&url.parameter("sort")));
        let query =
            PlayerFilter::all().fold(unfiltered, |query, filter| query.with(filter, url.parameter(filter.key())));
        Some(Self { account, tab: PlayerTab::from_key(url.segment("tab"))?, query })
    }

    fn url(&self) -> String {
        let sort = Sort::print(self.query.sort.as_ref());
        let filters = PlayerFilter::all().map(|filter| (filter.key(), self.query.get(filter)));
        let parameters: Vec<_> = filters.chain([("turbo", flag(self.query.with_turbo)), ("sort", &sort)]).collect();
        fill(Self::PATH, &[&self.account.to_string(), self.tab.key()], &parameters)
    }

    fn identity(&self) -> Self {
        Self { account: self.account, ..Self::default() }
    }

    fn requests(&self, roster: &Roster, requests: &mut impl Requests) {
        let Self { account, tab, ref query } = *self;
        let filter = filter_of(query, roster);
        requests.add(ProfileOf(account));
        requests.add(HistoryOf(account));
        match tab {
            PlayerTab::Overview => {
                if !filter.is_narrowed() {
                    requests.add(RecentMatchesOf(account));
                }
                // These two only stand in for the history until it has come.
                if !filter.is_narrowed() && !requests.holds(HistoryOf(account)) {
                    requests.add(RecordOf { account, with_turbo: filter.with_turbo });
                    requests.add(HeroesPlayedBy { account, with_turbo: filter.with_turbo });
                }
                requests.add(MedalsOf(account));
                requests.add(AllMedals);
                requests.add(HeroStats);
            }
            PlayerTab::Heroes => requests.add(HeroStats),
            PlayerTab::Peers => requests.add(PeersOf::new(account, &filter)),
            PlayerTab::Matches | PlayerTab::Trends | PlayerTab::Records => {}
        }
    }

    fn view(self) -> AnyView {
        view! { <PlayerPage account=self.account /> }.into_any()
    }
}

impl Route {
    pub fn player(account: AccountId) -> Self {
        PlayerRoute { account, ..PlayerRoute::default() }.into()
    }
}
