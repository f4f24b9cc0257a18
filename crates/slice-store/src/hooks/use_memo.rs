//! A memo that cannot make a view miss an update.
//!
//! Leptos checks a memo's inputs in the name of the view that reads it. An input that changes during that check does
//! not tell the view, which it takes to be running. So this memo keeps its inputs itself, and checks them in its own name.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};

use leptos::prelude::*;
use leptos::reactive::graph::{AnySource, AnySubscriber, Observer, ReactiveNode, Source, Subscriber, WithObserver};

use crate::guard::OnDrop;

/// A value derived from selectors, queries or signals, which wakes its readers only when it changes.
///
/// Use it in place of `Memo::new`, which has a fault in Leptos 0.8. Take a view or effect that reads a memo first and
/// one of that memo's input memos second. If the input changes and the memo comes out equal, the view does not run
/// again, and keeps the input's old value. Every hook of this crate gives a memo, so any of them can be that input.
///
/// `derive` must be pure: it creates no signal, effect or hook.
///
/// ```
/// # use leptos::prelude::*;
/// # use slice_store::{slice, use_memo, use_selector};
/// # struct Cart { items: Vec<u32> }
/// # #[slice] impl Cart { fn add(&mut self, item: u32) { self.items.push(item); } }
/// #[component]
/// fn CartSize() -> impl IntoView {
///     let size = use_selector(|cart: &Cart| cart.items.len());
///     let label = use_memo(move || if size.get() == 1 { "item" } else { "items" });
///     // With `Memo::new` for `label`, this would stay at 2 when a third item is added.
///     move || format!("{}: {}", label.get(), size.get())
/// }
/// ```
#[track_caller]
pub fn use_memo<T: PartialEq + Send + Sync + 'static>(derive: impl Fn() -> T + Send + Sync + 'static) -> Memo<T> {
    use_memo_with_previous(Box::new(move |_| derive()))
}

type Derive<T> = Box<dyn Fn(Option<&T>) -> T + Send + Sync>;

/// `derive` is boxed so that this is compiled once for each `T`, not for each closure.
#[track_caller]
pub(super) fn use_memo_with_previous<T: PartialEq + Send + Sync + 'static>(derive: Derive<T>) -> Memo<T> {
    let inputs = Arc::<Inputs>::default();
    Memo::new_owning(move |previous| {
        inputs.state().is_running = true;
        let _then = OnDrop::new(|| inputs.state().is_running = false);
        match previous {
            Some(previous) if !inputs.have_changed() => (previous, false),
            previous => {
                let value = inputs.start_over().with_observer(|| derive(previous.as_ref()));
                inputs.state().have_changed = false;
                let has_changed = previous.as_ref() != Some(&value);
                (value, has_changed)
            }
        }
    })
}

/// Stands between a memo and what it has read.
#[derive(Default)]
struct Inputs(Mutex<State>);

#[derive(Default)]
struct State {
    memo: Option<AnySubscriber>,
    sources: Vec<AnySource>,
    have_changed: bool,
    is_running: bool,
}

impl Inputs {
    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Brings the inputs up to date in the order in which they were read, as far as the first that has changed.
    fn have_changed(&self) -> bool {
        let sources = self.state().sources.clone();
        let is_marked = || self.state().have_changed;
        is_marked() || sources.iter().any(|source| source.update_if_necessary() || is_marked())
    }

    /// Forgets the inputs, and gives the observer that collects the next ones for the running memo.
    fn start_over(self: &Arc<Self>) -> AnySubscriber {
        let observer = AnySubscriber(Arc::as_ptr(self).addr(), Arc::downgrade(self) as Weak<Self>);
        self.clear_sources(&observer);
        self.state().memo = Observer::get();
        observer
    }
}

impl Subscriber for Inputs {
    fn add_source(&self, source: AnySource) {
        let sources = &mut self.state().sources;
        if !sources.contains(&source) {
            sources.push(source);
        }
    }

    fn clear_sources(&self, observer: &AnySubscriber) {
        let sources = std::mem::take(&mut self.state().sources);
        for source in sources {
            source.remove_subscriber(observer);
        }
    }
}

impl ReactiveNode for Inputs {
    fn mark_dirty(&self) {
        self.state().have_changed = true;
        self.mark_check();
    }

    /// A dirty memo runs its closure, and that is where the check is made. While it runs it is not told, or an
    /// `ImmediateEffect` would run it again from within.
    fn mark_check(&self) {
        let state = self.state();
        let memo = state.memo.clone().filter(|_| !state.is_running);
        drop(state);
        memo.inspect(ReactiveNode::mark_dirty);
    }

    fn mark_subscribers_check(&self) {}

    fn update_if_necessary(&self) -> bool {
        false
    }
}
