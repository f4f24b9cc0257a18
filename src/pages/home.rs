//! `/`, which the store redirects to the heroes list.

use dota::roster::Roster;
use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use super::heroes::HeroesRoute;
use crate::route::{CodeSection, Menu, Page, Requests, Url, section};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct HomeRoute;

impl Page for HomeRoute {
    const PATH: &str = "/";
    const MENU: Menu = Menu::Absent;
    const SECTION: CodeSection = section!(HomeRoute);

    fn parse(_: &Url) -> Option<Self> {
        Some(Self)
    }

    fn url(&self) -> String {
        Self::PATH.into()
    }

    fn requests(&self, roster: &Roster, requests: &mut impl Requests) {
        HeroesRoute::default().requests(roster, requests);
    }

    fn view(self) -> AnyView {
        ().into_any()
    }
}
