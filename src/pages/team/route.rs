use dota::ids::TeamId;
use dota::roster::Roster;
use leptos::prelude::*;
use opendota::teams::{HeroesOfTeam, MatchesOfTeam, MembersOf, TeamById};
use serde::{Deserialize, Serialize};

use super::TeamPage;
use crate::route::{CodeSection, Menu, Page, Requests, Route, Url, fill, section};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TeamRoute {
    pub id: TeamId,
    pub versus: Option<TeamId>,
    /// Of its matches, counted from 1.
    pub page: u32,
}

impl Page for TeamRoute {
    const PATH: &str = "/teams/{id}";
    const MENU: Menu = Menu::Under("/teams");
    const SECTION: CodeSection = section!(teams, TeamRoute);

    fn parse(url: &Url) -> Option<Self> {
        Some(Self {
            id: url.segment("id").parse().ok()?,
            versus: url.parameter("vs").parse().ok(),
            page: url.parameter("page").parse().unwrap_or(1).max(1),
        })
    }

    fn url(&self) -> String {
        let versus = self.versus.map(|team| team.to_string()).unwrap_or_default();
        let page = if self.page > 1 { self.page.to_string() } else { String::new() };
        fill(Self::PATH, &[&self.id.to_string()], &[("vs", &versus), ("page", &page)])
    }

    fn identity(&self) -> Self {
        Self { id: self.id, versus: None, page: 1 }
    }

    fn requests(&self, _: &Roster, requests: &mut impl Requests) {
        requests.add(TeamById(self.id));
        requests.add(MembersOf(self.id));
        requests.add(HeroesOfTeam(self.id));
        requests.add(MatchesOfTeam(self.id));
    }

    fn view(self) -> AnyView {
        view! { <TeamPage id=self.id /> }.into_any()
    }
}

impl Route {
    pub fn team(id: TeamId) -> Self {
        TeamRoute { id, versus: None, page: 1 }.into()
    }
}
