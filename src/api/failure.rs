use serde::{Deserialize, Serialize};

use super::resource::Source;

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
    pub fn may_pass(&self) -> bool {
        matches!(self, Self::Network | Self::Timeout | Self::Status(500.., _))
    }
}

impl Failure {
    pub fn message(&self) -> String {
        let source = match self.source {
            Source::OpenDota => "OpenDota",
            Source::Users => "The user service",
            Source::Bundled => "This site",
        };
        let predicate = match &self.cause {
            Cause::Network => " could not be reached. You may be offline.",
            Cause::Timeout => " took too long to answer.",
            Cause::NotFound => " has no such record (HTTP 404).",
            Cause::Status(status, None) => &format!(" answered with HTTP {status}."),
            Cause::Status(status, Some(words)) => &format!(" answered with HTTP {status}: “{words}”."),
            Cause::Pacing => " limits requests per minute, so this one is waiting its turn.",
            Cause::MinuteLimit => "’s limit of 60 requests a minute was reached.",
            Cause::DailyLimit { .. } => "’s daily limit of 3,000 requests from your IP address was reached.",
            Cause::TooLarge(limit) => &format!(" sent more than {limit} MB, which was refused."),
            Cause::Empty => " sent an empty reply.",
            Cause::WebPage => " sent a web page instead of data. A proxy or a login page may be in the way.",
            Cause::CutOff => "’s reply was cut off.",
            Cause::NotJson => "’s reply is not valid JSON.",
            Cause::Shape(problem) => &format!("’s reply could not be read: {problem}."),
            Cause::Local(reason) => return reason.clone(),
        };
        format!("{source}{predicate}")
    }
}
