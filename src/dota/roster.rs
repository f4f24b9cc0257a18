use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

use super::hero::{Hero, HeroId};
use super::names::{self, Fit, Searchable};
use super::scope::{DAYS, SCOPES, Scope, Tallies, Tally};
use crate::sort;

const PICKS_PER_MATCH: f64 = 10.0;

/// Every known hero, in order of name, with the week's figures where they have arrived.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Roster {
    pub entries: Vec<Entry>,
    by_id: Vec<usize>,
    picks: [Picks; SCOPES],
    /// Prepared by the first search, since the first view needs none.
    #[serde(skip)]
    names: OnceLock<Vec<Searchable>>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Entry {
    pub hero: Hero,
    tallies: Tallies,
}

#[derive(Debug, Default, Serialize, Deserialize)]
struct Picks {
    week: f64,
    days: [f64; DAYS],
}

impl Entry {
    pub fn tally(&self, scope: Scope) -> Option<&Tally> {
        self.tallies[scope as usize].as_ref()
    }
}

impl Roster {
    /// Joins by id, since names differ between sources. `live` describes only the heroes that the catalog lacks.
    pub fn new(catalog: &[Hero], live: &[(Hero, Tallies)]) -> Self {
        let live = live.iter().map(|(hero, tallies)| (hero, Some(tallies)));
        let sources = sort::descending(catalog.iter().map(|hero| (hero, None)).chain(live).collect(), |source| {
            f64::from(source.0.id)
        });
        let mut entries: Vec<Entry> = Vec::new();
        for (hero, tallies) in sources {
            let tallies = tallies.cloned().unwrap_or_default();
            match entries.last_mut() {
                Some(entry) if entry.hero.id == hero.id => entry.tallies = tallies,
                _ => entries.push(Entry { hero: hero.clone(), tallies }),
            }
        }
        let entries = sort::by(entries, |a, b| a.hero.name.cmp(&b.hero.name));

        let mut picks = <[Picks; SCOPES]>::default();
        for entry in &entries {
            for (picks, tally) in picks.iter_mut().zip(&entry.tallies) {
                let Some(tally) = tally else { continue };
                picks.week += f64::from(tally.record.games());
                for (sum, day) in picks.days.iter_mut().zip(tally.days.iter().flatten()) {
                    *sum += f64::from(day.games());
                }
            }
        }
        let mut by_id: Vec<usize> = (0..entries.len()).collect();
        sort::sort_indices(&mut by_id, &|a, b| entries[a].hero.id.cmp(&entries[b].hero.id));
        Self { entries, by_id, picks, names: OnceLock::new() }
    }

    pub fn by_id(&self, id: HeroId) -> Option<&Entry> {
        let found = self.by_id.binary_search_by_key(&id, |position| self.entries[*position].hero.id).ok()?;
        Some(&self.entries[self.by_id[found]])
    }

    /// The one hero that `text` names in full: by id, name, slug, internal name, nickname or initials.
    pub fn find(&self, text: &str) -> Option<&Entry> {
        if let Ok(id) = text.trim().parse() {
            return self.by_id(id);
        }
        match self.search(text)[..] {
            [(_, best), (_, second), ..] if best == second && best != Fit::Exact => None,
            [(position, fit), ..] if fit >= Fit::Initials => Some(&self.entries[position]),
            _ => None,
        }
    }

    /// Positions in `entries`, best first.
    pub fn search(&self, text: &str) -> Vec<(usize, Fit)> {
        let prepare = || self.entries.iter().map(|entry| Searchable::of_hero(&entry.hero)).collect();
        names::search(self.names.get_or_init(prepare), text)
    }

    pub fn matches(&self, scope: Scope) -> f64 {
        self.picks[scope as usize].week / PICKS_PER_MATCH
    }

    /// The share of the scope's matches that `count` picks or bans make.
    pub fn share(&self, scope: Scope, count: u32) -> Option<f64> {
        share(count, self.picks[scope as usize].week)
    }

    pub fn share_on_day(&self, scope: Scope, day: usize, count: u32) -> Option<f64> {
        share(count, self.picks[scope as usize].days[day])
    }

    /// Heroes whose win rate moved by more than noise, from the greatest rise to the greatest fall.
    pub fn movers(&self, scope: Scope) -> Vec<(&Hero, f64)> {
        let movers = self.entries.iter().filter_map(|entry| Some((&entry.hero, entry.tally(scope)?.movement()?)));
        sort::descending(movers.collect(), |mover| mover.1)
    }
}

fn share(count: u32, picks: f64) -> Option<f64> {
    (picks > 0.0).then(|| f64::from(count) * PICKS_PER_MATCH / picks)
}
