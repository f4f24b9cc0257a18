use serde::{Deserialize, Serialize};
use slice_store::slice;
use slice_store::storage::{StorageError, StorageEvent};

use crate::language::say;

/// What is wrong with the stored slices. It is a slice apart, since it must not be stored itself.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct StorageHealth {
    /// The theme, the heroes to compare and "This is me".
    pub choices: Option<StorageError>,
    pub pools: Option<StorageError>,
}

#[slice(name = "storage", serde)]
impl StorageHealth {
    fn choice_stored(&mut self, event: StorageEvent) {
        self.choices = event.error().or(self.choices);
    }

    fn dismiss(&mut self) {
        self.choices = None;
    }

    fn pools_stored(&mut self, event: StorageEvent) {
        if event != StorageEvent::Changed {
            self.pools = event.error();
        }
    }
}

/// The clause that follows a colon in a sentence about storage.
pub fn reason_of(error: StorageError) -> String {
    match error {
        StorageError::Blocked => say!(storage_blocked).into(),
        StorageError::Full => say!(storage_full).into(),
        StorageError::Malformed => say!(storage_malformed).into(),
        StorageError::Newer(version) => say!(storage_newer, version),
        other => other.to_string(),
    }
}
