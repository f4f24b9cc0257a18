//! `/patches/{version}`

mod mine;
mod route;

use dota::hero::Hero;
use dota::item::Item;
use dota::notes::{Changes, Patch, Release};
use dota::roster::Roster;
use leptos::prelude::*;
use mine::MyHeroes;
use opendota::files::catalog::Items;
use opendota::files::notes::NotesOfPatch;
pub use route::PatchRoute;
use slice_store::use_memo;

use super::changes::{NotesRenderer, day_of, use_notes_renderer};
use super::hooks::{use_address, use_api, use_api_if, use_navigator, use_roster};
use crate::browser::dom;
use crate::components::fields::{Select, SelectOption};
use crate::components::headings::PageHead;
use crate::components::loading::{Loading, subject};
use crate::components::picture::{Image, Picture};
use crate::format;
use crate::language::say;
use crate::pages::hero::{HeroQuery, HeroRoute, HeroTab};
use crate::route::Route;
use crate::words::Titled;

#[component]
fn PatchPage() -> impl IntoView {
    let asked = use_address(|PatchRoute(version)| version.clone());
    let release = use_memo(move || Release::find(&asked.read()));
    let version = move || release.get().map(|release| release.version);
    let navigator = use_navigator();
    let roster = use_roster();
    let renderer = use_notes_renderer();
    let items = use_api(|| Items);
    let patch = use_api_if(move || version().map(NotesOfPatch));
    let options = move || {
        let option = |release: Release| {
            let label = format::dotted([Some(release.version), day_of(release).as_deref()]);
            SelectOption::new(release.version, label.unwrap_or_default())
        };
        let unknown = version().is_none().then(|| SelectOption::none(say!(choose)));
        unknown.into_iter().chain(Release::all().map(option)).collect::<Vec<_>>()
    };
    let notes = move || {
        let patch = patch.data()?;
        let items = items.data()?;
        let (links, sections): (Vec<_>, Vec<_>) = parts(&patch, &roster.read_untracked(), &items, renderer).unzip();
        Some(view! {
            <div class="chips">{links}<p class="note">{say!(notes_credit)}</p></div>
            <MyHeroes patch renderer />
            {sections}
        })
    };
    let unknown =
        move || view! { <p class="notice">{say!(no_such_patch, version = asked.read())}" "{say!(notes_gaps)}</p> };
    view! {
        <PageHead title=move || version().map_or_else(|| say!(patches).into(), |patch| say!(patch_name, patch)) />
        <div class="filters">
            <Select
                label=say!(version)
                options
                value=move || version().unwrap_or_default().to_owned()
                on_change=move |version| navigator.push(PatchRoute(version))
            />
        </div>
        <Show when=move || version().is_some() fallback=unknown>
            <Loading subject=subject!(load_item_names) request=items />
            <Loading subject=subject!(load_notes) request=patch>
                {notes}
            </Loading>
        </Show>
    }
}

/// For each part that has notes, a button that jumps to it and the part itself.
fn parts(
    patch: &Patch,
    roster: &Roster,
    items: &[Item],
    renderer: NotesRenderer,
) -> impl Iterator<Item = (AnyView, AnyView)> + use<> {
    let changed = |all: &[Changes], key: &str| all.iter().find(|changes| changes.of == key).cloned();
    let heroes = roster.heroes().filter_map(|hero| Some(hero_row(hero, &changed(&patch.heroes, &hero.key)?, renderer)));
    let mut items: Vec<_> = items.iter().filter_map(|item| Some((item, changed(&patch.items, &item.key)?))).collect();
    items.sort_by_key(|(item, _)| &item.slug);
    let items = items.into_iter().map(|(item, changes)| {
        renderer.row(owner(Image::item(Some(item)), item.name.clone(), &Route::item(item)), &changes.blocks)
    });
    let parts = [
        (!patch.general.is_empty()).then(|| ("general", say!(general), None, renderer.rows(&patch.general).into_any())),
        (!patch.items.is_empty()).then(|| ("items", say!(items), None, items.collect_view().into_any())),
        (!patch.heroes.is_empty()).then(|| ("heroes", say!(heroes), None, heroes.collect_view().into_any())),
        (!patch.others.is_empty())
            .then(|| ("others", say!(neutrals), Some(say!(neutrals_note)), renderer.rows(&patch.others).into_any())),
    ];
    parts.into_iter().flatten().map(|(id, title, note, rows)| {
        let jump = view! {
            <button type="button" class="chip" on:click=move |_| dom::jump_to(&format!("#{id}"))>
                {title}
            </button>
        };
        let section = view! {
            <section>
                <h2 id=id tabindex="-1">{title}</h2>
                <p class="note">{note}</p>
                <div class="changes">{rows}</div>
            </section>
        };
        (jump.into_any(), section.into_any())
    })
}

fn hero_row(hero: &Hero, changes: &Changes, renderer: NotesRenderer) -> impl IntoView + use<> {
    let history = Route::Hero(HeroRoute { key: hero.slug(), tab: HeroTab::Changes, query: HeroQuery::default() });
    renderer.row(owner(Image::icon(hero), hero.title(), &history), &changes.blocks)
}

fn owner(image: Image, name: String, page: &Route) -> AnyView {
    view! {
        <a class="owner" href=page.href()>
            <Picture image />
            {name}
        </a>
    }
    .into_any()
}
