use leptos::prelude::*;
use slice_store::{use_memo, use_selector};

use crate::components::links::NavLink;
use crate::language::say;
use crate::pages::hooks::use_route;
use crate::route::Route;
use crate::store::compare::Compare;

/// A link to each section. A narrow screen keeps the less wanted ones behind More, so none is over two taps away.
#[component]
pub fn MainMenu(page: Memo<Route>) -> impl IntoView {
    let level = use_route(Route::level);
    let comparison = use_selector(move |compare: &Compare| compare.route(level.get()).href());
    let is_open = RwSignal::new(false);
    let current = use_memo(move || start_of(&page.read()));
    let link = move |label: &'static str, start: Route| {
        let href = if start == Route::compare() { comparison.into() } else { Signal::stored(start.href()) };
        view! { <NavLink label href is_current=move || *current.read() == start /> }
    };
    view! {
        <nav class="sections" aria-label=say!(main_menu) on:click=move |_| is_open.set(false)>
            {link(say!(heroes), Route::heroes())}
            {link(say!(draft_section), Route::draft())}
            {link(say!(items), Route::items())}
            {link(say!(matches), Route::Matches)}
            <button
                type="button"
                aria-expanded=move || is_open.get().to_string()
                on:click=move |event| {
                    event.stop_propagation();
                    is_open.set(!is_open.get());
                }
            >
                {say!(more_sections)}
            </button>
            <div class="folded">
                {link(say!(live), Route::Live)}
                {link(say!(teams), Route::teams())}
                {link(say!(patches), Route::newest_patch())}
                {link(say!(compare), Route::compare())}
                {link(say!(pools), Route::Pools)}
                {link(say!(user), Route::User(None))}
            </div>
        </nav>
    }
}

/// Where the section of a page begins.
fn start_of(page: &Route) -> Route {
    match page {
        Route::Hero { .. } => Route::heroes(),
        Route::Match { .. } | Route::League(_) => Route::Matches,
        Route::Item(_) => Route::items(),
        Route::Team { .. } => Route::teams(),
        _ => page.clone(),
    }
}
