//! Versioned documents in key-value storage.

use std::cell::{Cell, RefCell};
use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

/// Key-value storage, such as the browser's `localStorage`.
pub trait Storage {
    /// The text under `key`.
    ///
    /// # Errors
    /// If storage is blocked.
    fn get(&self, key: &str) -> Result<Option<String>, StorageError>;

    /// Puts `text` under `key`.
    ///
    /// # Errors
    /// If storage is blocked or full.
    fn set(&self, key: &str, text: &str) -> Result<(), StorageError>;
}

/// Why a document could not be read or written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum StorageError {
    /// Storage may not be used.
    Blocked,
    /// There is no room.
    Full,
    /// The data does not have the document's shape.
    Malformed,
    /// The data has this format version, which is later than ours.
    Newer(u32),
}

impl fmt::Display for StorageError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Blocked => f.write_str("browser storage is blocked"),
            Self::Full => f.write_str("browser storage is full"),
            Self::Malformed => f.write_str("the data is not in the expected format"),
            Self::Newer(version) => write!(f, "the data is from a newer version (format {version})"),
        }
    }
}

impl std::error::Error for StorageError {}

/// Turns the JSON of one format version into that of the next, or gives `None` if it cannot.
pub type Migration = fn(&str) -> Option<String>;

/// A value of type `T`, stored as `{"version": n, "data": …}`.
///
/// What cannot be read is never lost: before a save replaces it, it is copied to
/// `{key}.set-aside.1` (or `.2`, …), and if that fails the save fails too.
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
    key: &'static str,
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
    pub fn new(storage: Rc<dyn Storage>, key: &'static str) -> Self {
        Self { slot: Slot { storage, key, migrations: &[] }, shape: PhantomData }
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
    /// If storage is blocked or full. What was stored stays.
    pub fn save(&self, value: &T) -> Result<(), StorageError> {
        self.write(&self.encode(value)?)
    }

    /// The stored form of `value`, which also serves as an export file.
    ///
    /// # Errors
    /// If `value` has no JSON form.
    pub fn encode(&self, value: &T) -> Result<String, StorageError> {
        let data = serde_json::to_string(value).map_err(|_| StorageError::Malformed)?;
        Ok(format!(r#"{{"version":{},"data":{data}}}"#, self.slot.migrations.len() + 1))
    }

    /// Reads the stored form of this or an earlier version.
    ///
    /// # Errors
    /// If `text` is malformed or newer.
    pub fn decode(&self, text: &str) -> Result<T, StorageError> {
        serde_json::from_str(&self.slot.migrate(text)?).map_err(|_| StorageError::Malformed)
    }

    /// The stored text as it is, readable or not.
    ///
    /// # Errors
    /// If storage is blocked.
    pub fn text(&self) -> Result<Option<String>, StorageError> {
        self.slot.storage.get(self.slot.key)
    }

    /// The unreadable texts that saves have set aside, oldest first.
    #[must_use]
    pub fn set_aside(&self) -> Vec<String> {
        self.slot.set_aside()
    }

    pub(crate) fn write(&self, text: &str) -> Result<(), StorageError> {
        let Slot { storage, key, .. } = &self.slot;
        if let Some(old) = self.text()?.filter(|old| self.decode(old).is_err()) {
            let kept = self.set_aside();
            if !kept.contains(&old) {
                storage.set(&self.slot.aside_key(kept.len() + 1), &old)?;
            }
        }
        storage.set(key, text)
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

    fn aside_key(&self, number: usize) -> String {
        format!("{}.set-aside.{number}", self.key)
    }

    fn set_aside(&self) -> Vec<String> {
        (1..usize::MAX).map_while(|number| self.storage.get(&self.aside_key(number)).ok()?).collect()
    }
}

/// Storage in memory, for tests and for programs outside a browser.
#[derive(Debug, Default)]
pub struct MemoryStorage {
    entries: RefCell<Vec<(String, String)>>,
    fault: Cell<Option<StorageError>>,
}

impl MemoryStorage {
    /// Makes writes fail with `fault`, and reads too if it is [`StorageError::Blocked`].
    pub fn fail_with(&self, fault: Option<StorageError>) {
        self.fault.set(fault);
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
}
