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
    Shape(Flaw),
    /// A file in this version of its format, which came after this release.
    NewerFormat(u32),
    /// Refused on this side, for the reason given.
    Local(String),
}

/// What is wrong with the JSON of a reply.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Flaw {
    NoPhases,
    NoLeagueId,
    NoMatchId,
    NoJob,
    NoAccountId,
    NoWinsAndLosses,
    NoTeamId,
    NoUserName,
    NotAList,
    NotAnObject,
    NotTheEditedUser,
    OnlyBadRows,
    BadCounts,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Failure {
    pub source: Source,
    pub cause: Cause,
}

impl Cause {
    /// Whether a file is not there. A static host may answer for a missing one with a page.
    pub fn is_missing_file(&self) -> bool {
        matches!(self, Self::NotFound | Self::WebPage)
    }

    pub fn may_pass(&self) -> bool {
        matches!(self, Self::Network | Self::Timeout | Self::Status(500.., _))
    }
}
