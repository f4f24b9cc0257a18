//! Asking OpenDota to parse a replay.

use std::time::Duration;

use dota::ids::MatchId;
use serde::{Deserialize, Serialize};

use crate::endpoint::Endpoint;
use crate::failure::{Cause, Flaw};
use crate::reader::Reader;
use crate::wire::Maybe;

/// Posted. It gives the id of a job.
#[derive(Clone, Serialize)]
pub struct ParseOf(pub MatchId);

impl Endpoint for ParseOf {
    const NAME: &str = "parse";
    const FRESH_FOR: Duration = Duration::ZERO;
    const IS_COSTLY: bool = true;
    const CALLS: usize = 10;
    type Data = u64;

    fn path(&self) -> String {
        format!("/request/{}", self.0)
    }

    fn read(reply: &mut Reader) -> Result<u64, Cause> {
        #[derive(Deserialize)]
        struct JobRow {
            #[serde(rename = "jobId")]
            id: Maybe<u64>,
        }
        reply.within("job").object::<JobRow>()?.id.ok().ok_or(Cause::Shape(Flaw::NoJob))
    }
}

/// A job that has left the queue may have finished or failed: only the match tells.
#[derive(Clone, Serialize)]
pub struct IsQueued(pub u64);

impl Endpoint for IsQueued {
    const NAME: &str = "parse_job";
    const FRESH_FOR: Duration = Duration::ZERO;
    type Data = bool;

    fn path(&self) -> String {
        format!("/request/{}", self.0)
    }

    fn read(reply: &mut Reader) -> Result<bool, Cause> {
        Ok(!reply.is_null())
    }
}
