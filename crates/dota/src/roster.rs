use std::collections::HashMap;
use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};

use super::hero::Hero;
use super::ids::HeroId;
use super::names::{self, Found, Glossary, NameMatch, Searchable};
use super::record::Record;
use super::scope::{DAYS, SCOPES, Scope, ScopeStats, StatsByScope};

const PICKS_PER_MATCH: f64 = 10.0;

/// Every known hero, in order of name, with the week's figures where they have arrived.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Roster {
    pub entries: Vec<RosterEntry>,
    by_id: HashMap<HeroId, usize>,
    picks: [Picks; SCOPES],
    /// Empty until a page has asked for it.
    #[serde(skip)]
    pub glossary: Arc<Glossary>,
    /// Prepared by the first search, since the first view needs none.
    #[serde(skip)]
    names: OnceLock<Vec<Searchable>>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RosterEntry {
    pub hero: Hero,
    tallies: StatsByScope,
}

/// One hero's games of the last seven days.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct WeekStats {
    pub hero: HeroId,
    pub tallies: StatsByScope,
    /// Who the hero is, if the catalog does not say.
    pub newcomer: Option<Hero>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
struct Picks {
    week: f64,
    days: [f64; DAYS],
}

impl RosterEntry {
    pub fn tally(&self, scope: Scope) -> Option<&ScopeStats> {
        self.tallies[scope as usize].as_ref()
    }

    pub fn record(&self, scope: Scope) -> Option<Record> {
        self.tally(scope).map(|tally| tally.record)
    }
}

impl Roster {
    /// Joins by id, since names differ between sources.
    pub fn new(catalog: &[Hero], weeks: &[WeekStats]) -> Self {
        let heroes = catalog.iter().chain(weeks.iter().filter_map(|week| week.newcomer.as_ref()));
        let mut heroes: Vec<&Hero> = heroes.collect();
        heroes.sort_unstable_by_key(|hero| &hero.name);
        let tallies: HashMap<_, _> = weeks.iter().map(|week| (week.hero, &week.tallies)).collect();
        let entry = |hero: &Hero| RosterEntry {
            hero: hero.clone(),
            tallies: tallies.get(&hero.id).copied().cloned().unwrap_or_default(),
        };
        let entries: Vec<RosterEntry> = heroes.into_iter().map(entry).collect();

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
        let by_id = entries.iter().enumerate().map(|(position, entry)| (entry.hero.id, position)).collect();
        Self { entries, by_id, picks, ..Self::default() }
    }

    pub fn with_glossary(self, glossary: Arc<Glossary>) -> Self {
        Self { glossary, names: OnceLock::new(), ..self }
    }

    pub fn heroes(&self) -> impl Iterator<Item = &Hero> {
        self.entries.iter().map(|entry| &entry.hero)
    }

    pub fn by_id(&self, id: HeroId) -> Option<&RosterEntry> {
        self.entries.get(self.position(id)?)
    }

    /// In `entries`, and so in order of name.
    pub fn position(&self, id: HeroId) -> Option<usize> {
        self.by_id.get(&id).copied()
    }

    /// The one hero that `text` names in full: by id, name, slug, internal name, nickname or initials.
    pub fn find(&self, text: &str) -> Option<&RosterEntry> {
        if let Ok(id) = text.trim().parse() {
            return self.by_id(id);
        }
        match self.search(text)[..] {
            [(_, best), (_, second), ..] if best == second && best != NameMatch::Exact => None,
            [(position, fit), ..] if fit.is_whole() => Some(&self.entries[position]),
            _ => None,
        }
    }

    /// As [`find`](Self::find), but a shortened name will do if it fits one hero. Else the candidates.
    pub fn resolve(&self, text: &str) -> Result<&RosterEntry, Vec<&Hero>> {
        if let Some(entry) = self.find(text) {
            return Ok(entry);
        }
        let hits = self.search(text);
        let best = hits.first().map_or(NameMatch::PinyinStart, |(_, fit)| *fit);
        let rivals = hits.iter().take_while(|(_, fit)| *fit >= best.weakest_rival());
        match rivals.map(|(position, _)| &self.entries[*position]).collect::<Vec<_>>()[..] {
            [only] if !best.is_loose() => Ok(only),
            ref candidates => Err(candidates.iter().map(|entry| &entry.hero).collect()),
        }
    }

    /// Positions in `entries`, best first.
    pub fn search(&self, text: &str) -> Vec<Found> {
        let prepare = || self.heroes().map(|hero| self.glossary.extend(&hero.key, Searchable::of_hero(hero))).collect();
        names::search(self.names.get_or_init(prepare), &self.glossary.simplify(text))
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
        let mut movers: Vec<_> = movers.collect();
        movers.sort_unstable_by(|(_, a), (_, b)| b.total_cmp(a));
        movers
    }
}

fn share(count: u32, picks: f64) -> Option<f64> {
    (picks > 0.0).then(|| f64::from(count) * PICKS_PER_MATCH / picks)
}
