use std::sync::Arc;

use dota::names::Glossary;
use dota::positions::PositionTable;
use dota::roster::Roster;
use opendota::files::glossary::HeroGlossary;
use opendota::files::positions;
use opendota::hero_stats::HeroStats;
use opendota::roster::CATALOG;
use serde::{Deserialize, Serialize};
use slice_store::query::QueryAction;
use slice_store::{Reacts, Shared, slice};

use super::api_query::ApiQuery;

/// The catalog, joined with the week's figures and the glossary once for all pages.
#[derive(Debug, Serialize, Deserialize)]
pub struct Heroes {
    pub roster: Shared<Roster>,
    pub positions: Shared<PositionTable>,
    /// Of the reply that is in the roster.
    digest: Option<u64>,
}

#[slice(serde)]
impl Heroes {}

impl Default for Heroes {
    fn default() -> Self {
        Self {
            roster: Shared::new(Roster::new(&CATALOG, &[])),
            positions: Shared::new(positions::bundled()),
            digest: None,
        }
    }
}

impl Reacts<QueryAction> for Heroes {
    fn react(&mut self, action: &QueryAction) -> bool {
        if let Some(glossary) = action.data_of::<ApiQuery<HeroGlossary>>().filter(|_| self.roster.glossary.is_empty()) {
            let glossary = Arc::new(Glossary::clone(&glossary.value));
            self.roster = Shared::new(Roster::clone(&self.roster).with_glossary(glossary));
            return true;
        }
        let weeks = action.data_of::<ApiQuery<HeroStats>>().filter(|weeks| self.digest != Some(weeks.digest));
        let Some(weeks) = weeks else { return false };
        let roster = Roster::new(&CATALOG, &weeks.value).with_glossary(Arc::clone(&self.roster.glossary));
        self.roster = Shared::new(roster);
        self.digest = Some(weeks.digest);
        true
    }
}
