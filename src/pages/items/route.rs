use dota::item::Item;
use dota::roster::Roster;
use leptos::prelude::*;
use opendota::files::catalog::ShopItems;
use serde::{Deserialize, Serialize};

use super::item::ItemPage;
use super::shop::ShopPage;
use crate::language::messages;
use crate::route::{CodeSection, Menu, Page, Requests, Route, Url, fill, section};

/// With the text that is searched for.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ShopRoute(pub String);

impl Page for ShopRoute {
    const PATH: &str = "/items";
    const MENU: Menu = Menu::Main(messages::items);
    const SECTION: CodeSection = section!(reference, ShopRoute);

    fn parse(url: &Url) -> Option<Self> {
        Some(Self(url.parameter("q")))
    }

    fn url(&self) -> String {
        fill(Self::PATH, &[], &[("q", &self.0)])
    }

    fn identity(&self) -> Self {
        Self::default()
    }

    fn requests(&self, _: &Roster, requests: &mut impl Requests) {
        requests.add(ShopItems);
    }

    fn view(self) -> AnyView {
        view! { <ShopPage /> }.into_any()
    }
}

/// With a slug, an internal name or an id.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ItemRoute(pub String);

impl Page for ItemRoute {
    const PATH: &str = "/items/{item}";
    const MENU: Menu = Menu::Under("/items");
    const SECTION: CodeSection = section!(reference, ItemRoute);

    fn parse(url: &Url) -> Option<Self> {
        Some(Self(url.segment("item").into()))
    }

    fn url(&self) -> String {
        fill(Self::PATH, &[&self.0], &[])
    }

    fn requests(&self, _: &Roster, requests: &mut impl Requests) {
        requests.add(ShopItems);
    }

    fn view(self) -> AnyView {
        view! { <ItemPage key=self.0 /> }.into_any()
    }
}

impl Route {
    pub fn item(item: &Item) -> Self {
        Self::item_by_slug(item.slug.clone())
    }

    pub fn item_by_slug(slug: String) -> Self {
        ItemRoute(slug).into()
    }
}
