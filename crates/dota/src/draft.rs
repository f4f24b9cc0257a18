//! A draft's chance, and the next pick.

use std::f64::consts::LN_2;

use super::ids::HeroId;
use super::pairs::{self, Effect, Pairs, Relation};
use super::roster::Roster;
use super::scope::Scope;
use crate::choice;

#[cfg(test)]
mod tests;

// The keys are the address's.
choice!(DraftPart {
    Allies = "allies",
    Enemies = "enemies",
    Bans = "bans",
});

impl DraftPart {
    pub fn most(self) -> usize {
        if self == Self::Bans { 20 } else { 5 }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Draft {
    parts: [Vec<HeroId>; 3],
    /// One of the allies.
    mine: Option<HeroId>,
}

/// Why a hero was not added.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Refusal {
    Repeated,
    TooMany,
}

impl Draft {
    pub fn of(&self, part: DraftPart) -> &[HeroId] {
        &self.parts[part as usize]
    }

    pub fn has(&self, hero: HeroId) -> bool {
        self.parts.iter().any(|part| part.contains(&hero))
    }

    pub fn is_full(&self, part: DraftPart) -> bool {
        self.of(part).len() >= part.most()
    }

    pub fn add(&mut self, part: DraftPart, hero: HeroId) -> Result<(), Refusal> {
        if self.has(hero) {
            return Err(Refusal::Repeated);
        }
        if self.is_full(part) {
            return Err(Refusal::TooMany);
        }
        self.parts[part as usize].push(hero);
        Ok(())
    }

    pub fn remove(&mut self, hero: HeroId) {
        for part in &mut self.parts {
            part.retain(|other| *other != hero);
        }
        self.mine.take_if(|mine| *mine == hero);
    }

    pub fn mine(&self) -> Option<HeroId> {
        self.mine
    }

    /// Makes `hero` mine, and an ally if it is none yet.
    pub fn claim(&mut self, hero: HeroId) -> Result<(), Refusal> {
        if !self.of(DraftPart::Allies).contains(&hero) {
            self.add(DraftPart::Allies, hero)?;
        }
        self.mine = Some(hero);
        Ok(())
    }

    /// My hero stays an ally.
    pub fn disclaim(&mut self) {
        self.mine = None;
    }

    /// My place among the allies.
    pub fn my_seat(&self) -> Option<usize> {
        self.of(DraftPart::Allies).iter().position(|ally| Some(*ally) == self.mine)
    }

    /// Everyone whom a new ally would meet.
    fn met(&self) -> impl Iterator<Item = (Relation, HeroId)> {
        let each = |relation, part| self.of(part).iter().map(move |hero| (relation, *hero));
        each(Relation::Against, DraftPart::Enemies).chain(each(Relation::With, DraftPart::Allies))
    }
}

/// In log-odds.
#[derive(Clone, Debug, PartialEq)]
pub struct Suggestion {
    pub hero: HeroId,
    pub strength: Option<f64>,
    /// The sum of all its pairs in this draft, listed or not.
    pub fit: f64,
    /// Those of them that pass the test, largest first.
    pub reasons: Vec<(Relation, HeroId, Effect)>,
    /// People seldom pick it beside these allies, as with a second carry.
    pub clashes: bool,
}

impl Suggestion {
    pub fn score(&self) -> f64 {
        self.strength.unwrap_or(0.0) + self.fit
    }
}

#[derive(Clone, Copy)]
pub struct Adviser<'a> {
    pub pairs: Option<&'a Pairs>,
    /// This week's rates, since pairs outlast a patch and strengths do not. Without them the table's own serve.
    pub rates: Option<(&'a Roster, Scope)>,
}

impl Adviser<'_> {
    pub fn strength(self, hero: HeroId) -> Option<f64> {
        let record = self.rates.and_then(|(roster, scope)| roster.by_id(hero)?.record(scope));
        let live = record.map(|record| pairs::strength(record.wins().into(), record.losses().into()));
        live.or_else(|| self.pairs?.strength(hero))
    }

    fn effect(self, hero: HeroId, relation: Relation, other: HeroId) -> Effect {
        self.pairs.map(|pairs| pairs.effect(hero, relation, other)).unwrap_or_default()
    }

    /// That `own` wins, whichever side it plays. An unfinished draft just lacks terms.
    pub fn log_odds(self, own: &[HeroId], theirs: &[HeroId]) -> f64 {
        let team = |team: &[HeroId]| {
            let together =
                pairs::places(team.len()).map(|(one, other)| self.effect(team[one], Relation::With, team[other]).size);
            team.iter().filter_map(|hero| self.strength(*hero)).chain(together).sum::<f64>()
        };
        let duels =
            own.iter().flat_map(|one| theirs.iter().map(|other| self.effect(*one, Relation::Against, *other).size));
        team(own) - team(theirs) + duels.sum::<f64>()
    }

    /// Those of `candidates` that are still free, best first.
    pub fn suggest(self, draft: &Draft, candidates: impl Iterator<Item = HeroId>) -> Vec<Suggestion> {
        let weigh = |hero| {
            let mut reasons: Vec<_> =
                draft.met().map(|(relation, other)| (relation, other, self.effect(hero, relation, other))).collect();
            let fit = reasons.iter().map(|(.., effect)| effect.size).sum();
            reasons.retain(|(.., effect)| effect.is_listed());
            reasons.sort_unstable_by(|(.., one), (.., other)| other.size.abs().total_cmp(&one.size.abs()));
            let rarities = draft.of(DraftPart::Allies).iter().filter_map(|ally| Some(self.pairs?.rarity(hero, *ally)));
            Suggestion { hero, strength: self.strength(hero), fit, reasons, clashes: rarities.sum::<f64>() < -LN_2 }
        };
        let mut all: Vec<_> = candidates.filter(|hero| !draft.has(*hero)).map(weigh).collect();
        all.sort_unstable_by(|one, other| other.score().total_cmp(&one.score()).then(one.hero.cmp(&other.hero)));
        all
    }
}
