//! Keeps a slice and a document in step, across tabs.
//!
//! Storage is read before every write. If it holds what this tab has not seen, the slice becomes the stored value with
//! this tab's unsaved actions replayed on it. A save that storage does not show to this tab yet is overwritten.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::storage::{Document, Storage, StorageError, StorageEvent};
use crate::{Builder, Changed, Has, Notice, Root, Slice, Store};

/// Bounds memory while storage stays out of order.
const MOST_UNSAVED: usize = 1000;

type Health = Result<(), StorageError>;

impl<R: Root> Builder<R> {
    /// Preloads the slice `S` from `document`, saves it whenever its stored form changes, and follows other tabs.
    ///
    /// What `report` makes of each [`StorageEvent`] is dispatched, so middleware and sagas hear of another tab's change
    /// as of any other. After a failure the slice goes on in memory, and each action that reaches it tries again.
    ///
    /// Following another tab replaces the whole slice, so keep what must not be stored in another one. `localStorage`
    /// has no lock, so of two tabs that save at the same moment, the later wins.
    pub fn persist_with<S, A>(self, document: Document<S>, report: impl Fn(StorageEvent) -> A + 'static) -> Self
    where
        S: Slice + Serialize + DeserializeOwned,
        R: Has<S>,
        A: Into<R::Action>,
    {
        self.add_link(document, Box::new(move |event| Some(report(event).into())))
    }

    /// Like [`persist_with`](Self::persist_with), but it reports only failures.
    #[deprecated = "write `persist_with`, whose action also tells of another tab's change; a failure is `StorageEvent::Failed`"]
    pub fn persist<S>(self, document: Document<S>, on_failure: fn(StorageError) -> R::Action) -> Self
    where
        S: Slice + Serialize + DeserializeOwned,
        R: Has<S>,
    {
        self.add_link(document, Box::new(move |event| event.error().map(on_failure)))
    }

    /// Like [`persist_with`](Self::persist_with), but it reports only failures and their end.
    #[deprecated = "write `persist_with`; `Err` is `StorageEvent::Failed`, and `Ok` is `StorageEvent::Recovered`"]
    pub fn persist_reporting<S>(self, document: Document<S>, report: fn(Result<(), StorageError>) -> R::Action) -> Self
    where
        S: Slice + Serialize + DeserializeOwned,
        R: Has<S>,
    {
        let health = |event: StorageEvent| (event != StorageEvent::Changed).then(|| event.error().map_or(Ok(()), Err));
        self.add_link(document, Box::new(move |event| health(event).map(report)))
    }

    fn add_link<S>(mut self, document: Document<S>, report: Report<R>) -> Self
    where
        S: Slice + Serialize + DeserializeOwned,
        R: Has<S>,
    {
        self.loads.push((R::INDEX, Box::new(move |store| Link::start(store, Box::new(document), report))));
        self
    }
}

/// A document of one of the slices of `R`. It hides the slice's type, so that [`Link`] is compiled once.
trait Stored<R: Root> {
    fn index(&self) -> usize;
    fn text(&self) -> Result<Option<String>, StorageError>;
    fn write(&self, text: &str) -> Health;
    fn encode(&self, state: &R) -> Result<String, StorageError>;
    /// Sets the slice to `text` and applies `actions` to it. Gives the stored form that it had between the two.
    fn rebase(&self, state: &mut R, text: &str, actions: &VecDeque<R::Action>) -> Result<String, StorageError>;
    fn storage(&self) -> &dyn Storage;
}

impl<S: Slice + Serialize + DeserializeOwned, R: Has<S>> Stored<R> for Document<S> {
    fn index(&self) -> usize {
        R::INDEX
    }

    fn text(&self) -> Result<Option<String>, StorageError> {
        self.text()
    }

    fn write(&self, text: &str) -> Health {
        self.write(text)
    }

    fn encode(&self, state: &R) -> Result<String, StorageError> {
        self.encode(state.slice())
    }

    fn rebase(&self, state: &mut R, text: &str, actions: &VecDeque<R::Action>) -> Result<String, StorageError> {
        let mut slice = self.decode(text)?;
        let base = self.encode(&slice)?;
        for action in actions {
            R::replay(&mut slice, action);
        }
        *state.slice_mut() = slice;
        Ok(base)
    }

    fn storage(&self) -> &dyn Storage {
        self.storage()
    }
}

type Report<R> = Box<dyn Fn(StorageEvent) -> Option<<R as Root>::Action>>;

struct Link<R: Root> {
    document: Box<dyn Stored<R>>,
    report: Report<R>,
    /// The stored form of the slice as the app gave it, which stands for empty storage.
    initial: String,
    /// The text that storage held when this tab last read or wrote it.
    seen: RefCell<Option<String>>,
    /// The stored form of the slice without the unsaved actions.
    base: RefCell<String>,
    unsaved: RefCell<VecDeque<R::Action>>,
    has_travelled: Cell<bool>,
    health: Cell<Health>,
}

impl<R: Root> Link<R> {
    fn start(store: &Store<R>, document: Box<dyn Stored<R>>, report: Report<R>) {
        let initial = store.select(|state| document.encode(state)).unwrap_or_default();
        let (seen, unsaved, has_travelled) = Default::default();
        let base = RefCell::new(initial.clone());
        let health = Cell::new(Ok(()));
        let link = Rc::new(Self { document, report, initial, seen, base, unsaved, has_travelled, health });
        // Blocked storage is worth a report only once there is something to save.
        if let Err(error @ (StorageError::Malformed | StorageError::Newer(_))) = link.catch_up(store) {
            link.set_health(store, Err(error));
        }

        let hearer = Rc::clone(&link);
        let handle = store.clone();
        let watching = link.document.storage().watch(Rc::new(move || {
            let link = Rc::clone(&hearer);
            handle.after_queued(move |store| {
                if !link.has_travelled.get() {
                    link.synchronise(store);
                }
            });
        }));
        let saver = store.subscribe(move |notice| {
            let _owned_by_the_store = &watching;
            link.follow(notice);
        });
        saver.keep();
    }

    fn follow(&self, notice: &Notice<R>) {
        if notice.is_time_travel() {
            self.has_travelled.set(true);
        } else if let Some(action) = notice.action.filter(|_| notice.changed.contains(self.document.index())) {
            let mut unsaved = self.unsaved.borrow_mut();
            if unsaved.len() == MOST_UNSAVED {
                unsaved.pop_front();
            }
            unsaved.push_back(action.clone());
            drop(unsaved);
            self.synchronise(notice.store);
        }
    }

    fn synchronise(&self, store: &Store<R>) {
        let seen = self.seen.borrow().clone();
        let caught_up = self.catch_up(store);
        if caught_up == Ok(true) {
            store.core.last_from_storage.set(Some(store.core.turn.get()));
            let mut changed = Changed::NONE;
            changed.insert(self.document.index());
            let action = (seen != *self.seen.borrow()).then(|| (self.report)(StorageEvent::Changed)).flatten();
            store.after_queued(move |store| {
                store.announce(changed);
                if let Some(action) = action {
                    store.run_now(action);
                }
            });
        }
        let health = store.select(|state| self.document.encode(state)).and_then(|text| match caught_up {
            Err(StorageError::Blocked) if text == *self.base.borrow() => self.health.get(),
            Err(error) if text == *self.base.borrow() => Err(error),
            Ok(_) if text == *self.base.borrow() => {
                self.unsaved.take();
                Ok(())
            }
            // Storage that cannot be read may hold anything, and the past is not to be stored.
            Err(error) if error == StorageError::Blocked || self.has_travelled.get() => Err(error),
            _ => self.save(text),
        });
        self.set_health(store, health);
    }

    /// Takes in what storage holds, if the slice does not stem from it. Returns whether it did.
    fn catch_up(&self, store: &Store<R>) -> Result<bool, StorageError> {
        let stored = self.document.text()?;
        if stored == *self.seen.borrow() && !self.has_travelled.get() {
            return Ok(false);
        }
        let rebase = |text: &str| store.preload(|state| self.document.rebase(state, text, &self.unsaved.borrow()));
        let rebased = rebase(stored.as_deref().unwrap_or(&self.initial));
        if self.has_travelled.get() && (rebased.is_ok() || rebase(&self.base.borrow()).is_ok()) {
            self.has_travelled.set(false);
        }
        self.base.replace(rebased?);
        self.seen.replace(stored);
        Ok(true)
    }

    fn save(&self, text: String) -> Health {
        self.document.write(&text)?;
        self.seen.replace(Some(text.clone()));
        self.base.replace(text);
        self.unsaved.take();
        Ok(())
    }

    fn set_health(&self, store: &Store<R>, health: Health) {
        if self.health.replace(health) != health
            && let Some(action) = (self.report)(health.map_or_else(StorageEvent::Failed, |()| StorageEvent::Recovered))
        {
            store.dispatch(action);
        }
    }
}
