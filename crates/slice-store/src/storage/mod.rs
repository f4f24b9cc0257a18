//! Versioned documents in key-value storage.

mod document;
mod memory;

use std::fmt;
use std::rc::Rc;

pub(crate) use document::is_at_rest;
pub use document::{Document, Migration};
pub use memory::MemoryStorage;
use serde::{Deserialize, Serialize};

use crate::Subscription;

/// Key-value storage, such as the browser's `localStorage`.
pub trait Storage {
    /// The text under `key`.
    ///
    /// # Errors
    /// If storage is blocked.
    fn get(&self, key: &str) -> Result<Option<String>, StorageError>;

    /// Puts `text` under `key`.
    ///
    /// # Errors
    /// If storage is blocked or full.
    fn set(&self, key: &str, text: &str) -> Result<(), StorageError>;

    /// Removes `key`. By default it is left with an empty text, which a [`Document`] takes for none.
    ///
    /// # Errors
    /// If storage is blocked.
    fn remove(&self, key: &str) -> Result<(), StorageError> {
        self.set(key, "")
    }

    /// Calls `listener` when another tab may have written. By default it never does.
    fn watch(&self, listener: Rc<dyn Fn()>) -> Subscription {
        drop(listener);
        Subscription::new(|| ())
    }
}

/// What has happened to a [persisted](crate::Builder::persist_with) slice.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum StorageEvent {
    /// Another tab has changed what is stored, and the slice now holds that.
    Changed,
    /// The stored data cannot be read, or saving has started to fail.
    Failed(StorageError),
    /// All is well again.
    Recovered,
}

impl StorageEvent {
    /// The error, if it is a failure.
    #[must_use]
    pub fn error(self) -> Option<StorageError> {
        match self {
            Self::Failed(error) => Some(error),
            Self::Changed | Self::Recovered => None,
        }
    }
}

/// Why a document could not be read or written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum StorageError {
    /// Storage may not be used.
    Blocked,
    /// There is no room.
    Full,
    /// The data does not have the document's shape.
    Malformed,
    /// The data has this format version, which is later than ours.
    Newer(u32),
}

impl fmt::Display for StorageError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Blocked => f.write_str("browser storage is blocked"),
            Self::Full => f.write_str("browser storage is full"),
            Self::Malformed => f.write_str("the data is not in the expected format"),
            Self::Newer(version) => write!(f, "the data is from a newer version (format {version})"),
        }
    }
}

impl std::error::Error for StorageError {}
