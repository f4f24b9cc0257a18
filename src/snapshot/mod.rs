//! Renders pages to HTML outside a browser, from the app's own views. `scripts/snapshot` feeds it and writes the files.

mod replies;

use std::error::Error;
use std::rc::Rc;

use dota::roster::RosterEntry;
use dota::scope::Scope;
use dota::stats::PATCH;
use futures_executor::block_on;
use leptos::prelude::*;
use opendota::endpoint::Endpoint;
use opendota::hero_stats::HeroStats;
use opendota::teams::TeamsByRating;
use replies::{FetchedReply, Replies};
use serde::{Deserialize, Serialize};
use slice_store::router::{MemoryHistory, RouterAction};
use slice_store::storage::MemoryStorage;
use slice_store::testing::FakeClock;
use slice_store::{Store, render_settled};

use crate::config::Config;
use crate::format;
use crate::language;
use crate::language::say;
use crate::pages::Shell;
use crate::pages::hero::{HeroQuery, HeroRoute, HeroTab};
use crate::platform::Platform;
use crate::route::Route;
use crate::store::api_query::ApiQuery;
use crate::store::{self, App};
use crate::words::{Titled, failure_message, traits_of};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct SnapshotJob {
    base: String,
    language: String,
    is_demo: bool,
    data_folder: String,
    hero_stats: FetchedReply,
    teams: FetchedReply,
}

#[derive(Serialize)]
struct RenderedPage {
    url: String,
    title: String,
    description: String,
    image: Option<String>,
    html: String,
}

struct Renderer {
    store: Store<App>,
    config: Config,
}

/// Takes a `SnapshotJob` and gives its pages, both as JSON.
///
/// # Errors
/// If a reply cannot be read, or a page would show a failure.
pub fn render(job: &str) -> Result<String, Box<dyn Error>> {
    let job: SnapshotJob = serde_json::from_str(job)?;
    language::choose(&job.language).ok_or("there is no such language")?;
    let config = Config {
        base: job.base.trim_end_matches('/').into(),
        data_url: job.data_folder,
        requests_per_minute: usize::MAX,
        is_demo: job.is_demo,
        ..Config::default()
    };
    Route::set_base(&config.base);
    let mut pages = heroes(&Renderer::new(&config, HeroStats, job.hero_stats)?)?;
    pages.push(teams(&Renderer::new(&config, TeamsByRating(0), job.teams)?)?);
    Ok(serde_json::to_string(&pages)?)
}

fn heroes(renderer: &Renderer) -> Result<Vec<RenderedPage>, String> {
    let roster = renderer.store.select(|app| app.heroes.roster.clone());
    let about = say!(about_heroes, heroes = roster.entries.len());
    let mut pages = vec![renderer.page(Route::heroes(), say!(heroes).into(), about)?];
    for entry @ RosterEntry { hero, .. } in &roster.entries {
        let abilities = say!(about_abilities, hero = hero.title(), patch = PATCH);
        for (tab, title, about) in [
            (HeroTab::Overview, hero.title(), overview(entry)),
            (HeroTab::Abilities, say!(abilities_title, hero = hero.title()), abilities),
        ] {
            let page = renderer.page(
                Route::Hero(HeroRoute { key: hero.slug(), tab, query: HeroQuery::default() }),
                title,
                about,
            )?;
            pages.push(RenderedPage { image: hero.portrait.clone(), ..page });
        }
    }
    Ok(pages)
}

fn overview(entry @ RosterEntry { hero, .. }: &RosterEntry) -> String {
    let traits = traits_of(hero);
    let hero = hero.title();
    let patch = PATCH;
    match entry.record(Scope::Public).filter(|record| !record.is_thin()) {
        Some(record) => {
            say!(
                about_hero_with_rate,
                hero,
                traits,
                rate = format::percent(record.rate()),
                games = record.games(),
                patch
            )
        }
        None => say!(about_hero, hero, traits, patch),
    }
}

fn teams(renderer: &Renderer) -> Result<RenderedPage, String> {
    let about = say!(about_teams);
    renderer.page(Route::teams(), say!(teams).into(), about.into())
}

impl Renderer {
    /// A store that has loaded `endpoint`, and whose clock stands at the time of the reply.
    fn new<E: Endpoint>(config: &Config, endpoint: E, reply: FetchedReply) -> Result<Self, Box<dyn Error>> {
        let clock = FakeClock::at(reply.fetched_at);
        let replies = Rc::new(Replies { path: endpoint.path(), reply });
        let platform = Platform {
            http: replies.clone(),
            saved_replies: replies,
            storage: Rc::new(MemoryStorage::default()),
            clock,
            history: Rc::new(MemoryHistory::new("/pools")),
        };
        let store = store::builder(config.clone(), platform).build();
        let path = endpoint.path();
        let query = ApiQuery(endpoint);
        store.prefetch(query.clone());
        block_on(store.settled());
        if let Some(failure) = store.select(|app| app.queries.error(&query)) {
            return Err(format!("{path}: {}", failure_message(&failure)).into());
        }
        Ok(Self { store, config: config.clone() })
    }

    fn page(&self, route: Route, title: String, description: String) -> Result<RenderedPage, String> {
        let url = route.url();
        self.store.dispatch(RouterAction::push(route));
        let html = block_on(render_settled(&self.store, || {
            provide_context(self.config.clone());
            view! { <Shell /> }
        }));
        if html.contains(r#"class="load-state notice error""#) {
            return Err(format!("{url} would show a failure."));
        }
        Ok(RenderedPage { url, title, description, image: None, html })
    }
}
