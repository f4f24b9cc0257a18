//! Whether a task's write has crossed another change of the same entry. Only the server can then say which stands.

use std::collections::HashMap;

use super::{Key, Queries, Target};
use crate::effect::Scope;

/// So many records may be of entries that are gone.
const SLACK: usize = 64;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Crossing {
    None,
    /// The entry was written or invalidated since the task began.
    Crossed,
    /// A task that began later has written it.
    Overtaken,
}

/// The turn of the latest write or invalidation of each entry.
#[derive(Default)]
pub(super) struct Changes {
    by_key: HashMap<Key, Change>,
    by_name: HashMap<String, u64>,
    of_everything: u64,
    /// It stands in for the records that were dropped.
    of_forgotten: u64,
}

#[derive(Clone, Copy)]
struct Change {
    turn: u64,
    /// The id of the task that wrote.
    writer: Option<u64>,
}

impl Changes {
    pub fn crossing(&self, key: &Key, task: &Scope) -> Crossing {
        let latest = self.by_key.get(key).copied().unwrap_or(Change { turn: self.of_forgotten, writer: None });
        // What came before its own last write was settled then.
        let since = task.since.get().max(if latest.writer == Some(task.id) { latest.turn } else { 0 });
        let of_kind = self.by_name.get(key.name()).copied().unwrap_or_default();
        if latest.turn > since && latest.writer > Some(task.id) {
            Crossing::Overtaken
        } else if latest.turn.max(of_kind).max(self.of_everything) > since {
            Crossing::Crossed
        } else {
            Crossing::None
        }
    }

    pub fn note_write(&mut self, key: &Key, writer: Option<u64>, turn: u64, cache: &Queries) {
        self.by_key.insert(key.clone(), Change { turn, writer });
        if self.by_key.len() > 2 * cache.entries.len() + SLACK {
            for (_, change) in self.by_key.extract_if(|key, _| !cache.entries.contains_key(key)) {
                self.of_forgotten = self.of_forgotten.max(change.turn);
            }
        }
    }

    pub fn note_invalidation(&mut self, target: &Target, turn: u64, cache: &Queries) {
        match target {
            Target::Everything => self.of_everything = turn,
            Target::Named(name) => drop(self.by_name.insert(name.clone(), turn)),
            Target::Keys(keys) => keys.iter().for_each(|key| self.note_write(key, None, turn, cache)),
        }
    }
}
