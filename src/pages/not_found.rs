use leptos::prelude::*;
use serde::{Deserialize, Serialize};

use crate::components::headings::Heading;
use crate::language::say;
use crate::route::{CodeSection, Menu, Page, Route, Url, section};

/// Any address that no other page knows.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct NotFoundRoute(pub String);

impl Page for NotFoundRoute {
    const PATH: &str = "";
    const MENU: Menu = Menu::Absent;
    const SECTION: CodeSection = section!(search, NotFoundRoute);

    fn parse(_: &Url) -> Option<Self> {
        None
    }

    fn url(&self) -> String {
        self.0.clone()
    }

    fn view(self) -> AnyView {
        view! { <UnknownUrl url=self.0 /> }.into_any()
    }
}

#[component]
pub fn NotFound(
    title: &'static str,
    #[prop(into)] explanation: String,
    /// The second link's label and place.
    #[prop(default = (say!(all_teams), Route::teams()))]
    way_on: (&'static str, Route),
) -> impl IntoView {
    view! {
        <div class="not-found">
            <Heading title />
            <p>{explanation}</p>
            <div class="actions">
                <a class="button primary" href=Route::heroes().href()>
                    {say!(all_heroes)}
                </a>
                <a class="button" href=way_on.1.href()>
                    {way_on.0}
                </a>
            </div>
        </div>
    }
}

#[component]
fn UnknownUrl(url: String) -> impl IntoView {
    let (title, explanation) = if url.starts_with("/players/") && url.matches('/').count() == 2 {
        (say!(player_not_found), say!(not_an_account).into())
    } else if url.starts_with("/matches/") && url.matches('/').count() == 2 {
        (say!(match_not_found), say!(not_a_match).into())
    } else {
        (say!(page_not_found), say!(nothing_at_url, url))
    };
    view! { <NotFound title explanation /> }
}
