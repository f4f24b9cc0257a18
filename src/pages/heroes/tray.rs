use leptos::prelude::*;

use crate::format::commas;
use crate::language::say;
use crate::pages::hooks::{use_app_dispatch, use_roster, use_route};
use crate::route::Route;
use crate::store::compare::{Compare, CompareAction, MOST_HEROES};

/// The heroes gathered for comparison.
#[component]
pub fn Tray(comparison: Memo<Compare>) -> impl IntoView {
    let (dispatch, roster) = (use_app_dispatch(), use_roster());
    let level = use_route(Route::level);
    move || {
        let (comparison, roster) = (comparison.get(), roster.get());
        let names: Vec<_> =
            comparison.entries(&roster).iter().take(MOST_HEROES).map(|entry| entry.hero.title()).collect();
        let heroes = commas(&names);
        let note = if names.len() == MOST_HEROES { say!(tray_full, heroes) } else { heroes };
        (!names.is_empty()).then(|| {
            view! {
                <div class="tray">
                    <p class="note">{note}</p>
                    <button type="button" on:click=dispatch.bind(|_| CompareAction::choose(Vec::new()))>
                        {say!(clear)}
                    </button>
                    <a class="button primary" href=move || comparison.route(level.get()).href()>
                        {say!(compare_count, heroes = names.len())}
                    </a>
                </div>
            }
        })
    }
}
