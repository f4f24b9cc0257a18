//! `/compare`

mod columns;
mod route;

use dota::roster::Roster;
use leptos::prelude::*;
use opendota::hero_stats::HeroStats;
pub use route::CompareRoute;
use slice_store::use_memo;

use super::glossary::use_hero_glossary;
use super::hero_choice::{HeroChips, HeroPicker};
use super::hooks::{use_address, use_api, use_navigator, use_roster, use_route};
use crate::components::fields::LevelSlider;
use crate::components::headings::PageHead;
use crate::components::loading::{Loading, subject};
use crate::components::table::Table;
use crate::format::paragraph;
use crate::language::say;
use crate::route::Route;
use crate::store::compare::{Compare, MOST_HEROES};
use crate::words::{Titled, stats_basis};

#[component]
fn ComparePage() -> impl IntoView {
    let navigator = use_navigator();
    let roster = use_roster();
    let stats = use_api(|| HeroStats);
    // From the address, since the slice also follows other tabs.
    let comparison = use_address(|route: &CompareRoute| Compare { keys: route.heroes.clone() });
    let level = use_route(Route::level);
    let keys = use_memo(move || {
        let roster = roster.get();
        comparison.read().entries(&roster).iter().map(|entry| entry.hero.key.clone()).collect::<Vec<_>>()
    });
    let toggle = Callback::new(move |key: String| {
        let roster = roster.get();
        if let Some(heroes) = roster.find(&key).and_then(|entry| comparison.read().toggled(&roster, entry)) {
            navigator.push(CompareRoute { heroes, level: level.get() });
        }
    });
    let set_level = move |level| navigator.replace(CompareRoute { heroes: comparison.get().keys, level });
    let sheet = use_memo(move || columns::sheet(&roster.get(), &comparison.read(), level.get().0));
    let glossary = use_hero_glossary(move || !comparison.read().keys.iter().all(|key| key.is_ascii()));
    // OpenDota may yet name a hero that the catalog lacks, and the glossary a name.
    let is_pending = move || stats.status().is_pending() || glossary.status().is_fetching;
    let problems = move || (!is_pending()).then(|| left_out(&comparison.read(), &roster.read()));
    let legend = move || {
        let basis = stats_basis(comparison.read().entries(&roster.read()).iter().map(|entry| &entry.hero));
        paragraph([say!(comparison_legend).into(), basis])
    };
    let full = || view! { <p class="field note">{say!(comparison_full)}</p> };
    // So that a few heroes' figures stand near their labels.
    let widest = move || format!("{}rem", 16 + 12 * keys.read().len().max(2));
    view! {
        <PageHead title=say!(compare_heroes) />
        <div class="filters">
            <Show when=move || keys.read().len() < MOST_HEROES fallback=full>
                <HeroPicker taken=keys on_pick=toggle />
            </Show>
            <LevelSlider level=move || level.get() on_input=set_level />
        </div>
        <HeroChips keys on_remove=toggle />
        <p class="notice">{problems}</p>
        <Loading subject=subject!(load_rates) request=stats>
            <div class="compact" style:max-width=widest>
                <Table
                    label=say!(comparison)
                    sheet
                    empty=say!(comparison_empty)
                />
            </div>
        </Loading>
        <p class="note">{legend}</p>
    }
}

fn left_out(comparison: &Compare, roster: &Roster) -> String {
    let unknown = comparison.keys.iter().filter(|key| roster.find(key).is_none());
    let unknown = unknown.map(|key| say!(no_such_hero, key));
    let extra = comparison.named(roster).into_iter().skip(MOST_HEROES);
    let extra = extra.map(|entry| say!(left_out_of_comparison, hero = entry.hero.title()));
    paragraph(unknown.chain(extra))
}
