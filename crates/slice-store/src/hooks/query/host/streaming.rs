use std::cell::{Cell, RefCell};
use std::collections::HashMap;

use leptos::prelude::*;

use super::{Host, Kept, Want};
use crate::hooks::query::suspense::leave_to_browser;
use crate::query::{Entry, Key, Watch};

/// The host of a page that a server streams. It loads only what the page waits for.
pub(in crate::hooks) struct Streaming {
    /// Nothing starts before the first wait. Listing an app's routes also builds it, where nothing can be spawned.
    start: Cell<Option<Box<dyn FnOnce()>>>,
    expected: RefCell<Option<Vec<Want>>>,
    kept: Kept,
    /// For the handover. An entry stays as it was first shown, so that all parts of the page agree with it.
    shown: ArcStoredValue<HashMap<Key, Entry>>,
}

impl Streaming {
    pub fn new(start: Box<dyn FnOnce()>, shown: ArcStoredValue<HashMap<Key, Entry>>) -> Self {
        Self { start: Cell::new(Some(start)), expected: RefCell::new(Some(Vec::new())), kept: Kept::default(), shown }
    }
}

impl Host for Streaming {
    fn watch(&self, _: &Want) -> Option<Watch> {
        None
    }

    fn expect(&self, want: &Want) {
        if want.is_handed_over && self.expected.borrow_mut().as_mut().map(|queue| queue.push(want.clone())).is_none() {
            self.kept.add(want);
        }
    }

    fn load(&self, want: &Want) {
        if let Some(start) = self.start.take() {
            start();
        }
        self.expected.take().iter().flatten().for_each(|expected| self.kept.add(expected));
        if want.is_handed_over { self.kept.add(want) } else { leave_to_browser() }
    }

    fn show(&self, want: &Want, entry: Entry) {
        if want.is_handed_over && !entry.is_pending() {
            self.shown.write_value().entry(want.key.clone()).or_insert(entry);
        }
    }

    fn entry(&self, key: &Key) -> Option<Entry> {
        self.shown.read_value().get(key).cloned()
    }

    fn is_veiled(&self) -> bool {
        true
    }
}
