//! The heroes gathered for comparison.

use dota::roster::Roster;
use leptos::prelude::*;
use slice_store::{Dispatch, Shared, use_selector};

use crate::components::loading::subject;
use crate::format::commas;
use crate::language::say;
use crate::pages::hooks::{use_app_dispatch, use_roster, use_route};
use crate::pages::shell::lazy::Lazy;
use crate::route::{CodeSection, Route, section};
use crate::store::App;
use crate::store::compare::{Compare, CompareAction, MOST_HEROES};
use crate::words::Titled;

#[derive(Clone, Copy)]
pub struct Tray {
    pub comparison: Memo<Compare>,
    /// The name of the hero that was last chosen, if there was no room for it.
    left_out: RwSignal<Option<String>>,
    roster: Memo<Shared<Roster>>,
    dispatch: Dispatch<App>,
}

pub fn use_tray() -> Tray {
    Tray {
        comparison: use_selector(Compare::clone),
        left_out: RwSignal::default(),
        roster: use_roster(),
        dispatch: use_app_dispatch(),
    }
}

impl Tray {
    /// Takes the hero at this position of the roster in or out.
    pub fn toggle(self, position: usize) {
        let roster = self.roster.get();
        let Some(entry) = roster.entries.get(position) else { return };
        match self.comparison.get().toggled(&roster, entry) {
            Some(keys) => self.choose(keys),
            None => self.left_out.set(Some(entry.hero.title())),
        }
    }

    fn choose(self, keys: Vec<String>) {
        self.left_out.set(None);
        self.dispatch.send(CompareAction::choose(keys));
    }

    fn names(self) -> Vec<String> {
        self.comparison.read().entries(&self.roster.read()).iter().map(|entry| entry.hero.title()).collect()
    }
}

#[component]
pub fn TrayBar(tray: Tray) -> impl IntoView {
    provide_context(tray);
    view! {
        <Show when=move || !tray.names().is_empty()>
            <Lazy section=BAR subject=subject!(load_this_page) />
        </Show>
    }
}

/// Its code comes with that of the page that it leads to.
const BAR: CodeSection = section!(compare, fn bar_view);

fn bar_view(_: Route) -> AnyView {
    let tray: Tray = expect_context();
    let level = use_route(Route::level);
    let note = move || match tray.names() {
        names if names.len() < MOST_HEROES || tray.left_out.read().is_some() => commas(&names),
        names => say!(tray_full, heroes = commas(&names)),
    };
    let left_out = move || tray.left_out.get().map(|hero| view! { <b>{say!(left_out_of_comparison, hero)}</b> });
    view! {
        <div class="tray">
            <p class="note" role="status">
                {left_out}
                {note}
            </p>
            <button type="button" on:click=move |_| tray.choose(Vec::new())>
                {say!(clear)}
            </button>
            <a class="button primary" href=move || tray.comparison.read().route(level.get()).href()>
                {move || say!(compare_count, heroes = tray.names().len())}
            </a>
        </div>
    }
    .into_any()
}
