use leptos::prelude::*;

use crate::components::headings::Heading;
use crate::route::Route;

#[component]
pub fn NotFound(title: &'static str, #[prop(into)] explanation: String) -> impl IntoView {
    view! {
        <div class="not-found">
            <Heading title />
            <p>{explanation}</p>
            <div class="actions">
                <a class="button primary" href=Route::heroes().href()>
                    "All heroes"
                </a>
                <a class="button" href=Route::teams().href()>
                    "All teams"
                </a>
            </div>
        </div>
    }
}

#[component]
pub fn UnknownUrl(url: String) -> impl IntoView {
    let (title, explanation) = if url.starts_with("/players/") && url.matches('/').count() == 2 {
        let advice = "Search for the player’s name, or paste a profile link into the search box.";
        ("Player not found", format!("That is not an account id or a 64-bit Steam id. {advice}"))
    } else if url.starts_with("/matches/") && url.matches('/').count() == 2 {
        ("Match not found", "A match id is a number. Paste one, or a match link, into the search box.".into())
    } else {
        ("Page not found", format!("There is nothing at {url}."))
    };
    view! { <NotFound title explanation /> }
}
