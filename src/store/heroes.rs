use dota::roster::Roster;
use opendota::hero_stats::HeroStats;
use opendota::roster::CATALOG;
use serde::{Deserialize, Serialize};
use slice_store::query::QueryAction;
use slice_store::{Reacts, Shared, slice};

use super::api_query::ApiQuery;

/// The catalog, joined with the week's figures once for all pages.
#[derive(Debug, Serialize, Deserialize)]
pub struct Heroes {
    pub roster: Shared<Roster>,
    /// Of the reply that is in it.
    digest: Option<u64>,
}

#[slice(serde)]
impl Heroes {}

impl Default for Heroes {
    fn default() -> Self {
        Self { roster: Shared::new(Roster::new(&CATALOG, &[])), digest: None }
    }
}

impl Reacts<QueryAction> for Heroes {
    fn react(&mut self, action: &QueryAction) -> bool {
        let weeks = action.data_of::<ApiQuery<HeroStats>>().filter(|weeks| self.digest != Some(weeks.digest));
        let Some(weeks) = weeks else { return false };
        *self = Self { roster: Shared::new(Roster::new(&CATALOG, &weeks.value)), digest: Some(weeks.digest) };
        true
    }
}
