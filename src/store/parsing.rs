//! Asking for a match to be parsed, and waiting for it. The wait goes on while the user looks elsewhere.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use slice_store::query::QueryAction;
use slice_store::{Context, slice};

use super::App;
use super::api_query::ApiQuery;
use crate::api::client::Event;
use crate::api::endpoint::Endpoint;
use crate::api::failure::Failure;
use crate::api::opendota::matches::MatchById;
use crate::api::opendota::parse::{IsQueued, ParseOf};
use crate::dota::ids::MatchId;

/// The pause before each check is this much longer than the last, up to `LONGEST_PAUSE`.
const PAUSE_STEP: Duration = Duration::from_secs(3);
const LONGEST_PAUSE: Duration = Duration::from_secs(30);
/// About ten minutes.
const MOST_CHECKS: u32 = 25;

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Parsing {
    stages: Vec<(MatchId, Stage)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Stage {
    Asking,
    /// Held back by the rate limit, or by a fault that may pass.
    Delayed(Failure),
    Queued {
        checks: u32,
    },
    Fetching,
    Parsed,
    /// The job ended, and the match is as it was.
    NotParsed,
    StillQueued,
    Failed(Failure),
}

#[slice(serde)]
impl Parsing {
    fn reached(&mut self, id: MatchId, stage: Stage) {
        self.stages.retain(|(other, _)| *other != id);
        self.stages.push((id, stage));
    }
}

impl Parsing {
    pub fn stage(&self, id: MatchId) -> Option<&Stage> {
        self.stages.iter().find(|(other, _)| *other == id).map(|(_, stage)| stage)
    }
}

impl Stage {
    pub fn is_under_way(&self) -> bool {
        matches!(self, Self::Asking | Self::Delayed(_) | Self::Queued { .. } | Self::Fetching)
    }
}

pub async fn request(cx: Context<App>, id: MatchId) {
    if !cx.select(|app| app.parsing.stage(id).is_some_and(Stage::is_under_way)) {
        let end = follow(&cx, id).await.unwrap_or_else(Stage::Failed);
        cx.dispatch(ParsingAction::reached(id, end));
    }
}

async fn follow(cx: &Context<App>, id: MatchId) -> Result<Stage, Failure> {
    let (client, reach) = (&cx.services().client, |stage| cx.dispatch(ParsingAction::reached(id, stage)));
    let report = |event| {
        if let Event::Waiting(wait) = event {
            reach(Stage::Delayed(wait.failure));
        }
    };
    reach(Stage::Asking);
    let job = ParseOf::value_in(&client.post(&ParseOf(id).resource(), ParseOf::CALLS, &report).await?)?;
    for checks in 0..MOST_CHECKS {
        reach(Stage::Queued { checks });
        cx.delay((PAUSE_STEP * (checks + 1)).min(LONGEST_PAUSE)).await;
        if !IsQueued::value_in(&client.get(&IsQueued(job).resource(), &report).await?)? {
            reach(Stage::Fetching);
            let query = ApiQuery(MatchById(id));
            cx.put(QueryAction::invalidate(&query)).await;
            return Ok(if cx.query(query).await?.value.is_parsed { Stage::Parsed } else { Stage::NotParsed });
        }
    }
    Ok(Stage::StillQueued)
}
