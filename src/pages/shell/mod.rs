//! What surrounds every page.

mod theme;

use leptos::prelude::*;
use slice_store::router::Arrival;
use slice_store::use_selector;

use super::hooks::{use_app_dispatch, use_route};
use super::{compare, hero, heroes, not_found, player, pools, search, team, teams, user};
use crate::browser::dom;
use crate::components::controls::{button, link, navigation};
use crate::components::now::provide_now;
use crate::components::picture::reveal_loaded_pictures;
use crate::components::{group, live, maybe, paragraph};
use crate::config::Config;
use crate::route::{HeroTab, Level, Route, TeamsQuery};
use crate::store::compare::Compare;
use crate::store::fetch::NetworkAction;
use crate::store::layout::{Layout, LayoutAction};

#[component]
pub fn Shell() -> impl IntoView {
    provide_now();
    reveal_loaded_pictures();
    let dispatch = use_app_dispatch();
    dom::listen(&window(), "online", Box::new(dispatch.bind(|_| NetworkAction::came_online())));
    dom::listen(&window(), "storage", Box::new(move |_| dispatch.thunk(crate::store::pools::load)));

    let page = use_route(page_of);
    Effect::new(move |before: Option<Route>| {
        let now = page.get();
        if before.is_some_and(|before| before != Route::Home) {
            dom::focus("main");
            // On Back and Forward the browser restores the position.
            if dispatch.store().is_some_and(|store| store.select(|app| app.router.arrival) == Arrival::Push) {
                window().scroll_to_with_x_and_y(0.0, 0.0);
            }
        }
        now
    });
    let skip = |event: leptos::ev::MouseEvent| {
        event.prevent_default();
        dom::focus("main");
    };
    let is_demo = use_context::<Config>().is_some_and(|config| config.is_demo);
    let bar = [link("brand", "Herodex", &Route::heroes()), sections(page), search::combobox(), theme::switch()];
    view! {
        <header>
            <a class="skip" href="#main" on:click=skip>"Skip to content"</a>
            {is_demo.then(|| paragraph("banner", "Demo mode: all statistics, teams and players here are invented."))}
            {group("bar", bar)}
        </header>
        <main id="main" tabindex="-1">{storage_notice()}{live(move || {
            let route = page.get();
            untrack(|| view_of(route))
        })}</main>
        <footer>
            "Data from " <a href="https://www.opendota.com">"OpenDota"</a>
            " and its dotaconstants. Dota 2 and its pictures are Valve’s. Herodex is affiliated with neither."
        </footer>
    }
}

/// The route without what a page handles by itself. The page is rebuilt only when this changes.
fn page_of(route: &Route) -> Route {
    match route {
        Route::Heroes(_) => Route::heroes(),
        Route::Hero { key, .. } => Route::Hero { key: key.clone(), tab: HeroTab::Overview, level: Level::default() },
        Route::Compare { .. } => Compare::default().route(),
        Route::Teams(_) => Route::Teams(TeamsQuery::default()),
        Route::Team { id, .. } => Route::team(*id),
        Route::Player { account, .. } => Route::player(*account),
        Route::User(_) => Route::User(None),
        Route::Home | Route::Pools | Route::Search(_) | Route::NotFound(_) => route.clone(),
    }
}

fn view_of(page: Route) -> AnyView {
    match page {
        Route::Home => ().into_any(),
        Route::Heroes(_) => heroes::page(),
        Route::Hero { key, .. } => hero::page(key),
        Route::Compare { .. } => compare::page(),
        Route::Pools => pools::page(),
        Route::Teams(_) => teams::page(),
        Route::Team { id, .. } => team::page(id),
        Route::Player { account, .. } => player::page(account),
        Route::User(_) => user::page(),
        Route::Search(text) => search::page(&text),
        Route::NotFound(url) => not_found::unknown_url(&url),
    }
}

fn sections(page: Memo<Route>) -> AnyView {
    let comparison = use_selector(Compare::route);
    let links = Signal::derive(move || {
        let page = page.get();
        vec![
            ("Heroes".into(), Route::heroes(), matches!(page, Route::Heroes(_) | Route::Hero { .. })),
            ("Compare".into(), comparison.get(), matches!(page, Route::Compare { .. })),
            ("Pools".into(), Route::Pools, page == Route::Pools),
            ("Teams".into(), Route::Teams(TeamsQuery::default()), matches!(page, Route::Teams(_) | Route::Team { .. })),
            ("User".into(), Route::User(None), matches!(page, Route::User(_))),
        ]
    });
    navigation("sections", "Main", links)
}

fn storage_notice() -> AnyView {
    let dispatch = use_app_dispatch();
    let problem = use_selector(|layout: &Layout| {
        layout.storage_error.map(|error| format!("This choice lasts only until you leave: {error}."))
    });
    let notice = maybe(move || {
        Some(group(
            "notice spread",
            [problem.get()?.into_any(), button("", "Dismiss", move || dispatch.send(LayoutAction::dismiss()))],
        ))
    });
    view! { <div role="status">{notice}</div> }.into_any()
}
