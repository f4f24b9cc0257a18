//! `/heroes/{key}` and its tabs.

mod abilities;
mod counters;
mod items;
mod lanes;
mod matchups;
mod players;
mod rates;
mod route;
mod stats;

use abilities::Abilities;
use counters::Counters;
use dota::hero::Hero;
use items::Builds;
use lanes::Lanes;
use leptos::prelude::*;
use matchups::Matchups;
use opendota::files::notes::ChangesTo;
use opendota::hero_stats::HeroStats;
use players::{Benchmarks, TopPlayers};
use rates::{GameLengths, Rates};
pub use route::{HeroQuery, HeroRoute, HeroTab};
use slice_store::{use_memo, use_selector};
use stats::Stats;

use super::changes::History;
use super::hooks::{Api, use_address, use_api_if, use_navigator, use_positions, use_roster};
use super::not_found::NotFound;
use crate::components::headings::{Heading, ProfileHead, Section};
use crate::components::links::Tabs;
use crate::components::loading::{Loading, subject};
use crate::components::picture::Image;
use crate::language::say;
use crate::pages::compare::CompareRoute;
use crate::pages::glossary::use_hero_glossary;
use crate::route::{Level, Route};
use crate::store::compare::Compare;
use crate::store::me::Me;
use crate::words::{Titled, traits_of};

#[component]
fn HeroPage(key: String) -> impl IntoView {
    let roster = use_roster();
    let key = StoredValue::new(key);
    let tab = use_address(|route: &HeroRoute| route.tab);
    let id = use_memo(move || roster.read().find(&key.read_value()).map(|entry| entry.hero.id));
    let is_in_catalog =
        use_memo(move || roster.read().find(&key.read_value()).is_some_and(|entry| entry.hero.is_in_catalog));
    let shows_rates = move || matches!(tab.get(), HeroTab::Overview | HeroTab::Matchups);
    let stats = use_api_if(move || (shows_rates() || !is_in_catalog.get()).then_some(HeroStats));
    let glossary = use_hero_glossary(move || !key.read_value().is_ascii());
    // OpenDota may know a hero that the catalog lacks, and the glossary a name.
    let is_pending = use_memo(move || stats.status().is_pending() || glossary.status().is_fetching);
    move || match id.get().and_then(|id| Some(roster.read_untracked().by_id(id)?.hero.clone())) {
        Some(hero) => view! { <KnownHero hero key tab stats /> }.into_any(),
        None if is_pending.get() => view! {
            <Heading title=say!(loading_hero) />
            <Loading subject=subject!(load_heroes) request=stats />
        }
        .into_any(),
        None => {
            view! { <NotFound title=say!(hero_not_found) explanation=say!(no_such_hero, key = key.read_value()) /> }
                .into_any()
        }
    }
}

#[component]
fn KnownHero(hero: Hero, key: StoredValue<String>, tab: Memo<HeroTab>, stats: Api<HeroStats>) -> impl IntoView {
    let navigator = use_navigator();
    let query = use_address(|route: &HeroRoute| route.query);
    let route = move |tab, query| Route::Hero(HeroRoute { key: key.get_value(), tab, query });
    let level = use_memo(move || query.get().level);
    let benchmark_filter = use_memo(move || query.get().benchmark_filter);
    let set_level = move |level| navigator.replace(route(tab.get(), HeroQuery { level, ..query.get() }));
    let set_benchmark_filter =
        move |benchmark_filter| navigator.replace(route(tab.get(), HeroQuery { benchmark_filter, ..query.get() }));
    let positions = use_positions();
    let id = hero.id;
    let mine = use_selector(move |me: &Me| me.position.filter(|mine| positions.read().plays(id, mine.broad())));
    let position = use_memo(move || query.get().position.or(mine.get()));
    let at_position = move |position| route(HeroTab::Items, HeroQuery { position: Some(position), ..query.get() });
    let image = Image::portrait(&hero);
    let title = hero.title();
    let subtitle = traits_of(&hero);
    let hero = StoredValue::new(hero);
    let content = move || match tab.get() {
        HeroTab::Overview => view! {
            <div class="columns wrapping-back">
                <Stats hero level set_level />
                <div>
                    <Rates id stats />
                    <GameLengths id />
                </div>
                // Last, since its height is unknown until its reply comes.
                <Lanes id />
            </div>
        }
        .into_any(),
        HeroTab::Abilities => view! { <Abilities key=hero.read_value().key.clone() /> }.into_any(),
        HeroTab::Counters => view! { <Counters id /> }.into_any(),
        HeroTab::Matchups => view! { <Matchups id /> }.into_any(),
        HeroTab::Items => view! { <Builds id position route=at_position /> }.into_any(),
        HeroTab::Players => view! {
            <TopPlayers id />
            <Benchmarks id benchmark_filter set_benchmark_filter />
        }
        .into_any(),
        HeroTab::Changes => {
            let of = hero.with_value(|hero| hero.is_in_catalog.then(|| ChangesTo::Hero(hero.key.clone())));
            view! {
                <Section title=say!(changes) is_tab=true>
                    <History of />
                </Section>
            }
            .into_any()
        }
    };
    view! {
        <ProfileHead image title subtitle>
            <AddToComparison hero level />
        </ProfileHead>
        <Tabs label=say!(about_this_hero) current=tab route=move |tab| route(tab, query.get()) />
        {content}
    }
}

/// With five already chosen this hero is the sixth, and the comparison says that it was left out.
#[component]
fn AddToComparison(hero: StoredValue<Hero>, level: Memo<Level>) -> impl IntoView {
    let roster = use_roster();
    let comparison = use_selector(Compare::clone);
    let href = move || {
        let roster = roster.get();
        let hero = hero.read_value();
        let others =
            comparison.read().entries(&roster).into_iter().map(|entry| &entry.hero).filter(|other| other.id != hero.id);
        let heroes = others.chain([&*hero]).map(Hero::slug).collect();
        Route::Compare(CompareRoute { heroes, level: level.get() }).href()
    };
    view! {
        <a class="button" href=href>
            {say!(add_to_comparison)}
        </a>
    }
}
