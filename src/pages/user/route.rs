use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use super::UserPage;
use crate::language::messages;
use crate::route::{CodeSection, Menu, Page, Route, Url, fill, section};

/// With no name, it is the default user's.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct UserRoute(pub Option<String>);

impl Page for UserRoute {
    const PATH: &str = "/user/{name?}";
    const MENU: Menu = Menu::More(messages::user);
    const SECTION: CodeSection = section!(user, UserRoute);

    fn parse(url: &Url) -> Option<Self> {
        let name = url.segment("name");
        Some(Self((!name.is_empty()).then(|| name.into())))
    }

    fn url(&self) -> String {
        fill(Self::PATH, &[self.0.as_deref().unwrap_or_default()], &[])
    }

    fn identity(&self) -> Self {
        Self(None)
    }

    fn view(self) -> AnyView {
        view! { <UserPage /> }.into_any()
    }
}

impl Route {
    pub fn user(name: Option<String>) -> Self {
        UserRoute(name).into()
    }
}
