use std::rc::Rc;

use super::listen;
use crate::Subscription;
use crate::storage::{Storage, StorageError};

/// The browser's `localStorage`.
#[derive(Clone, Copy, Debug)]
pub struct LocalStorage;

fn open() -> Result<web_sys::Storage, StorageError> {
    web_sys::window().and_then(|window| window.local_storage().ok()?).ok_or(StorageError::Blocked)
}

impl Storage for LocalStorage {
    fn get(&self, key: &str) -> Result<Option<String>, StorageError> {
        open()?.get_item(key).map_err(|_| StorageError::Blocked)
    }

    fn set(&self, key: &str, text: &str) -> Result<(), StorageError> {
        open()?.set_item(key, text).map_err(|_| StorageError::Full)
    }

    fn remove(&self, key: &str) -> Result<(), StorageError> {
        open()?.remove_item(key).map_err(|_| StorageError::Blocked)
    }

    fn watch(&self, listener: Rc<dyn Fn()>) -> Subscription {
        // A page in the back-forward cache misses the `storage` events.
        listen(&["storage", "pageshow"], Box::new(move |_| listener()))
    }
}
