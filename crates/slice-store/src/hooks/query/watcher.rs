//! The half of a hook that asks: which queries it wants, and which other hooks their arguments come from.

use std::cell::{Cell, OnceCell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;

use leptos::prelude::*;
use send_wrapper::SendWrapper;

use super::any_query::{AnyQuery, QueryList};
use super::cache::Cache;
use crate::query::{Key, Watch};

/// The part of a hook that is not reactive.
pub(super) struct Hook {
    pub cache: Rc<Cache>,
    pub keeps_previous: Cell<bool>,
    /// Runs before each read, and gives whether a boundary waits for it. Boxed, so that other apps have none of its code.
    pub suspend: OnceCell<Box<dyn Fn() -> bool>>,
    watches: RefCell<Watches>,
}

#[derive(Clone, Copy)]
pub(super) struct Watcher {
    pub hook: StoredValue<Rc<Hook>, LocalStorage>,
    list: Memo<(SendWrapper<QueryList>, Vec<Watcher>)>,
}

impl PartialEq for Watcher {
    fn eq(&self, other: &Self) -> bool {
        self.list == other.list
    }
}

/// The context in which a hook's argument is worked out. It collects the hooks that are read for that.
#[derive(Clone, Default)]
struct Inputs(ArcStoredValue<Vec<Watcher>>);

impl Watcher {
    pub fn new(cache: Rc<Cache>, ask: Box<dyn Fn(&Cache) -> QueryList>) -> Self {
        let hook =
            Hook { cache, keeps_previous: Cell::default(), suspend: OnceCell::new(), watches: RefCell::default() };
        let hook = StoredValue::new_local(Rc::new(hook));
        let ask = SendWrapper::new(ask);
        #[expect(clippy::disallowed_methods, reason = "it owns a context, and views reach it through other memos")]
        let list = Memo::new_with_compare(
            move |_| {
                let inputs = Inputs::default();
                provide_context(inputs.clone());
                (SendWrapper::new(ask(&hook.get_value().cache)), inputs.0.get_value())
            },
            |old, new| old.zip(new).is_none_or(|(old, new)| *old.0 != *new.0 || old.1 != new.1),
        );
        let watcher = Self { hook, list };
        // At once, since a server runs no effect and a browser should not wait for one.
        untrack(|| watcher.follow());
        Effect::new(move || watcher.follow());
        watcher
    }

    pub fn list(self) -> QueryList {
        QueryList::clone(&self.list.read().0)
    }

    /// Whether it wants anything or may yet, judged without its inputs' data.
    pub fn may_ask(self) -> bool {
        self.list.with(|(list, inputs)| !list.queries.is_empty() || !inputs.is_empty())
    }

    /// Notes a read of this hook, and gives whether it is for another hook's argument.
    pub fn serves_as_input(self) -> bool {
        use_context::<Inputs>().map(|inputs| inputs.0.write_value().push(self)).is_some()
    }

    /// Visits this hook after its inputs. One whose component is gone is left out.
    fn visit(self, visit: &mut dyn FnMut(&Rc<Cache>, &QueryList)) {
        let Some((hook, (list, inputs))) = self.hook.try_get_value().zip(self.list.try_get()) else { return };
        for input in inputs {
            input.visit(visit);
        }
        visit(&hook.cache, &list);
    }

    /// Tells the host of each query that this hook or an input wants.
    pub fn tell_host(self, tell: fn(&Cache, &AnyQuery)) {
        untrack(|| self.visit(&mut |cache, list| list.queries.iter().for_each(|query| tell(cache, query))));
    }

    /// The queries that have to end before this hook has anything to show. Of a list that is only the first page.
    pub fn pending(self) -> Vec<(Rc<Cache>, Key)> {
        let mut pending = Vec::new();
        self.visit(&mut |cache, list| {
            let first = list.queries.first().filter(|first| cache.entry(&first.key).is_pending());
            pending.extend(first.map(|first| (Rc::clone(cache), first.key.clone())));
        });
        pending
    }

    /// Watches what is wanted now, and then lets go of the rest.
    fn follow(self) {
        let hook = self.hook.get_value();
        let list = self.list();
        // A host that holds watches back gives them once this is over.
        hook.cache.host.is_veiled();
        // A watch that stays is not made again, which would count as a new reader.
        let mut before = hook.watches.take();
        let mut watch = |query: &AnyQuery| before.0.remove(&query.key).or_else(|| hook.cache.host.watch(query));
        let kept =
            untrack(|| list.queries.iter().filter_map(|query| Some((query.key.clone(), watch(query)?))).collect());
        hook.watches.replace(Watches(kept));
    }
}

#[derive(Default)]
struct Watches(HashMap<Key, Watch>);

impl Drop for Watches {
    fn drop(&mut self) {
        // After the next page has been built, so that a request that both pages need goes on.
        if cfg!(target_arch = "wasm32") && !self.0.is_empty() {
            let watches = std::mem::take(&mut self.0);
            leptos::task::spawn_local(async move { drop(watches) });
        }
    }
}
