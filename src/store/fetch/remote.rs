use serde::{Deserialize, Serialize};
use slice_store::{RequestId, Shared, Stage, Step};

use crate::api::client::Wait;
use crate::api::endpoint::Endpoint;
use crate::api::failure::{Cause, Failure};

/// One step of fetching a `T`: `heroes/fetch_request`, `heroes/fetch_success` and so on.
pub type Fetch<T> = Step<Request, Progress<Shared<T>>>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Request {
    pub id: RequestId,
    pub path: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Progress<T> {
    Request,
    /// A stale copy from an earlier visit, to show while the request goes on.
    Saved(T, Receipt),
    Waiting(Wait),
    Success(T, Receipt),
    Error(Failure),
    Cancel,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Receipt {
    /// Unix milliseconds, or zero for a value whose age is of no interest.
    pub fetched_at: u64,
    pub skipped_rows: u32,
}

impl<T> Stage for Progress<T> {
    fn name(&self) -> &'static str {
        match self {
            Self::Request => "request",
            Self::Saved(..) => "saved",
            Self::Waiting(_) => "waiting",
            Self::Success(..) => "success",
            Self::Error(_) => "error",
            Self::Cancel => "cancel",
        }
    }

    fn is_error(&self) -> bool {
        matches!(self, Self::Error(_))
    }
}

/// All about a remote value but its data.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Status {
    pub path: String,
    /// The request under way. Steps of any other are ignored.
    pub request: Option<RequestId>,
    pub failure: Option<Failure>,
    /// Unix milliseconds.
    pub next_try: Option<u64>,
    pub receipt: Option<Receipt>,
}

impl Status {
    /// True also in the instant before the saga has asked.
    pub fn is_loading(&self) -> bool {
        self.request.is_some() || (self.receipt.is_none() && self.failure.is_none())
    }

    pub fn cause(&self) -> Option<&Cause> {
        self.failure.as_ref().map(|failure| &failure.cause)
    }

    /// Returns the data that the step brings, if the step is current.
    pub fn follow<'a, T>(&mut self, request: RequestId, progress: &'a Progress<T>) -> Option<&'a T> {
        let (ends, data) = match progress {
            Progress::Request => {
                (self.request, self.failure, self.next_try) = (Some(request), None, None);
                return None;
            }
            _ if self.request != Some(request) => return None,
            Progress::Waiting(Wait { failure, until }) => {
                (self.failure, self.next_try) = (Some(failure.clone()), Some(*until));
                return None;
            }
            Progress::Saved(data, receipt) => (false, Some((data, *receipt))),
            Progress::Success(data, receipt) => (true, Some((data, *receipt))),
            Progress::Error(_) | Progress::Cancel => (true, None),
        };
        if ends {
            (self.request, self.next_try) = (None, None);
            self.failure = if let Progress::Error(failure) = progress { Some(failure.clone()) } else { None };
        }
        let (data, receipt) = data?;
        self.receipt = Some(receipt);
        Some(data)
    }
}

/// A value from the network. Data and a failure can stand together: old data stays while a refresh fails.
#[derive(Debug, Serialize, Deserialize)]
struct Remote<T> {
    status: Status,
    data: Option<Shared<T>>,
}

/// The values of one endpoint, by path, so that a page can never show another id's data.
/// Only the `KEPT` latest are held, which bounds memory.
#[derive(Debug, Serialize, Deserialize)]
pub struct Remotes<T, const KEPT: usize = 8>(Vec<Remote<T>>);

impl<T, const KEPT: usize> Default for Remotes<T, KEPT> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T, const KEPT: usize> Remotes<T, KEPT> {
    fn get(&self, endpoint: &Endpoint<T>) -> Option<&Remote<T>> {
        self.0.iter().find(|remote| remote.status.path == endpoint.resource.path)
    }

    pub fn status(&self, endpoint: &Endpoint<T>) -> Status {
        self.get(endpoint).map(|remote| remote.status.clone()).unwrap_or_default()
    }

    pub fn data(&self, endpoint: &Endpoint<T>) -> Option<&Shared<T>> {
        self.get(endpoint)?.data.as_ref()
    }

    /// Returns whether the step brought new data.
    pub fn apply(&mut self, Step { meta, stage }: &Fetch<T>) -> bool {
        let mut remote = match self.0.iter().position(|remote| remote.status.path == meta.path) {
            Some(position) => self.0.remove(position),
            None if matches!(stage, Progress::Request) => {
                Remote { status: Status { path: meta.path.clone(), ..Status::default() }, data: None }
            }
            None => return false,
        };
        let data = remote.status.follow(meta.id, stage);
        remote.data = data.cloned().or(remote.data);
        self.0.insert(0, remote);
        self.0.truncate(KEPT);
        data.is_some()
    }
}
