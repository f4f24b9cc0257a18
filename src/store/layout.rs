use serde::{Deserialize, Serialize};
use slice_store::slice;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Theme {
    Light,
    Dark,
}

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
