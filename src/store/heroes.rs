use std::sync::Arc;

use dota::names::Glossary;
use dota::positions::PositionTable;
use dota::roster::Roster;
use opendota::endpoint::Endpoint;
use opendota::failure::{Cause, Failure};
use opendota::files::glossary::HeroGlossary;
use opendota::files::positions::{self, PositionFile};
use opendota::hero_stats::HeroStats;
use opendota::roster::CATALOG;
use serde::{Deserialize, Serialize};
use slice_store::query::QueryAction;
use slice_store::{Context, Reacts, Shared, slice};

use super::App;
use super::api_query::ApiQuery;

/// The catalog, joined with the week's figures and the glossary once for all pages.
#[derive(Debug, Serialize, Deserialize)]
pub struct Heroes {
    pub roster: Shared<Roster>,
    /// The bundled ones, unless the site has its own.
    pub positions: Shared<PositionTable>,
    /// Why the site's own could not be read.
    pub positions_failure: Option<Failure>,
    /// Of the reply that is in the roster.
    digest: Option<u64>,
}

#[slice(serde)]
impl Heroes {
    fn positions_loaded(&mut self, positions: Result<Shared<PositionTable>, Failure>) {
        match positions {
            Ok(positions) => self.positions = positions,
            Err(failure) => self.positions_failure = Some(failure),
        }
    }
}

/// Asked for once in a visit. It is no query, since no page waits for it and the first view would pay for one.
pub async fn load_positions(cx: Context<App>) {
    // Most sites have no such file, and each host says that in its own way.
    let Ok(body) = cx.services().client.get(&PositionFile.resource(), &drop).await else { return };
    match PositionFile::value_in(&body) {
        Err(Failure { cause: Cause::WebPage | Cause::Empty, .. }) => {}
        positions => cx.dispatch(HeroesAction::positions_loaded(positions.map(Shared::new))),
    }
}

impl Default for Heroes {
    fn default() -> Self {
        Self {
            roster: Shared::new(Roster::new(&CATALOG, &[])),
            positions: Shared::new(positions::bundled()),
            positions_failure: None,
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
