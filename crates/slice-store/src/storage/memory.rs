use std::cell::{Cell, RefCell};
use std::fmt;
use std::rc::{Rc, Weak};

use super::{Storage, StorageError};
use crate::Subscription;

/// Storage in memory, for tests and for programs outside a browser.
#[derive(Default)]
pub struct MemoryStorage {
    entries: RefCell<Vec<(String, String)>>,
    fault: Cell<Option<StorageError>>,
    watchers: RefCell<Vec<Weak<dyn Fn()>>>,
}

impl fmt::Debug for MemoryStorage {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("MemoryStorage").field("entries", &self.entries).finish_non_exhaustive()
    }
}

impl MemoryStorage {
    /// Makes writes fail with `fault`, and reads too if it is [`StorageError::Blocked`].
    pub fn fail_with(&self, fault: Option<StorageError>) {
        self.fault.set(fault);
    }

    /// Tells the stores that share this storage of what has been written, as a browser does some time after a write.
    pub fn announce(&self) {
        let watchers: Vec<_> = self.watchers.borrow().iter().filter_map(Weak::upgrade).collect();
        for watcher in watchers {
            watcher();
        }
    }
}

impl Storage for MemoryStorage {
    fn get(&self, key: &str) -> Result<Option<String>, StorageError> {
        if self.fault.get() == Some(StorageError::Blocked) {
            return Err(StorageError::Blocked);
        }
        Ok(self.entries.borrow().iter().find(|entry| entry.0 == key).map(|entry| entry.1.clone()))
    }

    fn set(&self, key: &str, text: &str) -> Result<(), StorageError> {
        self.fault.get().map_or(Ok(()), Err)?;
        let mut entries = self.entries.borrow_mut();
        entries.retain(|entry| entry.0 != key);
        entries.push((key.to_owned(), text.to_owned()));
        Ok(())
    }

    fn remove(&self, key: &str) -> Result<(), StorageError> {
        self.get(key)?;
        self.entries.borrow_mut().retain(|entry| entry.0 != key);
        Ok(())
    }

    fn watch(&self, listener: Rc<dyn Fn()>) -> Subscription {
        let mut watchers = self.watchers.borrow_mut();
        watchers.retain(|watcher| watcher.strong_count() > 0);
        watchers.push(Rc::downgrade(&listener));
        Subscription::new(move || drop(listener))
    }
}
