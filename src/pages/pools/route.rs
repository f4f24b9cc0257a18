use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use super::PoolsPage;
use crate::language::messages;
use crate::route::{CodeSection, Menu, Page, Url, section};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PoolsRoute;

impl Page for PoolsRoute {
    const PATH: &str = "/pools";
    const MENU: Menu = Menu::More(messages::pools);
    const SECTION: CodeSection = section!(pools, PoolsRoute);

    fn parse(_: &Url) -> Option<Self> {
        Some(Self)
    }

    fn view(self) -> AnyView {
        view! { <PoolsPage /> }.into_any()
    }
}
