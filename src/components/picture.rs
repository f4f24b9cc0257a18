use dota::hero::Hero;
use dota::ids::HeroId;
use dota::item::Item;
use dota::roster::Roster;
use leptos::prelude::*;

use super::tint::Tint;

#[derive(Clone, Debug, PartialEq)]
pub struct Image {
    url: Option<String>,
    initials: String,
    tint: Option<Tint>,
    class: &'static str,
}

impl Image {
    pub fn new(name: &str, url: Option<&String>) -> Self {
        let mut words =
            name.split([' ', '-', '_', '.']).filter(|word| !word.is_empty() && !matches!(*word, "of" | "the"));
        let mut first = words.next().unwrap_or("?").chars();
        let initial = first.next().map(|letter| letter.to_ascii_uppercase());
        let second = words.next().map_or_else(|| first.next(), |word| word.chars().next());
        Self { url: url.cloned(), initials: initial.into_iter().chain(second).collect(), tint: None, class: "picture" }
    }

    /// Stands in until it is known whose picture it is.
    pub fn unknown() -> Self {
        Self::new("?", None)
    }

    pub fn icon(hero: &Hero) -> Self {
        Self { tint: hero.attribute.map(Tint::Attribute), ..Self::new(&hero.name, hero.icon.as_ref()) }
    }

    pub fn icon_by_id(roster: &Roster, id: Option<HeroId>) -> Self {
        id.and_then(|id| roster.by_id(id)).map_or_else(Self::unknown, |entry| Self::icon(&entry.hero))
    }

    pub fn portrait(hero: &Hero) -> Self {
        Self { url: hero.portrait.clone(), class: "picture portrait", ..Self::icon(hero) }
    }

    /// `None` is one that the catalog lacks.
    pub fn item(item: Option<&Item>) -> Self {
        item.map_or_else(Self::unknown, |item| Self::new(&item.name, item.picture.as_ref())).wide()
    }

    /// In the shape of an item's.
    pub fn wide(self) -> Self {
        Self { class: "picture item", ..self }
    }
}

/// A picture over initials, which stand in until it loads and if it never does. `web/pictures.ts` tells which.
#[component]
pub fn Picture(
    image: Image,
    /// Only where no name stands beside it.
    #[prop(optional, into)]
    name: Option<String>,
) -> impl IntoView {
    let Image { url, initials, tint, class } = image;
    view! {
        <span
            class=class
            data-tint=tint.map(Tint::key)
            data-initials=initials
            role=name.is_some().then_some("img")
            aria-hidden=name.is_none().then_some("true")
            title=name.clone()
        >
            {url.map(|url| view! { <img alt="" loading="lazy" src=url /> })}
        </span>
    }
}
