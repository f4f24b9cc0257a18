//! The two requests of a parse: a mutation that starts the job, and a query that asks after it.

use std::time::Duration;

use dota::ids::MatchId;
use opendota::endpoint::Endpoint;
use opendota::failure::Failure;
use opendota::parse::{IsQueued, ParseOf};
use serde::Serialize;
use slice_store::Context;
use slice_store::query::{Fetch, Mutation, Query};

use super::{ParsingAction, Stage};
use crate::api::client::{RequestEvent, retry_after};
use crate::store::App;

/// Gives the id of the job.
#[derive(Clone, Serialize)]
pub struct RequestParse(pub MatchId);

impl Mutation for RequestParse {
    const NAME: &str = ParseOf::NAME;
    type Root = App;
    type Data = u64;
    type Error = Failure;

    async fn run(self, cx: Context<App>) -> Result<u64, Failure> {
        let Self(id) = self;
        ParseOf::value_in(&cx.services().client.post(&ParseOf(id).resource(), &show_delays(&cx, id)).await?)
    }
}

/// Whether the job is still queued. It is no `ApiQuery`, since no saved reply may answer it.
#[derive(Clone, Serialize)]
pub struct IsWaiting {
    pub of: MatchId,
    pub job: u64,
}

impl Query for IsWaiting {
    const NAME: &str = IsQueued::NAME;
    type Root = App;
    type Data = bool;
    type Error = Failure;

    async fn fetch(self, cx: Fetch<Self>) -> Result<bool, Failure> {
        let reply = cx.services().client.get(&IsQueued(self.job).resource(), &show_delays(&cx, self.of)).await;
        let show = |failure: &Failure| cx.dispatch(ParsingAction::reached(self.of, Stage::Delayed(failure.clone())));
        IsQueued::value_in(&reply.inspect_err(show)?)
    }

    fn argument_key(&self) -> Result<String, slice_store::JsonError> {
        Ok(self.job.to_string())
    }

    fn fresh_for(&self) -> Duration {
        IsQueued::FRESH_FOR
    }

    fn retry_after(&self, failure: &Failure, failures: u32) -> Option<Duration> {
        retry_after(&IsQueued(self.job).resource(), failure, failures)
    }
}

fn show_delays(cx: &Context<App>, id: MatchId) -> impl Fn(RequestEvent) {
    move |event| {
        if let RequestEvent::Waiting(wait) = event {
            cx.dispatch(ParsingAction::reached(id, Stage::Delayed(wait.failure)));
        }
    }
}
