use serde::{Deserialize, Serialize};
use slice_store::{Shared, slice};

use super::App;
use super::fetch::{Fetch, Need, Remotes};
use crate::api::catalog;
use crate::api::opendota::heroes as api;
use crate::dota::ability::Kit;
use crate::dota::hero::Hero;
use crate::dota::item::{Item, Purchases};
use crate::dota::matchup::HeroRecord;
use crate::dota::meta::{Benchmark, LengthBin};
use crate::dota::player::Player;
use crate::dota::roster::Roster;
use crate::dota::scope::Tallies;
use crate::route::{HeroTab, Route};

type HeroStats = Vec<(Hero, Tallies)>;
type Rankings = Vec<(Player, Option<f64>)>;

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Heroes {
    /// The catalog and the live figures.
    pub roster: Shared<Roster>,
    pub stats: Remotes<HeroStats>,
    pub kits: Remotes<Vec<Kit>>,
    pub items: Remotes<Vec<Item>>,
    pub purchases: Remotes<Purchases>,
    pub lengths: Remotes<Vec<LengthBin>>,
    pub matchups: Remotes<Vec<HeroRecord>>,
    pub rankings: Remotes<Rankings>,
    pub benchmarks: Remotes<Vec<Benchmark>>,
}

#[slice(serde)]
impl Heroes {
    #[action(staged)]
    fn fetch(&mut self, step: &Fetch<HeroStats>) {
        if self.stats.apply(step) {
            self.join();
        }
    }

    #[action(staged)]
    fn kits(&mut self, step: &Fetch<Vec<Kit>>) {
        self.kits.apply(step);
    }

    #[action(staged)]
    fn items(&mut self, step: &Fetch<Vec<Item>>) {
        self.items.apply(step);
    }

    #[action(staged)]
    fn purchases(&mut self, step: &Fetch<Purchases>) {
        self.purchases.apply(step);
    }

    #[action(staged)]
    fn lengths(&mut self, step: &Fetch<Vec<LengthBin>>) {
        self.lengths.apply(step);
    }

    #[action(staged)]
    fn matchups(&mut self, step: &Fetch<Vec<HeroRecord>>) {
        self.matchups.apply(step);
    }

    #[action(staged)]
    fn rankings(&mut self, step: &Fetch<Rankings>) {
        self.rankings.apply(step);
    }

    #[action(staged)]
    fn benchmarks(&mut self, step: &Fetch<Vec<Benchmark>>) {
        self.benchmarks.apply(step);
    }
}

impl Heroes {
    pub fn from_catalog() -> Self {
        Self { roster: Shared::new(Roster::new(&catalog::heroes(), &[])), ..Self::default() }
    }

    fn join(&mut self) {
        let live = self.stats.data(&api::stats()).map_or(&[][..], |heroes| heroes);
        self.roster = Shared::new(Roster::new(&catalog::heroes(), live));
    }

    /// Whether a hero that is not in the roster might still arrive.
    pub fn may_gain_heroes(&self) -> bool {
        let status = self.stats.status(&api::stats());
        status.receipt.is_none() && status.failure.is_none()
    }
}

pub(super) fn needs(app: &App, needs: &mut Vec<Need>) {
    let (heroes, route) = (&app.heroes, &app.router.location);
    if matches!(route, Route::Heroes(_) | Route::Hero { .. } | Route::Compare { .. } | Route::Player { .. }) {
        needs.push(Need::new(api::stats(), &heroes.stats, HeroesAction::fetch));
    }
    let Route::Hero { key, tab, .. } = route else { return };
    let Some(id) = heroes.roster.find(key).map(|entry| entry.hero.id) else { return };
    match tab {
        HeroTab::Overview => needs.push(Need::new(api::lengths(id), &heroes.lengths, HeroesAction::lengths)),
        HeroTab::Abilities => needs.push(Need::new(catalog::kits(), &heroes.kits, HeroesAction::kits)),
        HeroTab::Matchups => needs.push(Need::new(api::matchups(id), &heroes.matchups, HeroesAction::matchups)),
        HeroTab::Items => {
            needs.push(Need::new(catalog::items(), &heroes.items, HeroesAction::items));
            needs.push(Need::new(api::purchases(id), &heroes.purchases, HeroesAction::purchases));
        }
        HeroTab::Players => {
            needs.push(Need::new(api::rankings(id), &heroes.rankings, HeroesAction::rankings));
            needs.push(Need::new(api::benchmarks(id), &heroes.benchmarks, HeroesAction::benchmarks));
        }
    }
}
