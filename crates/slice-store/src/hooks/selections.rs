//! Wakes only the memos whose selected value has changed.
//!
//! Rerunning a memo costs some tens of times more than calling its selector. So after an action the
//! selectors of a slice are called directly, and the reactive graph hears only of those that differ.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Weak};

use leptos::prelude::*;
use leptos::reactive::graph::{AnySource, AnySubscriber, ReactiveNode, Subscriber, WithObserver};

/// One `use_selector`.
pub(super) struct Selection<F, T> {
    selector: F,
    /// What the memo holds, or `None` if it must run anyway when next read.
    last: Cell<Option<T>>,
    trigger: ArcTrigger,
}

impl<F, T> Selection<F, T> {
    pub fn new(selector: F) -> Self {
        Self { selector, last: Cell::new(None), trigger: ArcTrigger::new() }
    }
}

/// The memo's side of a selection.
pub(super) trait Select<S, T>: Check<S> {
    fn select(&self, slice: &S) -> T;
}

impl<S, F: Fn(&S) -> T, T: Clone + PartialEq> Select<S, T> for Selection<F, T> {
    fn select(&self, slice: &S) -> T {
        self.trigger.track();
        let value = (self.selector)(slice);
        self.last.set(Some(value.clone()));
        value
    }
}

/// The store's side of a selection.
pub(super) trait Check<S> {
    fn differs(&self, slice: &S) -> bool;
    /// Forgets the last value, and gives the trigger that wakes the memo.
    fn expire(&self) -> ArcTrigger;
}

impl<S, F: Fn(&S) -> T, T: PartialEq> Check<S> for Selection<F, T> {
    fn differs(&self, slice: &S) -> bool {
        // Moved out and back, which compiles to less than a `RefCell` borrow.
        let last = self.last.take();
        let differs = last.as_ref().is_some_and(|last| *last != (self.selector)(slice));
        self.last.set(last);
        differs
    }

    fn expire(&self) -> ArcTrigger {
        self.last.take();
        self.trigger.clone()
    }
}

/// The selections on the slice `S`.
pub(super) struct Selections<S> {
    list: RefCell<Vec<Rc<dyn Check<S>>>>,
    probe: Arc<Probe>,
}

/// The memo holds the other reference.
fn has_memo<S>(selection: &Rc<dyn Check<S>>) -> bool {
    Rc::strong_count(selection) > 1
}

impl<S> Selections<S> {
    pub fn new() -> Self {
        Self { list: RefCell::default(), probe: Arc::default() }
    }

    pub fn add(&self, selection: Rc<dyn Check<S>>) {
        let mut list = self.list.borrow_mut();
        if list.len() == list.capacity() {
            list.retain(has_memo);
        }
        list.push(selection);
    }

    pub fn collect_outdated(&self, slice: &S, triggers: &mut Vec<ArcTrigger>) {
        // Taken out, since a selector may read a memo that makes further selections.
        let mut taken = Taken { list: self.list.take(), home: &self.list };
        let list = &mut taken.list;
        let has_read_signal = &self.probe.0;
        let mut has_orphans = false;
        self.probe.observer().with_observer(|| {
            for selection in &*list {
                if !has_memo(selection) {
                    has_orphans = true;
                // A selector that reads signals may now read others, which only a rerun of its memo would track.
                } else if selection.differs(slice) || has_read_signal.load(Relaxed) {
                    has_read_signal.store(false, Relaxed);
                    triggers.push(selection.expire());
                }
            }
        });
        if has_orphans {
            list.retain(has_memo);
        }
    }
}

/// Goes home when dropped, even after a selector has panicked.
struct Taken<'a, T> {
    list: Vec<T>,
    home: &'a RefCell<Vec<T>>,
}

impl<T> Drop for Taken<'_, T> {
    fn drop(&mut self) {
        self.list.append(&mut self.home.take());
        self.home.replace(std::mem::take(&mut self.list));
    }
}

/// Stands in for a memo, and only notes that a signal was read.
#[derive(Default)]
struct Probe(AtomicBool);

impl Probe {
    fn observer(self: &Arc<Self>) -> AnySubscriber {
        AnySubscriber(Arc::as_ptr(self).addr(), Arc::downgrade(self) as Weak<Self>)
    }
}

impl Subscriber for Probe {
    fn add_source(&self, _: AnySource) {
        self.0.store(true, Relaxed);
    }

    fn clear_sources(&self, _: &AnySubscriber) {}
}

impl ReactiveNode for Probe {
    fn mark_dirty(&self) {}

    fn mark_check(&self) {}

    fn mark_subscribers_check(&self) {}

    fn update_if_necessary(&self) -> bool {
        false
    }
}
