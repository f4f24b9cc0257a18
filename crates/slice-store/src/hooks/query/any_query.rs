//! What a hook asks for, with all of its types put aside.

use std::rc::Rc;

use crate::Has;
use crate::query::{Definition, Key, Queries, Runtime, Watch};

#[derive(Clone)]
pub(in crate::hooks) struct AnyQuery {
    pub key: Key,
    pub watch: Rc<dyn Fn() -> Watch>,
    /// Watches what a server has just fetched.
    #[cfg(feature = "hydration")]
    pub take_over: Rc<dyn Fn() -> Watch>,
    #[cfg(feature = "hydration")]
    pub is_handed_over: bool,
}

impl AnyQuery {
    pub fn of<R: Has<Queries>>(runtime: &Rc<Runtime<R>>, definition: &Definition<R>) -> Self {
        let bound = |start: fn(&Rc<Runtime<R>>, Definition<R>) -> Watch| {
            let runtime = Rc::clone(runtime);
            let definition = definition.clone();
            Rc::new(move || start(&runtime, definition.clone()))
        };
        Self {
            key: definition.key.clone(),
            watch: bound(Runtime::watch),
            #[cfg(feature = "hydration")]
            take_over: bound(Runtime::take_over),
            #[cfg(feature = "hydration")]
            is_handed_over: definition.is_handed_over,
        }
    }
}

impl PartialEq for AnyQuery {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

/// One query, none, or the pages of a list as far as their cursors are known.
#[derive(Clone, Default, PartialEq)]
pub(super) struct QueryList {
    pub queries: Vec<AnyQuery>,
    /// How many pages were asked for.
    pub count: usize,
    /// Whether a page follows the last of `queries`.
    pub has_more: bool,
}
