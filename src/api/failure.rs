use serde::{Deserialize, Serialize};

use super::resource::Source;
use crate::language::say;

/// Why a request gave no value.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Cause {
    Network,
    Timeout,
    NotFound,
    /// Any other HTTP status, and the server's own words.
    Status(u16, Option<String>),
    /// We hold back by ourselves, before the server would refuse.
    Pacing,
    MinuteLimit,
    /// Both in Unix milliseconds. It has no end if it should be over by our clock.
    DailyLimit {
        ends: Option<u64>,
        next_try: u64,
    },
    /// More than so many megabytes.
    TooLarge(u32),
    Empty,
    WebPage,
    CutOff,
    NotJson,
    /// JSON, but not what the endpoint gives.
    Shape(String),
    /// Refused on this side, for the reason given.
    Local(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Failure {
    pub source: Source,
    pub cause: Cause,
}

impl Cause {
    pub(crate) fn may_pass(&self) -> bool {
        matches!(self, Self::Network | Self::Timeout | Self::Status(500.., _))
    }
}

impl Failure {
    pub fn message(&self) -> String {
        let source = match self.source {
            Source::OpenDota => "opendota",
            Source::Users => "users",
            Source::Bundled | Source::Deployed => "site",
        };
        match &self.cause {
            Cause::Network => say!(failure_unreached, source),
            Cause::Timeout => say!(failure_timeout, source),
            Cause::NotFound => say!(failure_not_found, source),
            Cause::Status(status, None) => say!(failure_status, source, status),
            Cause::Status(status, Some(words)) => say!(failure_status_with_words, source, status, words),
            Cause::Pacing => say!(failure_pacing, source),
            Cause::MinuteLimit => say!(failure_minute_limit, source),
            Cause::DailyLimit { .. } => say!(failure_daily_limit, source),
            Cause::TooLarge(limit) => say!(failure_too_large, source, limit),
            Cause::Empty => say!(failure_empty, source),
            Cause::WebPage => say!(failure_web_page, source),
            Cause::CutOff => say!(failure_cut_off, source),
            Cause::NotJson => say!(failure_not_json, source),
            Cause::Shape(problem) => say!(failure_shape, source, problem),
            Cause::Local(reason) => reason.clone(),
        }
    }
}
