use serde::{Deserialize, Serialize};
use slice_store::slice;

use crate::dota::choice;

choice!(Theme {
    Light = "light" "Light",
    Dark = "dark" "Dark",
});

/// This is a stored format. The boot script reads it too, to set the theme before the first paint.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Layout {
    /// `None` follows the system.
    pub theme: Option<Theme>,
}

#[slice(serde)]
impl Layout {
    fn set_theme(&mut self, theme: Theme) {
        self.theme = Some(theme);
    }
}
