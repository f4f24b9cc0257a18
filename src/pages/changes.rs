//! Patch notes as a patch, a hero and an item all show them.

use dota::dates::parse_date;
use dota::notes::{Block, Changes, Release};
use leptos::prelude::*;
use opendota::files::catalog::Skills;
use opendota::files::notes::ChangesTo;

use super::hooks::{Api, use_api_if};
use crate::browser::dom;
use crate::components::loading::{Loading, subject};
use crate::format;
use crate::language::{self, say};
use crate::pages::patch::PatchRoute;
use crate::route::Route;

/// Draws notes. They are in English, but abilities are called as in the reader's game.
#[derive(Clone, Copy)]
pub struct NotesRenderer(Api<Skills>);

pub fn use_notes_renderer() -> NotesRenderer {
    dom::add_style("changes", include_str!("../../style/changes.css"));
    NotesRenderer(use_api_if(|| (!language::is_english()).then_some(Skills)))
}

impl NotesRenderer {
    /// One owner's notes, or one patch's, beside its name.
    pub fn row(self, name: AnyView, blocks: &[Block]) -> impl IntoView + use<> {
        self.headed(Some(view! { <h3>{name}</h3> }.into_any()), blocks)
    }

    /// Notes under Valve's own headings.
    pub fn rows(self, blocks: &[Block]) -> impl IntoView + use<> {
        let row = |group: &[Block]| {
            self.headed(group[0].title.clone().map(|title| view! { <h3 lang="en">{title}</h3> }.into_any()), group)
        };
        blocks.chunk_by(|_, next| next.title.is_none()).map(row).collect_view()
    }

    fn headed(self, heading: Option<AnyView>, blocks: &[Block]) -> impl IntoView + use<> {
        view! {
            <div class="change">
                {heading}
                <div>{blocks.iter().map(|block| self.block(block.clone())).collect_view()}</div>
            </div>
        }
    }

    fn block(self, Block { key, title, lines, remarks, footnotes }: Block) -> impl IntoView + use<> {
        let heading = key.map(|key| view! { <h4>{move || self.heading(&key, title.as_deref())}</h4> });
        let lines = lines.into_iter().enumerate().map(|(position, line)| (line, remarks.contains(&position)));
        let lines = lines.chain(footnotes.into_iter().map(|text| (text, true)));
        let line = |(text, is_footnote): (String, bool)| view! { <li class=is_footnote.then_some("note")>{text}</li> };
        view! {
            {heading}
            <ul lang="en">{lines.map(line).collect_view()}</ul>
        }
    }

    fn heading(self, key: &str, title: Option<&str>) -> impl IntoView + use<> {
        let of_bear = key.strip_prefix("spirit_bear/");
        let owner = of_bear.map(|_| format!("{} · ", say!(spirit_bear)));
        let (name, lang) = match of_bear.unwrap_or(key) {
            "talents" => (say!(talents).into(), None),
            "innate" => (say!(innate).into(), None),
            "facets" => (say!(facets).into(), None),
            "spirit_bear" => (say!(spirit_bear).into(), None),
            key => self.ability(key, title),
        };
        view! { {owner}<span lang=lang>{name}</span> }
    }

    /// Its name, and that name's `lang`.
    fn ability(self, key: &str, title: Option<&str>) -> (String, Option<&'static str>) {
        let english = title.unwrap_or_default().to_owned();
        let own = || self.0.data()?.iter().find(|skill| skill.key.as_deref() == Some(key))?.name.clone();
        own().filter(|own| *own != english).map_or((english, Some("en")), |own| (own, None))
    }
}

pub fn day_of(release: Release) -> Option<String> {
    parse_date(release.day).map(format::date)
}

/// All that has changed for a hero or an item. `of` is `None` for one that has no notes.
#[component]
pub fn History(of: Option<ChangesTo>) -> impl IntoView {
    let none = || view! { <p class="empty">{say!(no_changes)}</p> };
    let Some(of) = of else { return none().into_any() };
    let renderer = use_notes_renderer();
    let history = use_api_if(move || Some(of.clone()));
    let row = move |Changes { of: version, blocks }: &Changes| {
        let name = view! {
            <a href=Route::Patch(PatchRoute(version.clone())).href()>{version.clone()}</a>
            " "
            <small>{Release::find(version).and_then(day_of)}</small>
        };
        renderer.row(name.into_any(), blocks)
    };
    view! {
        <p class="note">{format::paragraph([say!(notes_credit), say!(notes_gaps)].map(String::from))}</p>
        <Loading subject=subject!(load_notes) request=history>
            <div class="changes">{move || history.data().map(|all| all.iter().map(row).collect_view())}</div>
            {move || history.data().is_some_and(|all| all.is_empty()).then(none)}
        </Loading>
    }
    .into_any()
}
