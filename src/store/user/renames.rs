//! The service knows a user only by name. So that the default user and old links outlast a rename, this browser
//! remembers those that it has made.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use slice_store::Context;
use slice_store::storage::Document;

use crate::store::App;

/// This is a stored format.
#[derive(Serialize, Deserialize)]
struct Rename {
    from: String,
    to: String,
}

pub struct Renames(Document<Vec<Rename>>);

impl Renames {
    pub fn of(cx: &Context<App>) -> Self {
        Self(Document::new(Rc::clone(&cx.services().storage), "herodex.renames"))
    }

    /// `name`, and then what that user may have been called since.
    pub fn names_since(&self, name: &str) -> Vec<String> {
        let renames = self.all();
        let mut names = vec![name.to_owned()];
        while let Some(next) = renames.iter().find(|next| names.last() == Some(&next.from) && !names.contains(&next.to))
        {
            names.push(next.to.clone());
        }
        names
    }

    /// Earlier names then lead straight to the new one.
    pub fn note_done(&self, from: &str, to: &str) {
        let mut renames = self.all();
        for earlier in renames.iter_mut().filter(|earlier| earlier.to == from) {
            earlier.to = to.into();
        }
        self.add(renames, from, to);
    }

    pub fn note_possible(&self, from: &str, to: &str) {
        self.add(self.all(), from, to);
    }

    fn all(&self) -> Vec<Rename> {
        self.0.load().ok().flatten().unwrap_or_default()
    }

    fn add(&self, mut renames: Vec<Rename>, from: &str, to: &str) {
        if from != to {
            renames.retain(|earlier| earlier.from != from);
            renames.push(Rename { from: from.into(), to: to.into() });
            // The save itself stands. Without this note, only the old name stops working.
            let _ = self.0.save(&renames);
        }
    }
}
