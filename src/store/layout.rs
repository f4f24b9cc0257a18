use serde::{Deserialize, Serialize};
use slice_store::slice;
use slice_store::storage::StorageError;

use crate::dota::choice;

choice!(Theme {
    Light = "light" "Light",
    Dark = "dark" "Dark",
});

/// This is a stored format. `scripts/web/boot.ts` reads it too, to set the theme before the first paint.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Layout {
    /// `None` follows the system.
    pub theme: Option<Theme>,
    /// Why the last choice could not be stored.
    #[serde(skip)]
    pub storage_error: Option<StorageError>,
}

#[slice(serde)]
impl Layout {
    fn set_theme(&mut self, theme: Theme) {
        self.theme = Some(theme);
    }

    #[action(error)]
    fn not_remembered(&mut self, error: StorageError) {
        self.storage_error = Some(error);
    }

    fn dismiss(&mut self) {
        self.storage_error = None;
    }
}
