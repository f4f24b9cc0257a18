use std::cell::RefCell;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::storage::{Document, StorageError};
use crate::{Builder, Has, Root, Slice};

impl<R: Root> Builder<R> {
    /// Preloads the slice `S` from `document`, and saves it whenever its stored form changes.
    ///
    /// Data that cannot be read leaves the slice as it is. A failed save dispatches `on_failure`.
    pub fn persist<S>(mut self, document: Document<S>, on_failure: fn(StorageError) -> R::Action) -> Self
    where
        S: Slice + Serialize + DeserializeOwned,
        R: Has<S>,
    {
        if let Ok(Some(saved)) = document.load() {
            *self.state.slice_mut() = saved;
        }
        let last = RefCell::new(document.encode(self.state.slice()));
        self.on_build(move |store| {
            let saver = store.subscribe(move |notice| {
                // Time travel is a look at the past, not a choice to be remembered.
                if notice.action.is_none() || !notice.changed.contains(R::INDEX) {
                    return;
                }
                let text = notice.store.select(|state| document.encode(state.slice()));
                if last.replace(text.clone()) != text
                    && let Err(error) = text.and_then(|text| document.write(&text))
                {
                    notice.store.dispatch(on_failure(error));
                }
            });
            saver.keep();
        })
    }
}
