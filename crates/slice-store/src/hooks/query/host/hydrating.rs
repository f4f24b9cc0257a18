use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use leptos::prelude::*;

use super::{AnyQuery, Host, QueryStore};
use crate::query::{Entry, Key, Progress, QueryAction, Watch};

/// The host of a streamed page in the browser. Until hydration is over, hooks find just what they found on the server.
pub(in crate::hooks) struct Hydrating {
    /// An entry leaves with its first watch.
    handed: RefCell<HashMap<Key, Entry>>,
    is_over: ArcRwSignal<bool>,
}

impl Hydrating {
    pub fn new(handed: HashMap<Key, Entry>, is_over: ArcRwSignal<bool>) -> Self {
        Self { handed: RefCell::new(handed), is_over }
    }
}

impl Host for Hydrating {
    /// As actions, so that slices which react to a query get its data too.
    fn connect(&self, store: &Rc<dyn QueryStore>) {
        let handed = self.handed.borrow().clone();
        for (key, Entry { data, error, weight, status, .. }) in handed {
            let success =
                data.zip(status.fetched_at).map(|(data, fetched_at)| Progress::Success { data, fetched_at, weight });
            for step in success.into_iter().chain(error.map(Progress::Error)) {
                store.send(QueryAction::step(key.clone(), step));
            }
        }
    }

    fn watch(&self, query: &AnyQuery) -> Option<Watch> {
        self.is_over.get_untracked().then(|| {
            let was_handed = self.handed.borrow_mut().remove(&query.key).is_some();
            if was_handed { (query.take_over)() } else { (query.watch)() }
        })
    }

    fn entry(&self, key: &Key) -> Option<Entry> {
        self.is_veiled().then(|| self.handed.borrow().get(key).cloned().unwrap_or_default())
    }

    fn is_veiled(&self) -> bool {
        !self.is_over.get()
    }
}
