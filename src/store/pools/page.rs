use dota::grid::Grid;
use dota::pool::Pool;
use serde::{Deserialize, Serialize};
use slice_store::router::RouterAction;
use slice_store::{Reacts, slice};

use crate::route::Route;

/// What the pools page shows beside the pools.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct PoolsPage {
    pub dialog: Option<Dialog>,
    pub dialog_error: Option<String>,
    /// How the last import or export ended.
    pub report: Option<Result<String, String>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Dialog {
    /// A new pool is one with no name yet.
    Edit(Pool),
    Remove(String),
    /// Which of these grids' categories become pools.
    ChooseCategories(Vec<Grid>),
    ExportGrid,
}

#[slice(serde)]
impl PoolsPage {
    fn open(&mut self, dialog: Dialog) {
        (self.dialog, self.dialog_error) = (Some(dialog), None);
    }

    fn close(&mut self) {
        (self.dialog, self.dialog_error) = (None, None);
    }

    #[action(error)]
    fn refused(&mut self, reason: String) {
        self.dialog_error = Some(reason);
    }

    fn succeeded(&mut self, report: String) {
        self.report = Some(Ok(report));
    }

    #[action(error)]
    fn import_failed(&mut self, reason: String) {
        self.report = Some(Err(reason));
    }
}

/// Leaving the page closes its dialog and forgets its report.
impl Reacts<RouterAction<Route>> for PoolsPage {
    fn react(&mut self, action: &RouterAction<Route>) -> bool {
        matches!(action, RouterAction::LocationChanged(..))
            && (self.dialog.take().is_some() | self.report.take().is_some())
    }
}
