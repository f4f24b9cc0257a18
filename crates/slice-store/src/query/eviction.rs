//! What nobody watches is kept up to the cache's capacity, least recently used out first.

use std::collections::{HashMap, VecDeque};
use std::rc::Rc;

use super::key::in_order;
use super::{Key, Queries, QueryAction, Runtime};
use crate::Has;

#[derive(Default)]
pub(super) struct Unwatched {
    /// First out first. An item counts only while its ticket is that of the key's place.
    queue: VecDeque<(u64, Key)>,
    places: HashMap<Key, Place>,
    weight: u128,
    last_ticket: u64,
    #[cfg(feature = "leptos")]
    spared: Vec<Key>,
}

struct Place {
    ticket: u64,
    weight: u128,
}

impl Unwatched {
    pub fn remove(&mut self, key: &Key) {
        self.weight -= self.places.remove(key).map_or(0, |place| place.weight);
    }

    fn file(&mut self, key: &Key, queries: &Queries) {
        self.remove(key);
        let Some(entry) = queries.entries.get(key) else { return };
        if self.queue.len() > 2 * self.places.len() {
            self.queue.retain(|item| is_current(&self.places, item));
        }
        self.last_ticket += 1;
        let place = Place { ticket: self.last_ticket, weight: entry.weight.max(1) as u128 };
        // Neither a bare error nor what can never fit may push out real data.
        if entry.data.is_none() || entry.weight > queries.capacity {
            self.queue.push_front((place.ticket, key.clone()));
        } else {
            self.queue.push_back((place.ticket, key.clone()));
        }
        self.weight += place.weight;
        self.places.insert(key.clone(), place);
    }

    fn take_surplus(&mut self, capacity: usize) -> Vec<Key> {
        let mut surplus = Vec::new();
        while self.weight > capacity as u128
            && let Some(item) = self.queue.pop_front()
        {
            if is_current(&self.places, &item) {
                self.remove(&item.1);
                surplus.push(item.1);
            }
        }
        surplus
    }
}

fn is_current(places: &HashMap<Key, Place>, (ticket, key): &(u64, Key)) -> bool {
    places.get(key).is_some_and(|place| place.ticket == *ticket)
}

impl<R: Has<Queries>> Runtime<R> {
    /// Counts `key` as just used, unless it is watched.
    pub(super) fn file(&self, key: &Key) {
        if self.watched(key).is_none() {
            self.store.select(|root| self.unwatched.borrow_mut().file(key, root.slice()));
        }
    }

    /// Leaves `keys` out of the count, until others are spared in their place.
    #[cfg(feature = "leptos")]
    pub(crate) fn spare(&self, keys: Vec<Key>) {
        let earlier = std::mem::take(&mut self.unwatched.borrow_mut().spared);
        for key in &earlier {
            self.file(key);
        }
        let mut unwatched = self.unwatched.borrow_mut();
        for key in &keys {
            unwatched.remove(key);
        }
        unwatched.spared = keys;
    }

    /// For a cache that the runtime has not seen grow. Age stands in for use.
    pub(super) fn file_all(&self) {
        let ages = self.store.select(|root| {
            let entries = root.slice().entries.iter();
            entries.map(|(key, entry)| (entry.status.fetched_at.unwrap_or_default(), key.clone())).collect()
        });
        self.unwatched.take();
        in_order(ages).for_each(|key| self.file(&key));
    }

    /// The keys are chosen in the turn that evicts them, so that none can gain a watcher in between.
    pub(super) fn evict_later(self: &Rc<Self>) {
        let runtime = Rc::clone(self);
        self.store.after_queued(move |store| {
            if runtime.is_live() {
                let surplus = runtime.unwatched.borrow_mut().take_surplus(store.select(|root| root.slice().capacity));
                if !surplus.is_empty() {
                    store.run_now(R::wrap(QueryAction::Evict(surplus)));
                }
            }
        });
    }
}
