//! What a hook asks for, with all of its types put aside.

use std::rc::Rc;

use crate::Has;
use crate::query::{Definition, Key, Queries, Runtime, Watch};

#[derive(Clone)]
pub(in crate::hooks) struct Want {
    pub key: Key,
    pub watch: Rc<dyn Fn() -> Watch>,
}

impl Want {
    pub fn of<R: Has<Queries>>(runtime: &Rc<Runtime<R>>, definition: Definition<R>) -> Self {
        let (key, runtime) = (definition.key.clone(), Rc::clone(runtime));
        Self { key, watch: Rc::new(move || runtime.watch(definition.clone())) }
    }
}

impl PartialEq for Want {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

/// One query, none, or the pages of a list as far as their cursors are known.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Wanted {
    pub queries: Vec<Want>,
    /// How many pages were asked for.
    pub count: usize,
    /// Whether a page follows the last of `queries`.
    pub has_more: bool,
}
