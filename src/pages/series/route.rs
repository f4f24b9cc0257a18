use dota::ids::LeagueId;
use dota::roster::Roster;
use leptos::prelude::*;
use opendota::leagues::{LeagueById, MatchesOfLeague, ProMatches, TeamsOfLeague};
use serde::{Deserialize, Serialize};

use super::{LeaguePage, MatchesPage};
use crate::language::messages;
use crate::route::{CodeSection, Menu, Page, Requests, Route, Url, fill, section};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct MatchesRoute;

impl Page for MatchesRoute {
    const PATH: &str = "/matches";
    const MENU: Menu = Menu::Main(messages::matches);
    const SECTION: CodeSection = section!(series, MatchesRoute);

    fn parse(_: &Url) -> Option<Self> {
        Some(Self)
    }

    fn requests(&self, _: &Roster, requests: &mut impl Requests) {
        requests.add(ProMatches { before: None });
    }

    fn view(self) -> AnyView {
        view! { <MatchesPage /> }.into_any()
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct LeagueRoute(pub LeagueId);

impl Page for LeagueRoute {
    const PATH: &str = "/leagues/{id}";
    const MENU: Menu = Menu::Under("/matches");
    const SECTION: CodeSection = section!(series, LeagueRoute);

    fn parse(url: &Url) -> Option<Self> {
        url.segment("id").parse().ok().map(Self)
    }

    fn url(&self) -> String {
        fill(Self::PATH, &[&self.0.to_string()], &[])
    }

    fn requests(&self, _: &Roster, requests: &mut impl Requests) {
        requests.add(LeagueById(self.0));
        requests.add(MatchesOfLeague(self.0));
        requests.add(TeamsOfLeague(self.0));
    }

    fn view(self) -> AnyView {
        view! { <LeaguePage id=self.0 /> }.into_any()
    }
}

impl Route {
    pub fn league(id: LeagueId) -> Self {
        LeagueRoute(id).into()
    }
}
