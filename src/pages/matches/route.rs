use dota::Choice;
use dota::ids::MatchId;
use dota::roster::Roster;
use leptos::prelude::*;
use opendota::files::catalog::Items;
use opendota::matches::MatchById;
use serde::{Deserialize, Serialize};

use super::{MatchPage, tabs};
use crate::route::{CodeSection, Menu, Page, Requests, Route, Url, fill, section};
use crate::words::labelled_choice;

labelled_choice!(#[derive(Default)] MatchTab {
    #[default]
    Overview = "" overview,
    Economy = "economy" economy,
    Builds = "builds" builds,
    Combat = "combat" combat,
    Fights = "fights" fights,
    Vision = "vision" vision,
    Timeline = "timeline" timeline,
});

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct MatchRoute {
    pub id: MatchId,
    pub tab: MatchTab,
}

impl Page for MatchRoute {
    const PATH: &str = "/matches/{id}/{tab?}";
    const MENU: Menu = Menu::Under("/matches");
    const SECTION: CodeSection = section!(matches, MatchRoute);
    const TABS: &[&str] = MatchTab::KEYS;
    const TAB_SECTION: Option<CodeSection> = Some(tabs::TABS);

    fn parse(url: &Url) -> Option<Self> {
        Some(Self { id: url.segment("id").parse().ok()?, tab: MatchTab::from_key(url.segment("tab"))? })
    }

    fn url(&self) -> String {
        fill(Self::PATH, &[&self.id.to_string(), self.tab.key()], &[])
    }

    fn identity(&self) -> Self {
        Self { id: self.id, tab: MatchTab::Overview }
    }

    fn requests(&self, _: &Roster, requests: &mut impl Requests) {
        requests.add(MatchById(self.id));
        if matches!(self.tab, MatchTab::Overview | MatchTab::Builds | MatchTab::Combat) {
            requests.add(Items);
        }
    }

    fn view(self) -> AnyView {
        view! { <MatchPage id=self.id /> }.into_any()
    }
}

impl Route {
    pub fn of_match(id: MatchId) -> Self {
        MatchRoute { id, tab: MatchTab::Overview }.into()
    }
}
