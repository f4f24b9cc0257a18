use dota::roster::Roster;
use leptos::prelude::*;
use opendota::teams::TeamsByRating;
use serde::{Deserialize, Serialize};

use super::TeamsPage;
use crate::language::messages;
use crate::route::{CodeSection, Menu, Page, Requests, Route, Sort, Url, fill, flag, section};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TeamsRoute {
    pub text: String,
    pub sort: Option<Sort>,
    pub with_idle: bool,
}

impl Page for TeamsRoute {
    const PATH: &str = "/teams";
    const MENU: Menu = Menu::More(messages::teams);
    const SECTION: CodeSection = section!(teams, TeamsRoute);

    fn parse(url: &Url) -> Option<Self> {
        Some(Self { text: url.parameter("q"), sort: Sort::parse(&url.parameter("sort")), with_idle: url.is_on("all") })
    }

    fn url(&self) -> String {
        let sort = Sort::print(self.sort.as_ref());
        fill(Self::PATH, &[], &[("q", &self.text), ("sort", &sort), ("all", flag(self.with_idle))])
    }

    fn identity(&self) -> Self {
        Self::default()
    }

    fn requests(&self, _: &Roster, requests: &mut impl Requests) {
        requests.add(TeamsByRating(0));
    }

    fn view(self) -> AnyView {
        view! { <TeamsPage /> }.into_any()
    }
}

impl Route {
    pub fn teams() -> Self {
        TeamsRoute::default().into()
    }
}
