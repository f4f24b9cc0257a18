//! The units of loading. A release build puts all that only one of them needs into files of its own.

use futures_util::FutureExt;
use futures_util::future::LocalBoxFuture;
use leptos::prelude::*;

use crate::pages::compare::ComparePage;
use crate::pages::draft::DraftPage;
use crate::pages::hero::HeroPage;
use crate::pages::heroes::HeroesPage;
use crate::pages::items::{ItemPage, ShopPage};
use crate::pages::live::LivePage;
use crate::pages::matches::MatchPage;
use crate::pages::not_found::UnknownUrl;
use crate::pages::patch::PatchPage;
use crate::pages::player::PlayerPage;
use crate::pages::pools::PoolsPage;
use crate::pages::search::{SearchPage, Suggestions};
use crate::pages::series::{LeaguePage, MatchesPage};
use crate::pages::team::TeamPage;
use crate::pages::teams::TeamsPage;
use crate::pages::user::{FailedSaveNotice, UserPage};
use crate::route::Route;

#[derive(Clone, Copy)]
pub enum Section {
    /// What comes with the shell.
    First,
    Hero,
    Compare,
    Draft,
    /// Items and patches.
    Reference,
    Pools,
    Teams,
    Player,
    Matches,
    Series,
    User,
    Search,
}

impl Section {
    /// Most wanted first.
    pub const LATER: [Self; 11] = [
        Self::Hero,
        Self::Search,
        Self::Player,
        Self::Matches,
        Self::Series,
        Self::Teams,
        Self::Draft,
        Self::Reference,
        Self::Compare,
        Self::Pools,
        Self::User,
    ];

    /// `web/routes.ts` knows this too, to start the download before the app runs.
    pub fn of(route: &Route) -> Self {
        match route {
            Route::Home | Route::Heroes(_) | Route::NotFound(_) => Self::First,
            Route::Hero { .. } => Self::Hero,
            Route::Compare { .. } => Self::Compare,
            Route::Draft(_) => Self::Draft,
            Route::Items(_) | Route::Item(_) | Route::Patch(_) => Self::Reference,
            Route::Pools => Self::Pools,
            Route::Teams(_) | Route::Team { .. } => Self::Teams,
            Route::Player { .. } => Self::Player,
            Route::Match { .. } => Self::Matches,
            Route::Matches | Route::League(_) | Route::Live => Self::Series,
            Route::User(_) => Self::User,
            Route::Search(_) => Self::Search,
        }
    }

    /// It is ready at once if the section is here already.
    pub fn load(self) -> LocalBoxFuture<'static, Result<ViewOf, NotLoaded>> {
        match self {
            Self::First => std::future::ready(Ok(first as ViewOf)).boxed_local(),
            Self::Hero => later!(hero),
            Self::Compare => later!(compare),
            Self::Draft => later!(draft),
            Self::Reference => later!(reference),
            Self::Pools => later!(pools),
            Self::Teams => later!(teams),
            Self::Player => later!(player),
            Self::Matches => later!(matches),
            Self::Series => later!(series),
            Self::User => later!(user),
            Self::Search => later!(search),
        }
    }
}

pub type ViewOf = fn(Route) -> AnyView;

/// A section's file did not arrive.
#[derive(Clone, Copy)]
pub struct NotLoaded;

#[cfg(split)]
impl From<leptos::wasm_split::SplitLoaderError> for NotLoaded {
    fn from(_: leptos::wasm_split::SplitLoaderError) -> Self {
        Self
    }
}

/// A future of the function `$view`. The splitter moves that, and all that only it calls, to a file of its name.
macro_rules! later {
    ($view:ident) => {{
        #[cfg(split)]
        #[leptos::wasm_split::wasm_split($view, wasm_split_path = ::leptos::wasm_split, fallible)]
        fn load() -> Result<ViewOf, NotLoaded> {
            Ok($view)
        }
        #[cfg(not(split))]
        let load = || std::future::ready(Ok($view as ViewOf));
        load().boxed_local()
    }};
}
use later;

fn first(route: Route) -> AnyView {
    match route {
        Route::Heroes(_) => view! { <HeroesPage /> }.into_any(),
        Route::NotFound(url) => view! { <UnknownUrl url /> }.into_any(),
        _ => ().into_any(),
    }
}

fn hero(route: Route) -> AnyView {
    let Route::Hero { key, .. } = route else { return ().into_any() };
    view! { <HeroPage key /> }.into_any()
}

fn compare(_: Route) -> AnyView {
    view! { <ComparePage /> }.into_any()
}

fn draft(_: Route) -> AnyView {
    view! { <DraftPage /> }.into_any()
}

fn reference(route: Route) -> AnyView {
    match route {
        Route::Item(key) => view! { <ItemPage key /> }.into_any(),
        Route::Patch(_) => view! { <PatchPage /> }.into_any(),
        _ => view! { <ShopPage /> }.into_any(),
    }
}

fn pools(_: Route) -> AnyView {
    view! { <PoolsPage /> }.into_any()
}

fn teams(route: Route) -> AnyView {
    match route {
        Route::Team { id, .. } => view! { <TeamPage id /> }.into_any(),
        _ => view! { <TeamsPage /> }.into_any(),
    }
}

fn player(route: Route) -> AnyView {
    let Route::Player { account, .. } = route else { return ().into_any() };
    view! { <PlayerPage account /> }.into_any()
}

fn matches(route: Route) -> AnyView {
    let Route::Match { id, .. } = route else { return ().into_any() };
    view! { <MatchPage id /> }.into_any()
}

fn series(route: Route) -> AnyView {
    match route {
        Route::League(id) => view! { <LeaguePage id /> }.into_any(),
        Route::Live => view! { <LivePage /> }.into_any(),
        _ => view! { <MatchesPage /> }.into_any(),
    }
}

/// Off its own page, the user section is the notice of a failed save.
fn user(route: Route) -> AnyView {
    match route {
        Route::User(_) => view! { <UserPage /> }.into_any(),
        _ => view! { <FailedSaveNotice /> }.into_any(),
    }
}

/// Off the results page, the search section is what drops from the box.
fn search(route: Route) -> AnyView {
    match route {
        Route::Search(text) => view! { <SearchPage text /> }.into_any(),
        _ => view! { <Suggestions /> }.into_any(),
    }
}
