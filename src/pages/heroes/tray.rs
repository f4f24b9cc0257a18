use leptos::prelude::*;

use crate::pages::hooks::{use_app_dispatch, use_roster};
use crate::store::compare::{Compare, CompareAction, MOST_HEROES};

/// The heroes gathered for comparison.
#[component]
pub fn Tray(comparison: Memo<Compare>) -> impl IntoView {
    let (dispatch, roster) = (use_app_dispatch(), use_roster());
    move || {
        let (comparison, roster) = (comparison.get(), roster.get());
        let names: Vec<&str> =
            comparison.entries(&roster).iter().take(MOST_HEROES).map(|entry| entry.hero.name.as_str()).collect();
        let limit = if names.len() == MOST_HEROES { ". Five is the most." } else { "" };
        (!names.is_empty()).then(|| {
            view! {
                <div class="tray">
                    <p class="note">{format!("{}{limit}", names.join(", "))}</p>
                    <button type="button" on:click=dispatch.bind(|_| CompareAction::choose(Vec::new()))>
                        "Clear"
                    </button>
                    <a class="button primary" href=comparison.route().href()>
                        {format!("Compare {}", names.len())}
                    </a>
                </div>
            }
        })
    }
}
