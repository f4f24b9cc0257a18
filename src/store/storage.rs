use serde::{Deserialize, Serialize};
use slice_store::slice;
use slice_store::storage::{StorageError, StorageEvent};

use crate::language::say;

/// What is wrong with the stored slices. It is a slice apart, since it must not be stored itself.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct StorageHealth {
    /// The theme, the heroes to compare and "This is me".
    pub choices: Option<StorageError>,
    /// How many of those three are only in memory. Dismissing the notice does not change it.
    pub unstored_choices: u8,
    pub pools: Option<StorageError>,
}

#[slice(name = "storage", serde)]
impl StorageHealth {
    fn choice_stored(&mut self, event: StorageEvent) {
        self.choices = event.error().or(self.choices);
        self.unstored_choices = match event {
            StorageEvent::Failed(StorageError::Blocked | StorageError::Full) => self.unstored_choices.saturating_add(1),
            StorageEvent::Recovered => self.unstored_choices.saturating_sub(1),
            _ => self.unstored_choices,
        };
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
