use dota::Choice;
use dota::draft::DraftPart;
use serde::{Deserialize, Serialize};
use slice_store::router::RouterAction;
use slice_store::{Reacts, slice};

use super::me::MeAction;
use crate::pages::draft::{DraftRoute, Parts};
use crate::route::Route;

/// The draft that was last on screen, so that a look at another page loses nothing.
#[derive(Debug, Serialize, Deserialize)]
pub struct LastDraft {
    pub address: DraftRoute,
    /// What Undo goes back through.
    pub earlier: Vec<Parts>,
    /// Where the next hero goes.
    pub target: DraftPart,
}

impl Default for LastDraft {
    fn default() -> Self {
        Self { address: DraftRoute::default(), earlier: Vec::new(), target: DraftPart::Enemies }
    }
}

#[slice(serde)]
impl LastDraft {
    fn changed(&mut self, parts: Parts) {
        self.earlier.push(std::mem::replace(&mut self.address.parts, parts));
    }

    fn targeted(&mut self, part: DraftPart) {
        self.target = part;
    }

    fn undone(&mut self) {
        if let Some(parts) = self.earlier.pop() {
            self.address.parts = parts;
        }
    }
}

/// The address decides. Another draft that comes with it starts afresh.
impl Reacts<RouterAction<Route>> for LastDraft {
    fn react(&mut self, action: &RouterAction<Route>) -> bool {
        let RouterAction::LocationChanged(Route::Draft(address), _) = action else { return false };
        if address.parts != self.address.parts {
            *self = Self::default();
        }
        self.address.clone_from(address);
        true
    }
}

/// A position that was chosen on another page replaces the draft's.
impl Reacts<MeAction> for LastDraft {
    fn react(&mut self, action: &MeAction) -> bool {
        let MeAction::ChoosePosition { position } = action else { return false };
        self.address.position = position.map_or("", Choice::key).into();
        true
    }
}
