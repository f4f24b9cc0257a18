use dota::hero::Hero;
use dota::scope::Scope;
use leptos::prelude::*;

use super::HeroesRoute;
use crate::format;
use crate::language::say;
use crate::pages::hooks::{use_address, use_roster};
use crate::route::{CodeSection, Route, section};
use crate::words::Titled;

pub const MOVERS: CodeSection = section!(hero, fn lists_view);

fn lists_view(_: Route) -> AnyView {
    let roster = use_roster();
    let chosen = use_address(|route: &HeroesRoute| route.scope);
    let lists = move || {
        let roster = roster.get();
        let scope = if chosen.get().has_days() { chosen.get() } else { Scope::Public };
        let (risers, mut fallers): (Vec<_>, Vec<_>) =
            roster.movers(scope).into_iter().partition(|(_, change)| *change > 0.0);
        fallers.reverse();
        let has_figures = roster.matches(scope) > 0.0;
        let note = if has_figures { say!(movers_note) } else { say!(rates_have_not_loaded) };
        view! {
            <p class="note">{(scope != chosen.get()).then_some(say!(no_daily_figures))}</p>
            {has_figures.then(|| [list(say!(rising), say!(none_rising), &risers), list(say!(falling), say!(none_falling), &fallers)])}
            <p class="note">{note}</p>
        }
    };
    lists.into_any()
}

fn list(label: &'static str, none: &'static str, movers: &[(&Hero, f64)]) -> impl IntoView + use<> {
    let link = |&(hero, change): &(&Hero, f64)| {
        view! { <a href=Route::hero(hero).href()>{format!("{} {}", hero.title(), format::points(change))}</a> }
    };
    view! {
        <div class="chips">
            <p class="note">{if movers.is_empty() { none } else { label }}</p>
            {movers.iter().map(link).collect_view()}
        </div>
    }
}
