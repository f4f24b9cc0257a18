//! A hero's build in one position, for any page that shows one. docs/builds.md has the method.

mod gathered;
mod item_rows;
mod rough;
mod row;
mod skill_rows;

use dota::builds::Build;
use dota::ids::HeroId;
use dota::positions::Position;
use gathered::GatheredBuild;
use leptos::prelude::*;
use opendota::files::builds::BuildsOf;
use opendota::files::catalog::Items;
use rough::RoughItems;
use slice_store::use_memo;

use super::hooks::use_api;
use crate::browser::dom;
use crate::components::loading::{Loading, subject};
use crate::format;
use crate::language::say;
use crate::route::Route;
use crate::words::Labelled;

/// Where the build on show comes from.
#[derive(Clone, Copy, PartialEq)]
enum Basis {
    Pending,
    Table,
    TooFewGames,
    NoTable,
    FailedTable,
}

/// The build of `position`, or the nearest that the table has, or else what OpenDota's counts can support.
#[component]
pub fn HeroBuild(hero: HeroId, #[prop(into)] position: Signal<Option<Position>>) -> impl IntoView {
    dom::add_style("build", include_str!("../../../style/build.css"));
    let table = use_api(move || BuildsOf(hero));
    let items = use_api(|| Items);
    let basis = use_memo(move || match (table.data(), table.status().cause()) {
        (Some(table), _) if table.builds.is_empty() => Basis::TooFewGames,
        (Some(_), _) => Basis::Table,
        (None, Some(cause)) if cause.is_missing_file() => Basis::NoTable,
        (None, Some(_)) => Basis::FailedTable,
        (None, None) => Basis::Pending,
    });
    let build = move || {
        let reason = match basis.get() {
            Basis::Pending => return None,
            Basis::Table => return Some(view! { <GatheredBuild table position items /> }.into_any()),
            Basis::TooFewGames => Some(say!(build_too_few)),
            Basis::NoTable => Some(say!(no_build_table)),
            Basis::FailedTable => None,
        };
        Some(view! { <RoughItems hero items reason /> }.into_any())
    };
    view! {
        <div class="hero-build">
            <Show when=move || basis.get() != Basis::NoTable>
                <Loading subject=subject!(load_builds) request=table />
            </Show>
            <Loading subject=subject!(load_item_names) request=items />
            {build}
        </div>
    }
}

/// A link to each position that has a build, with its games. The one that [`HeroBuild`] shows is marked.
#[component]
pub fn PositionLinks(
    hero: HeroId,
    #[prop(into)] position: Signal<Option<Position>>,
    route: impl Fn(Position) -> Route + Copy + Send + Sync + 'static,
) -> impl IntoView {
    let table = use_api(move || BuildsOf(hero));
    let shown = use_memo(move || Some(table.data()?.nearest(position.get())?.position));
    let link = move |&Build { position, games, .. }: &Build| {
        view! {
            <a href=move || route(position).href() aria-current=move || (shown.get() == Some(position)).then_some("page")>
                {position.label()}
                " "
                <small>{format::count(games)}</small>
            </a>
        }
    };
    move || {
        let table = table.data().filter(|table| !table.builds.is_empty())?;
        Some(view! {
            <nav class="chips build-positions" aria-label=say!(position)>
                {table.builds.iter().map(link).collect_view()}
            </nav>
        })
    }
}
