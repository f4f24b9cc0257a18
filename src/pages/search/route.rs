use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use super::SearchPage;
use crate::route::{CodeSection, Menu, Page, Url, fill, section};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SearchRoute(pub String);

impl Page for SearchRoute {
    const PATH: &str = "/search";
    const MENU: Menu = Menu::Absent;
    const SECTION: CodeSection = section!(search, SearchRoute);

    fn parse(url: &Url) -> Option<Self> {
        Some(Self(url.parameter("q")))
    }

    fn url(&self) -> String {
        fill(Self::PATH, &[], &[("q", &self.0)])
    }

    fn view(self) -> AnyView {
        view! { <SearchPage text=self.0 /> }.into_any()
    }
}
