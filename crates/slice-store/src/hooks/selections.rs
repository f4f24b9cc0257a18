//! Wakes only the memos whose selected value has changed.
//!
//! Rerunning a memo costs some tens of times more than calling its selector. So after an action the
//! selectors of a slice are called directly, and the reactive graph hears only of those that differ.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};

use leptos::prelude::*;
use leptos::reactive::graph::{AnySource, AnySubscriber, ReactiveNode, Subscriber, WithObserver};

/// One `use_selector`.
pub(super) struct Selection<F, T> {
    pub selector: F,
    /// What the memo holds, or `None` if it must run anyway when next read.
    pub last: Mutex<Option<T>>,
    pub trigger: ArcTrigger,
}

pub(super) trait Check<S>: Send + Sync {
    /// The trigger to pull, if the memo is out of date.
    fn outdated(&self, slice: &S, probe: &Probe) -> Option<ArcTrigger>;
}

impl<S, F: Fn(&S) -> T + Send + Sync, T: PartialEq + Send> Check<S> for Selection<F, T> {
    fn outdated(&self, slice: &S, probe: &Probe) -> Option<ArcTrigger> {
        let mut last = lock(&self.last);
        let is_equal = *last.as_ref()? == (self.selector)(slice);
        // A selector that reads signals may now read others, which only a rerun of its memo would track.
        if probe.0.swap(false, Relaxed) || !is_equal {
            *last = None;
            return Some(self.trigger.clone());
        }
        None
    }
}

/// The selections on the slice `S`. Each lives as long as its memo.
pub(super) struct Selections<S> {
    list: Mutex<Vec<Weak<dyn Check<S>>>>,
    probe: Arc<Probe>,
}

impl<S> Selections<S> {
    pub fn new() -> Self {
        Self { list: Mutex::default(), probe: Arc::default() }
    }

    pub fn add(&self, selection: Weak<dyn Check<S>>) {
        let mut list = lock(&self.list);
        if list.len() == list.capacity() {
            list.retain(|other| other.strong_count() > 0);
        }
        list.push(selection);
    }

    pub fn collect_outdated(&self, slice: &S, triggers: &mut Vec<ArcTrigger>) {
        // Taken out, since a selector may read a memo that makes further selections.
        let mut list = std::mem::take(&mut *lock(&self.list));
        self.probe.observer().with_observer(|| {
            list.retain(|selection| {
                let Some(selection) = selection.upgrade() else { return false };
                if let Some(trigger) = selection.outdated(slice, &self.probe) {
                    triggers.push(trigger);
                }
                true
            });
        });
        let mut added = lock(&self.list);
        list.append(&mut added);
        *added = list;
    }
}

pub(super) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Stands in for a memo, and only notes that a signal was read.
#[derive(Default)]
pub(super) struct Probe(AtomicBool);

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
