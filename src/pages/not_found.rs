use leptos::prelude::*;

use crate::components::headings::Heading;
use crate::language::say;
use crate::route::Route;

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
pub fn UnknownUrl(url: String) -> impl IntoView {
    let (title, explanation) = if url.starts_with("/players/") && url.matches('/').count() == 2 {
        (say!(player_not_found), say!(not_an_account).into())
    } else if url.starts_with("/matches/") && url.matches('/').count() == 2 {
        (say!(match_not_found), say!(not_a_match).into())
    } else {
        (say!(page_not_found), say!(nothing_at_url, url))
    };
    view! { <NotFound title explanation /> }
}
