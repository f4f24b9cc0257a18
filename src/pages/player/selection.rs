//! The games that the address selects, which every tab shows.

use dota::Choice;
use dota::dates::parse_date;
use dota::history::Game;
use dota::history::filter::Filter;
use dota::ids::AccountId;
use dota::player::Rank;
use dota::roster::Roster;
use dota::scope::Scope;
use leptos::prelude::*;
use opendota::history::{HistoryOf, MeetingsOf};
use opendota::players::ProfileOf;
use slice_store::{Shared, use_memo};

use super::{PlayerFilter, PlayerQuery, PlayerRoute, PlayerTab};
use crate::components::clock::local_midnight;
use crate::components::table::Sheet;
use crate::pages::glossary::use_hero_glossary;
use crate::pages::hooks::{Api, Navigator, use_address, use_api, use_api_if, use_navigator, use_roster};
use crate::route::Ignored;
use crate::words::labelled_choice;

labelled_choice!(Outcome {
    Win = "win" win,
    Loss = "loss" loss,
});

#[derive(Clone, Copy)]
pub struct Selection {
    pub account: AccountId,
    pub player: Api<ProfileOf>,
    pub history: Api<HistoryOf>,
    /// The ally and the enemy that are asked for.
    pub company: Memo<(Option<AccountId>, Option<AccountId>)>,
    pub meetings: Api<MeetingsOf>,
    pub tab: Memo<PlayerTab>,
    pub query: Memo<PlayerQuery>,
    pub filter: Memo<Filter>,
    /// The history, or the part of it that had the ally or enemy asked for.
    pub candidates: Memo<Option<Shared<Vec<Game>>>>,
    /// Those of them that pass the filter, once they are here.
    pub games: Memo<Option<Shared<Vec<Game>>>>,
    navigator: Navigator,
}

impl Selection {
    pub fn new(account: AccountId, player: Api<ProfileOf>) -> Self {
        let roster = use_roster();
        let history = use_api(move || HistoryOf(account));
        let tab = use_address(|route: &PlayerRoute| route.tab);
        let query = use_address(|route: &PlayerRoute| route.query.clone());
        use_hero_glossary(move || !query.read().get(PlayerFilter::Hero).is_ascii());
        let filter = use_memo(move || filter_of(&query.read(), &roster.read()));
        let company = use_memo(move || filter.with(|filter| (filter.with, filter.against)));
        let meetings = use_api_if(move || {
            let (with, against) = company.get();
            with.or(against).map(|_| MeetingsOf { account, with, against })
        });
        let candidates = use_memo(move || {
            let history = history.data()?;
            if company.get() == (None, None) {
                return Some(history);
            }
            let met = meetings.data()?;
            Some(Shared::new(history.iter().copied().filter(|game| met.binary_search(&game.id).is_ok()).collect()))
        });
        let games = use_memo(move || {
            let filter = filter.get();
            Some(Shared::new(candidates.get()?.iter().copied().filter(|game| filter.accepts(game)).collect()))
        });
        Self {
            account,
            player,
            history,
            company,
            meetings,
            tab,
            query,
            filter,
            candidates,
            games,
            navigator: use_navigator(),
        }
    }

    pub fn choose(self, change: impl FnOnce(PlayerQuery) -> PlayerQuery) {
        self.navigator.push(PlayerRoute {
            account: self.account,
            tab: self.tab.get(),
            query: change(self.query.get()),
        });
    }

    /// Whether the overview should ask the server for its own sums, which come sooner than a long history.
    pub fn wants_shortcut(self) -> bool {
        self.tab.get() == PlayerTab::Overview && self.games.read().is_none() && !self.filter.read().is_narrowed()
    }

    /// Whether win rates and streaks mean anything.
    pub fn has_both_results(self) -> bool {
        self.filter.read().has_both_results()
    }

    pub fn bracket(self) -> Scope {
        self.player.data().and_then(|player| player.rank).map(Rank::bracket).unwrap_or_default()
    }

    /// An empty sheet until the history is here.
    pub fn sheet(
        self,
        build: impl Fn(Shared<Vec<Game>>) -> Shared<Sheet> + Send + Sync + 'static,
    ) -> Memo<Shared<Sheet>> {
        use_memo(move || self.games.get().map(&build).unwrap_or_default())
    }
}

pub fn filter_of(query: &PlayerQuery, roster: &Roster) -> Filter {
    let number = |filter| query.get(filter).trim().parse().ok();
    let account = |filter| query.get(filter).trim().parse().ok();
    let date = |filter| parse_date(query.get(filter));
    Filter {
        hero: roster.find(query.get(PlayerFilter::Hero)).map(|entry| entry.hero.id),
        from: date(PlayerFilter::From).map(local_midnight),
        until: date(PlayerFilter::To).map(|last| last.next_day().map_or(i64::MAX, local_midnight)),
        mode: number(PlayerFilter::Mode),
        lobby: number(PlayerFilter::Lobby),
        side: Choice::from_key(query.get(PlayerFilter::Side)),
        won: Outcome::from_key(query.get(PlayerFilter::Result)).map(|outcome| outcome == Outcome::Win),
        party: number(PlayerFilter::Party),
        with: account(PlayerFilter::With),
        against: account(PlayerFilter::Against),
        with_turbo: query.with_turbo,
    }
}

/// The filters that are written in the address, but select nothing in particular.
pub fn ignored(query: &PlayerQuery, roster: &Roster) -> Vec<Ignored> {
    let means_nothing = |(filter, value): &(PlayerFilter, &str)| {
        !value.is_empty() && !filter_of(&PlayerQuery::default().with(*filter, (*value).into()), roster).is_narrowed()
    };
    let written = PlayerFilter::all().map(|filter| (filter, query.get(filter)));
    written
        .filter(means_nothing)
        .map(|(filter, value)| Ignored { name: filter.key().into(), value: value.into() })
        .collect()
}
