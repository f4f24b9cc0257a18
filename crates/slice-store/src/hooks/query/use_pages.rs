use std::marker::PhantomData;

use leptos::prelude::*;

use super::UseQuery;
use super::cache::{Cache, use_cache};
use super::observed::{Observed, Want, Wanted};
use crate::Shared;
use crate::query::{Definition, Key, Paged, chain};

/// The pages of a list, as a component sees them.
pub struct UsePages<Q> {
    /// The status and error of all pages together, and the data of the last that has any.
    pub query: UseQuery<Q>,
    wanted: RwSignal<(Option<Key>, usize)>,
}

/// Keeps the page that `first` gives loaded, and those after it that [`UsePages::load_more`] asks for.
///
/// # Panics
/// If no parent called [`provide_store`](crate::provide_store).
#[track_caller]
pub fn use_pages<Q: Paged>(first: impl Fn() -> Q + 'static) -> UsePages<Q> {
    let (cache, runtime) = use_cache::<Q::Root>();
    let wanted = RwSignal::new((None, 1));
    let pages = move |cache: &Cache| {
        let first = first();
        // Another list starts again at one page.
        let count = wanted.with(|(list, count)| if *list == Some(Key::of(&first)) { *count } else { 1 });
        let pages = chain(first, |key| cache.entry(key).data).take(count);
        Wanted { queries: pages.map(|(_, page)| Want::of(&runtime, Definition::of(page))).collect() }
    };
    UsePages { query: UseQuery(Observed::new(cache, Box::new(pages)), PhantomData), wanted }
}

impl<Q: Paged> UsePages<Q> {
    /// The pages that have arrived, in order.
    #[must_use]
    pub fn pages(self) -> Vec<Shared<Q::Data>> {
        self.query.0.data.read().iter().map_while(|page| page.0.data::<Q>()).collect()
    }

    /// Asks for one page more than has arrived. After the last, it asks for nothing.
    pub fn load_more(self) {
        let list = untrack(|| self.query.0.wanted().queries.first().map(|page| page.key.clone()));
        self.wanted.set((list, untrack(|| self.pages().len()) + 1));
    }
}

impl<Q> Clone for UsePages<Q> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Q> Copy for UsePages<Q> {}
