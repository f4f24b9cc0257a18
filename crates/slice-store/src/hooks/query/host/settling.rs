use std::cell::OnceCell;
use std::rc::Rc;

use super::{AnyQuery, Host, QueryStore, ServerWatches};
use crate::query::Watch;

/// The host of `render_settled`, which loads every query of every pass.
#[derive(Default)]
pub(in crate::hooks) struct Settling {
    store: OnceCell<Rc<dyn QueryStore>>,
    watches: ServerWatches,
}

impl Settling {
    /// Ends the watches. Their data stays for the handover, however much it is.
    pub fn finish(&self) {
        self.store.get().inspect(|store| store.release_and_spare(self.watches.0.take()));
    }
}

impl Host for Settling {
    fn connect(&self, store: &Rc<dyn QueryStore>) {
        self.store.get_or_init(|| Rc::clone(store));
    }

    fn watch(&self, query: &AnyQuery) -> Option<Watch> {
        self.watches.add(query);
        None
    }
}
