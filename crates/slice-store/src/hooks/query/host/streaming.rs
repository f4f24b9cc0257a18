use std::cell::{Cell, RefCell};
use std::collections::HashMap;

use leptos::prelude::*;

use super::{AnyQuery, Host, ServerWatches};
use crate::hooks::query::suspense::leave_to_browser;
use crate::query::{Entry, Key, Watch};

/// The host of a page that a server streams. It loads only what the page waits for.
pub(in crate::hooks) struct Streaming {
    /// Nothing starts before the first wait. Listing an app's routes also builds it, where nothing can be spawned.
    start: Cell<Option<Box<dyn FnOnce()>>>,
    expected: RefCell<Option<Vec<AnyQuery>>>,
    watches: ServerWatches,
    /// For the handover. An entry stays as it was first shown, so that all parts of the page agree with it.
    shown: ArcStoredValue<HashMap<Key, Entry>>,
}

impl Streaming {
    pub fn new(start: Box<dyn FnOnce()>, shown: ArcStoredValue<HashMap<Key, Entry>>) -> Self {
        Self {
            start: Cell::new(Some(start)),
            expected: RefCell::new(Some(Vec::new())),
            watches: ServerWatches::default(),
            shown,
        }
    }
}

impl Host for Streaming {
    fn watch(&self, _: &AnyQuery) -> Option<Watch> {
        None
    }

    fn expect(&self, query: &AnyQuery) {
        if query.is_handed_over && self.expected.borrow_mut().as_mut().map(|queue| queue.push(query.clone())).is_none()
        {
            self.watches.add(query);
        }
    }

    fn load(&self, query: &AnyQuery) {
        if let Some(start) = self.start.take() {
            start();
        }
        self.expected.take().iter().flatten().for_each(|expected| self.watches.add(expected));
        if query.is_handed_over { self.watches.add(query) } else { leave_to_browser() }
    }

    fn show(&self, query: &AnyQuery, entry: Entry) {
        if query.is_handed_over && !entry.is_pending() {
            self.shown.write_value().entry(query.key.clone()).or_insert(entry);
        }
    }

    fn entry(&self, key: &Key) -> Option<Entry> {
        self.shown.read_value().get(key).cloned()
    }

    fn is_veiled(&self) -> bool {
        true
    }
}
