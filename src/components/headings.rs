//! What stands over a page and over its parts.

use leptos::prelude::*;

use super::freshness::Freshness;
use super::picture::{Image, Picture};
use crate::bidi::isolated;
use crate::language::say;

/// The page's heading, which is also its title.
#[component]
pub fn Heading(#[prop(into)] title: Signal<String>, #[prop(optional)] lang: Option<&'static str>) -> impl IntoView {
    let title = Signal::derive(move || isolated(&title.read()).into_owned());
    Effect::new(move || document().set_title(&format!("{} · Herodex", title.read())));
    view! { <h1 lang=lang>{title}</h1> }
}

#[component]
pub fn PageHead(#[prop(into)] title: Signal<String>, #[prop(optional)] children: Option<Children>) -> impl IntoView {
    view! {
        <div class="page-head">
            <Heading title />
            {children.map(|children| children())}
            <Freshness />
        </div>
    }
}

/// The head of a hero's, team's or player's page. Its children are its actions.
#[component]
pub fn ProfileHead(
    #[prop(into)] image: Signal<Image>,
    #[prop(into)] title: Signal<String>,
    #[prop(into)] subtitle: Signal<String>,
    #[prop(optional)] title_lang: Option<&'static str>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    view! {
        <div class="profile">
            {move || view! { <Picture image=image.get() /> }}
            <div class="titles">
                <Heading title nostrip:lang=title_lang />
                <p class="note">{subtitle}</p>
            </div>
            <div class="profile-actions">
                {children.map(|children| children())}
                <Freshness />
            </div>
        </div>
    }
}

#[component]
pub fn Section(
    #[prop(into)] title: String,
    /// A caveat of one short line. More goes into a [`Method`].
    #[prop(optional, into)]
    note: Option<String>,
    /// The tab above has named it already, so only a screen reader gets the title.
    #[prop(optional)]
    is_tab: bool,
    children: Children,
) -> impl IntoView {
    view! {
        <section>
            <h2 class=is_tab.then_some("visually-hidden")>{title}</h2>
            {note.map(|note| view! { <p class="note">{note}</p> })}
            {children()}
        </section>
    }
}

#[component]
pub fn Method(children: Children) -> impl IntoView {
    view! {
        <details class="method">
            <summary>{say!(how_this_is_counted)}</summary>
            <p>{children()}</p>
        </details>
    }
}
