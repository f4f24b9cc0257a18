use serde::{Deserialize, Serialize};
use slice_store::query::QueryAction;
use slice_store::{Reacts, Shared, slice};

use super::api_query::ApiQuery;
use crate::api::opendota::hero_stats::HeroStats;
use crate::api::roster::CATALOG;
use crate::dota::roster::Roster;

/// The catalog, joined with the week's figures once for all pages.
#[derive(Debug, Serialize, Deserialize)]
pub struct Heroes {
    pub roster: Shared<Roster>,
}

#[slice(serde)]
impl Heroes {}

impl Default for Heroes {
    fn default() -> Self {
        Self { roster: Shared::new(Roster::new(&CATALOG, &[])) }
    }
}

impl Reacts<QueryAction> for Heroes {
    fn react(&mut self, action: &QueryAction) -> bool {
        let Some(weeks) = action.data_of::<ApiQuery<HeroStats>>() else { return false };
        self.roster = Shared::new(Roster::new(&CATALOG, &weeks.value));
        true
    }
}
