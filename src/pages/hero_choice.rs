//! Heroes as chips, and choosing them.

use dota::hero::Hero;
use dota::ids::HeroId;
use leptos::ev::KeyboardEvent;
use leptos::prelude::*;

use super::hooks::use_roster;
use crate::browser::dom;
use crate::components::double_tap::DoubleTapGuard;
use crate::components::fields::{Select, SelectOption, by_label};
use crate::components::picture::{Image, Picture};
use crate::language::say;
use crate::route::Route;
use crate::words::{HeroNames, Titled};

/// Offers the heroes whose keys are not `taken`, and gives the key of the one chosen.
#[component]
pub fn HeroPicker(#[prop(into)] taken: Signal<Vec<String>>, #[prop(into)] on_pick: Callback<String>) -> impl IntoView {
    let roster = use_roster();
    let options = move || {
        let roster = roster.get();
        let taken = taken.get();
        let heroes = roster.heroes().filter(|hero| !taken.contains(&hero.key));
        let heroes = by_label(heroes.map(|hero| SelectOption::new(&hero.key, hero.title())).collect());
        [SelectOption::none(say!(choose))].into_iter().chain(heroes).collect::<Vec<_>>()
    };
    // On a closed list each key would choose a hero. So an arrow opens the list, and a typed name waits here for Enter.
    let typed = RwSignal::new(None::<String>);
    let choose = move |key: String| if typed.read().is_some() { typed.set(Some(key)) } else { on_pick.run(key) };
    let pick_typed = move || {
        if let Some(key) = typed.try_update(Option::take).flatten().filter(|key| !key.is_empty()) {
            on_pick.run(key);
        }
    };
    let hear_key = move |event: KeyboardEvent| match (event.key().as_str(), typed.get()) {
        ("Enter", Some(_)) => {
            event.prevent_default();
            pick_typed();
        }
        ("Escape", Some(_)) => {
            event.prevent_default();
            typed.set(None);
        }
        ("ArrowUp" | "ArrowDown" | "ArrowLeft" | "ArrowRight" | "PageUp" | "PageDown" | "Home" | "End", None) => {
            if dom::open_picker(&event).is_some() {
                event.prevent_default();
            }
        }
        (key, None) if key.trim().chars().count() == 1 => typed.set(Some(String::new())),
        _ => {}
    };
    view! {
        <div class="field" on:keydown=hear_key on:pointerdown=move |_| typed.set(None) on:focusout=move |_| pick_typed()>
            <Select label=say!(add_hero) options value=move || typed.get().unwrap_or_default() on_change=choose />
        </div>
    }
}

/// A key that the roster lacks shows as it is.
#[component]
pub fn HeroChips(
    #[prop(into)] keys: Signal<Vec<String>>,
    #[prop(optional, into)] on_remove: Option<Callback<String>>,
) -> impl IntoView {
    let roster = use_roster();
    let chip = move |key: String| {
        let roster = roster.get();
        let hero = roster.find(&key).map(|entry| &entry.hero);
        let name = hero.map_or_else(|| key.clone(), Hero::title);
        let image = hero.map_or_else(|| Image::new(&key, None), Image::icon);
        let remove = on_remove.map(|on_remove| {
            let remove = move |_| on_remove.run(key.clone());
            view! {
                <button type="button" class="remove" aria-label=say!(remove_name, name) on:click=remove>
                    "×"
                </button>
            }
        });
        view! {
            <div class="chip">
                <Picture image />
                <span>{name}</span>
                {remove}
            </div>
        }
    };
    view! { <DoubleTapGuard class="chips">{move || keys.get().into_iter().map(chip).collect_view()}</DoubleTapGuard> }
}

#[component]
pub fn HeroLink(id: Option<HeroId>) -> impl IntoView {
    let roster = use_roster().get_untracked();
    let hero = id.and_then(|id| roster.by_id(id)).map(|entry| &entry.hero);
    let image = hero.map_or_else(Image::unknown, Image::icon);
    let href = hero.map(|hero| Route::hero(hero).href());
    view! {
        <a class="chip" href=href>
            <Picture image />
            {roster.name_of(id)}
        </a>
    }
}
