//! The data in the actions of a promise.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::{Stage, Step};

/// Tells one call from another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RequestId(pub u32);

/// One action of a promise with the argument `A`, the value `T` and the error `E`.
pub type Lifecycle<A, T, E> = Step<Call<A>, Phase<T, E>>;

/// The meta on every action of one promise.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Call<A> {
    /// The id of this call.
    pub request: RequestId,
    /// What it was called with. A reducer can show it while an optimistic save is under way.
    pub argument: A,
}

/// `Pending` comes first, then exactly one of the others.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Phase<T, E> {
    /// The body is about to run.
    Pending,
    /// It gave a value.
    Fulfilled(T),
    /// It gave none.
    Rejected(Rejection<E>),
}

/// Why a promise gave no value.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Rejection<E> {
    /// The body returned this error.
    Failed(E),
    /// It was aborted for this reason, or cancelled with its parent.
    Aborted(String),
    /// The guard said no.
    Refused,
}

impl<E> Rejection<E> {
    /// The body's own error. An abort or a refusal is none.
    pub fn into_error(self) -> Option<E> {
        match self {
            Self::Failed(error) => Some(error),
            Self::Aborted(_) | Self::Refused => None,
        }
    }
}

impl<E: fmt::Display> fmt::Display for Rejection<E> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Failed(error) => error.fmt(f),
            Self::Aborted(reason) => write!(f, "aborted: {reason}"),
            Self::Refused => f.write_str("refused by the guard"),
        }
    }
}

impl<E: fmt::Debug + fmt::Display> std::error::Error for Rejection<E> {}

impl<T, E> Stage for Phase<T, E> {
    fn name(&self) -> &'static str {
        match self {
            Self::Pending => "pending",
            Self::Fulfilled(_) => "fulfilled",
            Self::Rejected(_) => "rejected",
        }
    }

    fn is_error(&self) -> bool {
        matches!(self, Self::Rejected(_))
    }
}
