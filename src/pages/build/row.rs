//! What the rows of a build share.

use leptos::prelude::*;

use crate::format;
use crate::language::say;

pub fn fraction(games: u32, of: u32) -> String {
    format!("{}/{}", format::count(games), format::count(of))
}

/// The most common of several is often that of a minority, so it comes with its games.
pub fn most_common(games: u32, of: u32) -> String {
    say!(most_common, fraction = fraction(games, of))
}

pub fn row(title: &'static str, note: Option<String>, content: AnyView) -> AnyView {
    view! {
        <div role="group" aria-label=title>
            <h3>{title} " " <small>{note}</small></h3>
            {content}
        </div>
    }
    .into_any()
}

/// The names under a row of pictures. They are written out, since a picture may fail and a finger cannot hover.
pub fn caption(names: &[String]) -> impl IntoView + use<> {
    view! { <p class="names">{format::dotted(names.iter().map(|name| Some(name.as_str())))}</p> }
}
