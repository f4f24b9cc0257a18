use leptos::ev::MouseEvent;
use leptos::prelude::*;
use slice_store::use_selector;

use super::language_menu::LanguageMenu;
use super::search_box::SearchBox;
use super::theme::ThemeSwitch;
use crate::browser::dom;
use crate::components::links::NavLink;
use crate::config::Config;
use crate::language::say;
use crate::route::Route;
use crate::store::compare::Compare;

#[component]
pub fn Header(page: Memo<Route>) -> impl IntoView {
    let is_demo = use_context::<Config>().is_some_and(|config| config.is_demo);
    let skip = |event: MouseEvent| {
        event.prevent_default();
        dom::focus("main");
    };
    let banner = say!(demo_banner);
    view! {
        <header>
            <a class="skip" href=move || format!("{}#main", page.read().href()) on:click=skip>
                {say!(skip_to_content)}
            </a>
            {is_demo.then(|| view! { <p class="banner">{banner}</p> })}
            <div class="bar">
                <a class="brand" href=Route::heroes().href()>
                    "Herodex"
                </a>
                <MainLinks page />
                <SearchBox />
                <LanguageMenu />
                <ThemeSwitch />
            </div>
        </header>
    }
}

#[component]
fn MainLinks(page: Memo<Route>) -> impl IntoView {
    let comparison = use_selector(|compare: &Compare| compare.route().href());
    let is_on = move |is_within: fn(&Route) -> bool| Signal::derive(move || is_within(&page.read()));
    view! {
        <nav class="sections" aria-label=say!(main_menu)>
            <NavLink
                label=say!(heroes)
                href=Route::heroes().href()
                is_current=is_on(|page| matches!(page, Route::Heroes(_) | Route::Hero { .. }))
            />
            <NavLink label=say!(compare) href=comparison is_current=is_on(|page| matches!(page, Route::Compare { .. })) />
            <NavLink label=say!(pools) href=Route::Pools.href() is_current=is_on(|page| *page == Route::Pools) />
            <NavLink
                label=say!(matches)
                href=Route::Matches.href()
                is_current=is_on(|page| matches!(page, Route::Matches | Route::Match { .. } | Route::League(_)))
            />
            <NavLink
                label=say!(teams)
                href=Route::teams().href()
                is_current=is_on(|page| matches!(page, Route::Teams(_) | Route::Team { .. }))
            />
            <NavLink
                label=say!(user)
                href=Route::User(None).href()
                is_current=is_on(|page| matches!(page, Route::User(_)))
            />
        </nav>
    }
}
