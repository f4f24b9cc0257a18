use serde::{Deserialize, Serialize};

use crate::{Lifecycle, Phase, RequestId};

/// A value that shows an edit while it is being saved, and rolls back if the save fails.
///
/// Feed it the steps of a promise action whose argument is the edited value and whose result is the
/// saved one. Saves may overlap and end in any order: the latest that has not failed shows.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Optimistic<T> {
    confirmed: T,
    /// Oldest first.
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
