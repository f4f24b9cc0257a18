use leptos::prelude::*;
use slice_store::use_selector;

use crate::components::links::NavLink;
use crate::language::{Text, say};
use crate::pages::compare::CompareRoute;
use crate::pages::draft::DraftRoute;
use crate::pages::hooks::use_route;
use crate::route::{Menu, PAGES, Page, PageInfo, Route, fill, href_of};
use crate::store::compare::Compare;
use crate::store::draft::LastDraft;

/// A link to each page that asks for one. A narrow screen keeps the less wanted ones behind More, so none is over two taps away.
#[component]
pub fn MainMenu(page: Memo<Route>) -> impl IntoView {
    let level = use_route(Route::level);
    let comparison = use_selector(move |compare: &Compare| compare.route(level.get()).href());
    let draft = use_selector(|last: &LastDraft| Route::from(last.address.clone()).href());
    let is_open = RwSignal::new(false);
    let link = move |label: Text, to: &PageInfo| {
        let url = fill(to.path, &[], &[]);
        let href = match url.as_str() {
            CompareRoute::PATH => comparison.into(),
            DraftRoute::PATH => draft.into(),
            _ => Signal::stored(href_of(&url)),
        };
        view! { <NavLink label=label.said() href is_current=move || link_of(page.read().page()) == url /> }
    };
    let main = PAGES.iter().filter_map(|to| if let Menu::Main(label) = to.menu { Some(link(label, to)) } else { None });
    let more = PAGES.iter().filter_map(|to| if let Menu::More(label) = to.menu { Some(link(label, to)) } else { None });
    view! {
        <nav class="sections" aria-label=say!(main_menu) on:click=move |_| is_open.set(false)>
            {main.collect_view()}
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
            <div class="folded">{more.collect_view()}</div>
        </nav>
    }
}

/// The address of the menu's link that a page belongs to.
fn link_of(page: &PageInfo) -> String {
    match page.menu {
        Menu::Main(_) | Menu::More(_) => fill(page.path, &[], &[]),
        Menu::Under(url) => url.into(),
        Menu::Absent => String::new(),
    }
}
