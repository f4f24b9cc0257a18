//! Where hooks run. A browser gives them the cache as it is; the other hosts have a page of HTML to answer for.

#[cfg(feature = "hydration")]
mod hydrating;
mod settling;
#[cfg(feature = "hydration")]
mod streaming;

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

#[cfg(feature = "hydration")]
pub(in crate::hooks) use hydrating::Hydrating;
pub(in crate::hooks) use settling::Settling;
#[cfg(feature = "hydration")]
pub(in crate::hooks) use streaming::Streaming;

use super::any_query::AnyQuery;
use super::cache::QueryStore;
use crate::query::{Entry, Key, Watch};

pub(in crate::hooks) trait Host {
    /// The first hook has found the store.
    fn connect(&self, _: &Rc<dyn QueryStore>) {}

    /// A hook wants this query, and holds the watch if it is given one.
    fn watch(&self, query: &AnyQuery) -> Option<Watch> {
        Some((query.watch)())
    }

    /// A boundary is likely to wait for this query.
    fn expect(&self, _: &AnyQuery) {}

    /// A boundary or a future waits for it.
    fn load(&self, _: &AnyQuery) {}

    /// It has been read for the page.
    fn show(&self, _: &AnyQuery, _: Entry) {}

    /// What hooks read in place of the cache's entry.
    fn entry(&self, _: &Key) -> Option<Entry> {
        None
    }

    /// Whether a read that nothing waits for must find nothing. The caller reruns when that ends.
    ///
    /// On a server, what such a read finds depends on which replies happen to be there, and a browser could not match it.
    fn is_veiled(&self) -> bool {
        false
    }
}

pub(super) struct Browser;

impl Host for Browser {}

/// Watches that outlast their hooks. A server drops parts of a view as it goes, long before their replies are there.
#[derive(Default)]
struct ServerWatches(RefCell<HashMap<Key, Watch>>);

impl ServerWatches {
    fn add(&self, query: &AnyQuery) {
        if !self.0.borrow().contains_key(&query.key) {
            let watch = (query.watch)();
            self.0.borrow_mut().insert(query.key.clone(), watch);
        }
    }
}
