use leptos::prelude::*;

use crate::browser::dom;
use crate::dota::Choice;
use crate::dota::hero::Hero;

/// A picture over initials, which stand in until it loads and if it never does.
#[derive(Clone, Debug, PartialEq)]
pub struct Picture {
    url: Option<String>,
    initials: String,
    tint: &'static str,
}

impl Picture {
    pub fn new(name: &str, url: Option<&String>) -> Self {
        let mut words =
            name.split([' ', '-', '_', '.']).filter(|word| !word.is_empty() && !matches!(*word, "of" | "the"));
        let mut first = words.next().unwrap_or("?").chars();
        let initial = first.next().map(|letter| letter.to_ascii_uppercase());
        let second = words.next().map_or_else(|| first.next(), |word| word.chars().next());
        Self { url: url.cloned(), initials: initial.into_iter().chain(second).collect(), tint: "" }
    }

    pub fn icon(hero: &Hero) -> Self {
        Self { tint: hero.attribute.map_or("", Choice::key), ..Self::new(&hero.name, hero.icon.as_ref()) }
    }

    pub fn portrait(hero: &Hero) -> Self {
        Self { url: hero.portrait.clone(), ..Self::icon(hero) }
    }

    /// It is decoration: the name always stands beside it.
    pub fn view(self) -> AnyView {
        let Self { url, initials, tint } = self;
        view! {
            <span class="picture" data-tint=tint data-initials=initials aria-hidden="true">
                {url.map(|url| view! { <img alt="" loading="lazy" src=url /> })}
            </span>
        }
        .into_any()
    }
}

/// Marks each picture as loaded or failed. Two listeners serve every row of every table.
pub fn reveal_loaded_pictures() {
    for outcome in ["load", "error"] {
        let mark = move |event| {
            drop(dom::closest(&event, ".picture").map(|picture| picture.set_attribute("data-outcome", outcome)));
        };
        dom::listen(&document(), outcome, Box::new(mark));
    }
}
