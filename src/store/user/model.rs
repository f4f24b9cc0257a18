//! What the slice holds, and its actions carry.

use opendota::failure::Failure;
use opendota::users::User;
use serde::{Deserialize, Serialize};
use slice_store::storage::StorageError;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Loaded {
    pub user: User,
    /// Unix milliseconds.
    pub at: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Edit {
    pub before: User,
    pub after: User,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum UserError {
    Request(Failure),
    /// A save got no clear answer, and may have been stored all the same.
    Unconfirmed(Failure),
    NoSuchUser(String),
    NameTaken,
    RenamedElsewhere,
    Storage(StorageError),
}

impl From<Failure> for UserError {
    fn from(failure: Failure) -> Self {
        Self::Request(failure)
    }
}
