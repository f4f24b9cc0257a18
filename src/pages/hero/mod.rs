//! `/heroes/{key}` and its tabs.

mod abilities;
mod items;
mod matchups;
mod overview;
mod players;

use leptos::prelude::*;
use slice_store::{Shared, use_selector};

use super::hooks::{use_remote, use_roster, use_route};
use super::not_found;
use super::parts::{heading, profile};
use crate::api::opendota::heroes as api;
use crate::components::controls::{link, navigation};
use crate::components::picture::Picture;
use crate::components::{live, maybe, stack};
use crate::dota::Choice;
use crate::dota::hero::HeroId;
use crate::dota::roster::{Entry, Roster};
use crate::route::{HeroTab, Level, Route};
use crate::store::compare::{Compare, MOST_HEROES};
use crate::store::heroes::Heroes;

/// The page's hero, whose figures may change as replies arrive.
#[derive(Clone, Copy)]
struct Subject {
    id: HeroId,
    roster: Memo<Shared<Roster>>,
}

impl Subject {
    fn view(self, view: impl Fn(&Entry, &Roster) -> AnyView + Send + 'static) -> AnyView {
        maybe(move || {
            let roster = self.roster.get();
            Some(view(roster.by_id(self.id)?, &roster))
        })
    }
}

pub fn page(key: String) -> AnyView {
    let sought = key.clone();
    let found = use_selector(move |heroes: &Heroes| {
        heroes.roster.find(&sought).map(|entry| entry.hero.id).ok_or_else(|| heroes.may_gain_heroes())
    });
    live(move || match found.get() {
        Ok(id) => untrack(|| hero(Subject { id, roster: use_roster() }, key.clone())),
        Err(true) => {
            let stats = use_remote(|heroes: &Heroes| &heroes.stats, api::stats);
            stack([heading("Loading the hero…"), stats.around("the heroes", ().into_any())])
        }
        Err(false) => not_found::page("Hero not found", &format!("No hero goes by “{key}”.")),
    })
}

fn hero(subject: Subject, key: String) -> AnyView {
    let tab = use_route(|route| if let Route::Hero { tab, .. } = route { *tab } else { HeroTab::Overview });
    let level = use_route(|route| if let Route::Hero { level, .. } = route { *level } else { Level::default() });
    let comparison = use_selector(Compare::clone);
    let head = subject.view(move |entry, roster| {
        let hero = &entry.hero;
        let traits =
            [hero.attribute.map_or("", Choice::label), hero.attack.map_or("", Choice::label), &hero.role_list()];
        let subtitle = traits.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" · ");
        // With five already chosen, this hero takes the last place.
        let others = comparison
            .read()
            .entries(roster)
            .into_iter()
            .filter(|other| other.hero.id != hero.id)
            .take(MOST_HEROES - 1);
        let heroes = others.chain([entry]).map(|entry| entry.hero.slug()).collect();
        let compare = link("button", "Add to comparison", &Route::Compare { heroes, level: level.get() });
        profile("profile wide", Picture::portrait(hero), &hero.name, &subtitle, compare)
    });
    let tabs = Signal::derive(move || {
        let link = |&(other, _, label): &(HeroTab, _, &str)| {
            (label.into(), Route::Hero { key: key.clone(), tab: other, level: level.get() }, other == tab.get())
        };
        HeroTab::ALL.iter().map(link).collect()
    });
    let content = live(move || {
        let tab = tab.get();
        untrack(|| match tab {
            HeroTab::Overview => overview::tab(subject, level),
            HeroTab::Abilities => abilities::tab(subject),
            HeroTab::Matchups => matchups::tab(subject),
            HeroTab::Items => items::tab(subject.id),
            HeroTab::Players => players::tab(subject.id),
        })
    });
    stack([head, navigation("tabs", "About this hero", tabs), content])
}
