//! Where hooks run. A browser gives them the cache as it is; the other hosts have a page of HTML to answer for.

mod settling;

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

pub(in crate::hooks) use settling::Settling;

use super::cache::QueryStore;
use super::wanted::Want;
use crate::query::{Key, Watch};

pub(in crate::hooks) trait Host {
    /// The first hook has found the store.
    fn connect(&self, _: &Rc<dyn QueryStore>) {}

    /// A hook wants this query, and holds the watch if it is given one.
    fn watch(&self, want: &Want) -> Option<Watch> {
        Some((want.watch)())
    }
}

pub(super) struct Browser;

impl Host for Browser {}

/// Watches that outlast their hooks. A server drops parts of a view as it goes, long before their replies are there.
#[derive(Default)]
struct Kept(RefCell<HashMap<Key, Watch>>);

impl Kept {
    fn add(&self, want: &Want) {
        if !self.0.borrow().contains_key(&want.key) {
            let watch = (want.watch)();
            self.0.borrow_mut().insert(want.key.clone(), watch);
        }
    }
}
