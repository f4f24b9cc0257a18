use std::cell::Cell;
use std::marker::PhantomData;
use std::rc::Rc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::{Storage, StorageError};
use crate::guard::OnDrop;

const MOST_SET_ASIDE: usize = 5;

thread_local! {
    static IS_AT_REST: Cell<bool> = const { Cell::new(false) };
}

/// Whether serde is working for a document, which has no use for what is merely under way. DevTools has.
pub(crate) fn is_at_rest() -> bool {
    IS_AT_REST.get()
}

fn at_rest<T>(convert: impl FnOnce() -> serde_json::Result<T>) -> Result<T, StorageError> {
    let before = IS_AT_REST.replace(true);
    let _restore = OnDrop::new(|| IS_AT_REST.set(before));
    convert().map_err(|_| StorageError::Malformed)
}

/// Turns the JSON of one format version into that of the next, or gives `None` if it cannot.
pub type Migration = fn(&str) -> Option<String>;

/// A value of type `T`, stored as `{"version": n, "data": …}`.
///
/// Data of a newer version is never replaced: the save fails. Other data that cannot be read is first copied to
/// `{key}.set-aside.1` (or `.2`, …), and if that fails the save fails too. The first four copies and the latest stay.
///
/// ```
/// use std::rc::Rc;
/// use slice_store::storage::{Document, MemoryStorage, Storage};
///
/// let storage = Rc::new(MemoryStorage::default());
/// storage.set("tags", r#"{"version":1,"data":"carry"}"#)?;
///
/// // Version 2 holds a list where version 1 held one tag.
/// let tags = Document::<Vec<String>>::new(storage, "tags").migrations(&[|tag| Some(format!("[{tag}]"))]);
/// assert_eq!(tags.load()?, Some(vec!["carry".to_owned()]));
/// # Ok::<(), slice_store::storage::StorageError>(())
/// ```
pub struct Document<T> {
    slot: Slot,
    shape: PhantomData<T>,
}

/// The part of a document that is compiled once, not for each `T`.
struct Slot {
    storage: Rc<dyn Storage>,
    key: String,
    migrations: &'static [Migration],
}

#[derive(Deserialize)]
struct Envelope<'a> {
    version: u32,
    #[serde(borrow)]
    data: &'a RawValue,
}

impl<T: Serialize + DeserializeOwned> Document<T> {
    /// The document under `key`, at format version 1.
    pub fn new(storage: Rc<dyn Storage>, key: impl Into<String>) -> Self {
        Self { slot: Slot { storage, key: key.into(), migrations: &[] }, shape: PhantomData }
    }

    /// Raises the format version by one for each migration, the first of which reads version 1.
    #[must_use]
    pub fn migrations(mut self, migrations: &'static [Migration]) -> Self {
        self.slot.migrations = migrations;
        self
    }

    /// The stored value, migrated, or `None` if nothing is stored.
    ///
    /// # Errors
    /// If storage is blocked, or the data is malformed or newer.
    pub fn load(&self) -> Result<Option<T>, StorageError> {
        self.text()?.map(|text| self.decode(&text)).transpose()
    }

    /// Stores `value`.
    ///
    /// # Errors
    /// If storage is blocked or full, if it holds a newer version, or if `value` would not load again, as with a NaN.
    /// What was stored stays.
    pub fn save(&self, value: &T) -> Result<(), StorageError> {
        self.write(&self.encode(value)?)
    }

    /// The stored form of `value`, which also serves as an export file.
    ///
    /// # Errors
    /// If `value` has no JSON form.
    pub fn encode(&self, value: &T) -> Result<String, StorageError> {
        let data = at_rest(|| serde_json::to_string(value))?;
        Ok(format!(r#"{{"version":{},"data":{data}}}"#, self.slot.migrations.len() + 1))
    }

    /// Reads the stored form of this or an earlier version.
    ///
    /// # Errors
    /// If `text` is malformed or newer.
    pub fn decode(&self, text: &str) -> Result<T, StorageError> {
        let data = self.slot.migrate(text)?;
        at_rest(|| serde_json::from_str(&data))
    }

    /// The stored text as it is, readable or not.
    ///
    /// # Errors
    /// If storage is blocked.
    pub fn text(&self) -> Result<Option<String>, StorageError> {
        Ok(self.slot.storage.get(&self.slot.key)?.filter(|text| !text.is_empty()))
    }

    /// The unreadable texts that saves have set aside, oldest first.
    #[must_use]
    pub fn set_aside(&self) -> Vec<String> {
        self.slot.set_aside()
    }

    /// Removes the texts that saves have set aside.
    ///
    /// # Errors
    /// If storage is blocked.
    pub fn discard_set_aside(&self) -> Result<(), StorageError> {
        (1..=self.set_aside().len()).rev().try_for_each(|number| self.slot.storage.remove(&self.slot.aside_key(number)))
    }

    pub(crate) fn storage(&self) -> &dyn Storage {
        &*self.slot.storage
    }

    pub(crate) fn write(&self, text: &str) -> Result<(), StorageError> {
        self.decode(text)?;
        if let Some(old) = self.text()? {
            match self.decode(&old) {
                Ok(_) => {}
                Err(newer @ StorageError::Newer(_)) => return Err(newer),
                Err(_) => self.slot.keep(&old)?,
            }
        }
        self.slot.storage.set(&self.slot.key, text)
    }
}

impl Slot {
    fn migrate(&self, text: &str) -> Result<String, StorageError> {
        let Envelope { version, data } = serde_json::from_str(text).map_err(|_| StorageError::Malformed)?;
        let done = version.checked_sub(1).ok_or(StorageError::Malformed)?;
        let pending = self.migrations.get(done as usize..).ok_or(StorageError::Newer(version))?;
        (pending.iter())
            .try_fold(data.get().to_owned(), |data, migration| migration(&data))
            .ok_or(StorageError::Malformed)
    }

    fn keep(&self, unreadable: &str) -> Result<(), StorageError> {
        let kept = self.set_aside();
        if kept.iter().any(|text| text == unreadable) {
            return Ok(());
        }
        self.storage.set(&self.aside_key(MOST_SET_ASIDE.min(kept.len() + 1)), unreadable)
    }

    fn aside_key(&self, number: usize) -> String {
        format!("{}.set-aside.{number}", self.key)
    }

    fn set_aside(&self) -> Vec<String> {
        (1..usize::MAX)
            .map_while(|number| self.storage.get(&self.aside_key(number)).ok()?.filter(|text| !text.is_empty()))
            .collect()
    }
}
