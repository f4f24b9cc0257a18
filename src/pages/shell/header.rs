use leptos::ev::MouseEvent;
use leptos::prelude::*;

use super::language_menu::LanguageMenu;
use super::main_menu::MainMenu;
use super::search_box::SearchBox;
use super::theme::ThemeSwitch;
use crate::browser::dom;
use crate::config::Config;
use crate::language::say;
use crate::route::Route;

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
                <MainMenu page />
                <SearchBox />
                <LanguageMenu />
                <ThemeSwitch />
            </div>
        </header>
    }
}
