use std::time::Duration;

use dota::steam;
use serde::{Deserialize, Serialize};
use slice_store::router::RouterAction;
use slice_store::{Context, Reacts, matching, slice};

use super::{App, AppAction};
use crate::pages::search::SearchRoute;
use crate::route::Route;

/// Long enough that a name typed at an ordinary pace costs one of the minute's 60 requests.
const QUIET: Duration = Duration::from_millis(500);

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Search {
    /// What is in the box.
    pub text: String,
    /// Whether typing has paused, so that the server may be asked.
    pub is_settled: bool,
}

#[slice(serde)]
impl Search {
    fn typed(&mut self, text: String) {
        (self.text, self.is_settled) = (text, false);
    }

    fn settled(&mut self) {
        self.is_settled = true;
    }
}

/// The box shows the results page's query, and is empty on arriving anywhere else.
impl Reacts<RouterAction<Route>> for Search {
    fn react(&mut self, action: &RouterAction<Route>) -> bool {
        let RouterAction::LocationChanged(route, _) = action else { return false };
        let text = if let Route::Search(SearchRoute(text)) = route { text.as_str() } else { "" };
        let has_changed = self.text != text;
        if has_changed {
            // Nobody is typing, so no pause will come to settle it.
            *self = Self { text: text.into(), is_settled: true };
        }
        has_changed
    }
}

pub(super) async fn saga(cx: Context<App>) {
    cx.debounce(QUIET, matching!(AppAction::Search(SearchAction::Typed { .. })), async |cx, ()| {
        cx.dispatch(SearchAction::settled());
    });
}

/// Whether `text` may name a hero or team. A short number can be a team's name as well as an id.
pub fn is_name(text: &str) -> bool {
    let text = text.trim();
    !text.is_empty()
        && !steam::has_link(text)
        && (text.len() < 5 || (steam::lookup(text).is_none() && steam::match_id(text).is_none()))
}
