#![expect(deprecated, reason = "it is defined here")]

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::storage::is_at_rest;
use crate::{Lifecycle, Phase, RequestId};

/// A value that shows an edit while it is being saved, and rolls back if the save fails.
///
/// Feed it the steps of a promise action whose argument is the edited value and whose result is the
/// saved one. Saves may overlap and end in any order: the latest that has not failed shows.
///
/// A [`Document`](crate::storage::Document) stores only the confirmed value, since no save outlasts the page.
#[deprecated = "for a query write `cx.edit_optimistically`; in a slice, keep the pending step's argument beside the value, and show it until the promise ends"]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(bound(serialize = "T: Serialize", deserialize = "T: Deserialize<'de>"))]
pub struct Optimistic<T> {
    confirmed: T,
    /// Oldest first.
    #[serde(serialize_with = "write_edits", deserialize_with = "read_edits")]
    edits: Vec<(RequestId, T)>,
}

impl<T: Clone> Optimistic<T> {
    /// A value with no edit under way.
    pub fn new(confirmed: T) -> Self {
        Self { confirmed, edits: Vec::new() }
    }

    /// The value to show.
    pub fn get(&self) -> &T {
        self.edits.last().map_or(&self.confirmed, |edit| &edit.1)
    }

    /// Whether an edit is under way.
    pub fn is_pending(&self) -> bool {
        !self.edits.is_empty()
    }

    /// Takes a value that was fetched anew. An edit that is under way stays on top of it.
    pub fn refresh(&mut self, confirmed: T) {
        self.confirmed = confirmed;
    }

    /// Follows one step of a save. Returns false for the end of one that no longer matters.
    pub fn apply<E>(&mut self, step: &Lifecycle<T, T, E>) -> bool {
        let position = self.edits.iter().position(|edit| edit.0 == step.meta.request);
        match (&step.stage, position) {
            (Phase::Pending, _) => self.edits.push((step.meta.request, step.meta.argument.clone())),
            (Phase::Fulfilled(saved), Some(position)) => {
                self.confirmed = saved.clone();
                self.edits.drain(..=position);
            }
            (Phase::Rejected(_), Some(position)) => drop(self.edits.remove(position)),
            (_, None) => return false,
        }
        true
    }
}

fn write_edits<T: Serialize, S: Serializer>(edits: &[(RequestId, T)], serializer: S) -> Result<S::Ok, S::Error> {
    if is_at_rest() { &[] } else { edits }.serialize(serializer)
}

fn read_edits<'de, T: Deserialize<'de>, D: Deserializer<'de>>(source: D) -> Result<Vec<(RequestId, T)>, D::Error> {
    Vec::deserialize(source).map(|edits| if is_at_rest() { Vec::new() } else { edits })
}
