use leptos::prelude::*;

use crate::dota::hero::Hero;
use crate::format;
use crate::pages::hooks::use_roster;
use crate::route::{HeroesQuery, Route};

/// Worked out only once it is opened.
#[component]
pub fn Movers(shown: Memo<HeroesQuery>) -> impl IntoView {
    let (roster, is_open) = (use_roster(), RwSignal::new(false));
    let lists = move || {
        let (roster, scope) = (roster.get(), shown.read().scope);
        let (risers, mut fallers): (Vec<_>, Vec<_>) =
            roster.movers(scope).into_iter().partition(|(_, change)| *change > 0.0);
        fallers.reverse();
        let has_figures = scope.has_days() && roster.matches(scope) > 0.0;
        let note = match (scope.has_days(), has_figures) {
            (false, _) => "OpenDota has daily figures only for all public games and for Turbo.",
            (true, false) => "The rates have not loaded.",
            (true, true) => {
                "Change in win rate, in points, from the first three days to the last three. \
                 Only changes beyond sampling noise are listed."
            }
        };
        view! {
            {has_figures.then(|| [list("Rising", &risers), list("Falling", &fallers)])}
            <p class="note">{note}</p>
        }
    };
    view! {
        <details on:toggle=move |_| is_open.set(true)>
            <summary>"Risers and fallers"</summary>
            {move || is_open.get().then(lists)}
        </details>
    }
}

fn list(label: &str, movers: &[(&Hero, f64)]) -> impl IntoView + use<> {
    let link = |&(hero, change): &(&Hero, f64)| {
        view! { <a href=Route::hero(hero).href()>{format!("{} {}", hero.name, format::points(change))}</a> }
    };
    view! {
        <div class="chips">
            <p class="note">{format!("{label}{}", if movers.is_empty() { ": none beyond noise" } else { "" })}</p>
            {movers.iter().map(link).collect_view()}
        </div>
    }
}
