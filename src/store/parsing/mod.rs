//! Asking for a match to be parsed, and waiting for it. The wait goes on while the user looks elsewhere,
//! and is taken up again after a reload.

mod requests;

use std::time::Duration;

use dota::ids::MatchId;
use opendota::failure::Failure;
use opendota::matches::MatchById;
use serde::{Deserialize, Serialize};
use slice_store::query::QueryAction;
use slice_store::storage::Document;
use slice_store::{Context, slice};

use self::requests::{IsWaiting, RequestParse};
use super::App;
use super::api_query::ApiQuery;

/// The pause before each check is this much longer than the last, up to `LONGEST_PAUSE`.
const PAUSE_STEP: Duration = Duration::from_secs(3);
const LONGEST_PAUSE: Duration = Duration::from_secs(30);
/// About ten minutes.
const MOST_CHECKS: u32 = 25;
const MOST_JOBS_KEPT: usize = 20;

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

/// A parse whose end has not been seen. This is a stored format.
#[derive(Clone, Copy, Serialize, Deserialize)]
struct ParseJob {
    #[serde(rename = "match")]
    of: MatchId,
    id: u64,
}

fn jobs(cx: &Context<App>) -> Document<Vec<ParseJob>> {
    Document::new(cx.services().storage.clone(), "herodex.parses")
}

fn stored_jobs(cx: &Context<App>) -> Vec<ParseJob> {
    jobs(cx).load().ok().flatten().unwrap_or_default()
}

/// Without storage the wait still goes on, until a reload.
fn store_job(cx: &Context<App>, of: MatchId, id: Option<u64>) {
    let others = stored_jobs(cx).into_iter().filter(|job| job.of != of);
    let _ = jobs(cx).save(&id.map(|id| ParseJob { of, id }).into_iter().chain(others).take(MOST_JOBS_KEPT).collect());
}

pub async fn request(cx: Context<App>, id: MatchId) {
    see_through(&cx, id, None).await;
}

/// Goes on waiting for a parse that was asked for before the page was loaded.
pub async fn resume(cx: Context<App>, id: MatchId) {
    if let Some(job) = stored_jobs(&cx).iter().find(|job| job.of == id) {
        see_through(&cx, id, Some(job.id)).await;
    }
}

async fn see_through(cx: &Context<App>, id: MatchId, job: Option<u64>) {
    if !cx.select(|app| app.parsing.stage(id).is_some_and(Stage::is_under_way)) {
        let end = follow(cx, id, job).await.unwrap_or_else(Stage::Failed);
        if matches!(end, Stage::Parsed | Stage::NotParsed) {
            store_job(cx, id, None);
        }
        cx.dispatch(ParsingAction::reached(id, end));
    }
}

async fn follow(cx: &Context<App>, id: MatchId, job: Option<u64>) -> Result<Stage, Failure> {
    let reach = |stage| cx.dispatch(ParsingAction::reached(id, stage));
    let job = if let Some(job) = job {
        job
    } else {
        reach(Stage::Asking);
        match cx.mutate(RequestParse(id)).await {
            Ok(job) => job,
            Err(rejection) => return rejection.into_error().map_or(Ok(Stage::StillQueued), Err),
        }
    };
    store_job(cx, id, Some(job));
    for checks in 0..MOST_CHECKS {
        reach(Stage::Queued { checks });
        cx.delay((PAUSE_STEP * (checks + 1)).min(LONGEST_PAUSE)).await;
        if !*cx.query(IsWaiting { of: id, job }).await? {
            reach(Stage::Fetching);
            let query = ApiQuery(MatchById(id));
            cx.put(QueryAction::invalidate(&query)).await;
            return Ok(if cx.query(query).await?.value.is_parsed { Stage::Parsed } else { Stage::NotParsed });
        }
    }
    Ok(Stage::StillQueued)
}
