use std::marker::PhantomData;
use std::time::Duration;

use leptos::prelude::*;
use send_wrapper::SendWrapper;

use crate::query::{Definition, Key, Paged, Queries, Query, QueryAction, Runtime, Status, Target, Value, Watch};
use crate::{Has, Shared, Slices, Store, use_dispatch, use_selector_across};

/// A query as a component sees it. Each method wakes its readers only when its own part changes.
pub struct UseQuery<Q>(Observed, PhantomData<fn() -> Q>);

/// The pages of a list, as a component sees them.
pub struct UsePages<Q> {
    /// The status and error of all pages together, and the data of the last that has any.
    pub query: UseQuery<Q>,
    wanted: RwSignal<(Option<Key>, usize)>,
}

/// Keeps the query that `query` gives loaded for as long as the component lives, and follows the signals that it reads.
///
/// See the [crate's example](crate#queries), and the [`query`](crate::query) module for when it fetches.
///
/// # Panics
/// If no parent called [`provide_store`](crate::provide_store).
#[track_caller]
pub fn use_query<Q: Query>(query: impl Fn() -> Q + 'static) -> UseQuery<Q> {
    use_query_if(move || Some(query()))
}

/// Like [`use_query`], but it asks for nothing while `query` gives `None`.
///
/// # Panics
/// If no parent called [`provide_store`](crate::provide_store).
#[track_caller]
pub fn use_query_if<Q: Query>(query: impl Fn() -> Option<Q> + 'static) -> UseQuery<Q> {
    UseQuery(observe::<Q::Root>(Box::new(move |_| query().map(Definition::of).into_iter().collect())), PhantomData)
}

/// Keeps the page that `first` gives loaded, and those after it that [`UsePages::load_more`] asks for.
///
/// # Panics
/// If no parent called [`provide_store`](crate::provide_store).
#[track_caller]
pub fn use_pages<Q: Paged>(first: impl Fn() -> Q + 'static) -> UsePages<Q> {
    let wanted = RwSignal::new((None, 1));
    let pages = move |root: Slices<Q::Root>| {
        let (first, queries) = (first(), root.get::<Queries>());
        // Another list starts again at one page.
        let count = wanted.with(|(list, count)| if *list == Some(Key::of(&first)) { *count } else { 1 });
        let pages = std::iter::successors(Some(first), |page| page.next(&*queries.data(page)?));
        pages.take(count).map(Definition::of).collect()
    };
    UsePages { query: UseQuery(observe(Box::new(pages)), PhantomData), wanted }
}

impl<Q: Query> UseQuery<Q> {
    /// The data. It stays while a refresh is under way, and if that fails.
    #[must_use]
    pub fn data(self) -> Option<Shared<Q::Data>> {
        self.0.data.read().iter().rev().find_map(|page| page.0.as_ref()?.data::<Q>())
    }

    /// Why the latest request failed.
    #[must_use]
    pub fn error(self) -> Option<Q::Error> {
        self.0.error.read().0.as_ref()?.error::<Q>()
    }

    /// Whether there is neither data nor an error yet. For a refresh, see [`status`](Self::status).
    #[must_use]
    pub fn is_loading(self) -> bool {
        self.0.is_loading()
    }

    /// Whether it is fetching, when it was fetched, and more.
    #[must_use]
    pub fn status(self) -> Status {
        self.0.status.get()
    }

    /// How old the data is at `now`, in Unix milliseconds. Pass a ticking signal's value for an age that moves.
    #[must_use]
    pub fn age(self, now: u64) -> Option<Duration> {
        Some(Duration::from_millis(now.saturating_sub(self.status().fetched_at?)))
    }

    /// Fetches again, fresh or not. Of a list with a failed page, it fetches only that.
    pub fn refresh(self) {
        self.0.refresh.try_run(());
    }
}

impl<Q: Paged> UsePages<Q> {
    /// The pages that have arrived, in order.
    #[must_use]
    pub fn pages(self) -> Vec<Shared<Q::Data>> {
        self.query.0.data.read().iter().map_while(|page| page.0.as_ref()?.data::<Q>()).collect()
    }

    /// Asks for one page more than has arrived. After the last, it asks for nothing.
    pub fn load_more(self) {
        let list = self.query.0.keys.with_untracked(|keys| keys.first().cloned());
        self.wanted.set((list, untrack(|| self.pages().len()) + 1));
    }
}

/// What the hooks share. It has no type parameter, so a new query adds no memo to the wasm.
#[derive(Clone, Copy)]
struct Observed {
    keys: Memo<Vec<Key>>,
    data: Memo<Vec<Held>>,
    error: Memo<Held>,
    status: Memo<Status>,
    refresh: Callback<()>,
}

/// Compared by identity, as [`Shared`] is.
struct Held(Option<Value>);

impl PartialEq for Held {
    fn eq(&self, other: &Self) -> bool {
        self.0
            .as_ref()
            .zip(other.0.as_ref())
            .map_or(self.0.is_none() == other.0.is_none(), |(own, other)| own.is(other))
    }
}

impl Observed {
    fn is_loading(self) -> bool {
        self.error.read().0.is_none() && self.data.read().iter().any(|page| page.0.is_none())
    }
}

type Wanted<R> = Box<dyn Fn(Slices<R>) -> Vec<Definition<R>>>;

#[track_caller]
fn observe<R: Has<Queries>>(wanted: Wanted<R>) -> Observed {
    let (dispatch, wanted) = (use_dispatch::<R>(), SendWrapper::new(wanted));
    let definitions = use_selector_across(move |root| Definitions(SendWrapper::new(wanted(root))));
    let keys = Memo::new(move |_| definitions.read().0.iter().map(|query| query.key.clone()).collect::<Vec<_>>());

    let watches = StoredValue::new_local(Watches(Vec::new()));
    let follow = move || {
        let (definitions, store) = (Vec::clone(&definitions.read().0), dispatch.store());
        let watching = store.map(|store| untrack(|| Watches::of(&store, definitions)));
        drop(watching.and_then(|new| watches.try_update_value(|old| std::mem::replace(old, new))));
    };
    // At once, since a server runs no effect and a browser should not wait for one.
    untrack(follow);
    Effect::new(follow);

    let entries = move |root: Slices<R>| {
        let queries = root.get::<Queries>();
        keys.read().iter().map(|key| queries.entries.get(key).cloned().unwrap_or_default()).collect::<Vec<_>>()
    };
    let refresh = move |()| {
        let Some(store) = dispatch.store() else { return };
        let has_failed =
            |key: &Key| store.select(|root| root.slice().entries.get(key).is_some_and(|entry| entry.error.is_some()));
        let (failed, others): (Vec<_>, _) = keys.get_untracked().into_iter().partition(has_failed);
        store.dispatch(R::wrap(QueryAction::Invalidate(Target::Keys(if failed.is_empty() { others } else { failed }))));
    };
    Observed {
        keys,
        data: use_selector_across(move |root| entries(root).iter().map(|entry| Held(entry.shown().cloned())).collect()),
        error: use_selector_across(move |root| Held(entries(root).into_iter().find_map(|entry| entry.error))),
        status: use_selector_across(move |root| {
            entries(root).iter().map(|entry| entry.status).reduce(Status::and).unwrap_or_default()
        }),
        refresh: Callback::new(refresh),
    }
}

struct Definitions<R: crate::Root>(SendWrapper<Vec<Definition<R>>>);

impl<R: crate::Root> PartialEq for Definitions<R> {
    fn eq(&self, other: &Self) -> bool {
        *self.0 == *other.0
    }
}

struct Watches(Vec<Watch>);

impl Watches {
    fn of<R: Has<Queries>>(store: &Store<R>, definitions: Vec<Definition<R>>) -> Self {
        let runtime = Runtime::of(store);
        Self(definitions.into_iter().map(|definition| runtime.watch(definition)).collect())
    }
}

impl Drop for Watches {
    fn drop(&mut self) {
        // After the next page has been built, so that a request that both pages need goes on.
        if cfg!(target_arch = "wasm32") && !self.0.is_empty() {
            let watches = std::mem::take(&mut self.0);
            leptos::task::spawn_local(async move { drop(watches) });
        }
    }
}

impl<Q> Clone for UseQuery<Q> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Q> Copy for UseQuery<Q> {}

impl<Q> Clone for UsePages<Q> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Q> Copy for UsePages<Q> {}
