use std::cell::{Cell, RefCell};
use std::rc::Rc;

use crate::{Changed, Root, Store};

/// What a subscriber is told after each dispatch.
pub struct Notice<'a, R: Root> {
    /// The store, already updated.
    pub store: &'a Store<R>,
    /// What was applied, or `None` if the state came from outside: from [`Store::replace_state`] or from storage.
    pub action: Option<&'a R::Action>,
    /// The slices that it reached.
    pub changed: Changed,
}

impl<R: Root> Notice<'_, R> {
    /// Whether the whole state was replaced.
    #[must_use]
    pub fn is_time_travel(&self) -> bool {
        self.action.is_none() && self.changed == Changed::ALL
    }
}

/// Unsubscribes when dropped.
#[must_use = "dropping a subscription ends it; call `keep` to let it last as long as the store"]
pub struct Subscription(Option<Box<dyn FnOnce()>>);

impl Subscription {
    /// A subscription that `end` undoes.
    pub fn new(end: impl FnOnce() + 'static) -> Self {
        Self(Some(Box::new(end)))
    }

    /// Stays subscribed for as long as the store lives.
    pub fn keep(mut self) {
        self.0 = None;
    }
}

impl Drop for Subscription {
    fn drop(&mut self) {
        if let Some(end) = self.0.take() {
            end();
        }
    }
}

pub(crate) type Listener<R> = Box<dyn Fn(&Notice<R>)>;

struct Subscriber<R: Root> {
    active: Cell<bool>,
    listener: Listener<R>,
}

/// Copied on write, so that a round of notices holds no borrow and allocates nothing.
type List<R> = Rc<Vec<Rc<Subscriber<R>>>>;

pub(crate) struct Subscribers<R: Root>(Rc<RefCell<List<R>>>);

impl<R: Root> Subscribers<R> {
    pub fn new() -> Self {
        Self(Rc::default())
    }

    pub fn add(&self, listener: Listener<R>) -> Subscription {
        let subscriber = Rc::new(Subscriber { active: Cell::new(true), listener });
        Rc::make_mut(&mut self.0.borrow_mut()).push(Rc::clone(&subscriber));
        let list = Rc::downgrade(&self.0);
        Subscription::new(move || {
            subscriber.active.set(false);
            if let Some(list) = list.upgrade() {
                Rc::make_mut(&mut list.borrow_mut()).retain(|other| other.active.get());
            }
        })
    }

    pub fn notify(&self, notice: &Notice<R>) {
        let round = Rc::clone(&self.0.borrow());
        for subscriber in round.iter().filter(|subscriber| subscriber.active.get()) {
            (subscriber.listener)(notice);
        }
    }

    pub fn clear(&self) {
        drop(self.0.take());
    }
}
