//! The patch notes, which the build cuts into a file for each patch, hero and item.

use std::time::Duration;

use dota::notes::{Changes, Patch};
use serde::Serialize;

use crate::endpoint::Endpoint;
use crate::failure::Cause;
use crate::reader::Reader;
use crate::resource::Source;

#[derive(Clone, Serialize)]
pub struct NotesOfPatch(pub &'static str);

impl Endpoint for NotesOfPatch {
    const NAME: &str = "patch_notes";
    const FRESH_FOR: Duration = Duration::MAX;
    const SOURCE: Source = Source::Bundled;
    type Data = Patch;

    fn path(&self) -> String {
        format!("/notes/patch-{}.json", self.0)
    }

    fn read(reply: &mut Reader) -> Result<Patch, Cause> {
        reply.object()
    }
}

/// By key. The newest patch comes first.
#[derive(Clone, Serialize)]
pub enum ChangesTo {
    Hero(String),
    Item(String),
}

impl Endpoint for ChangesTo {
    const NAME: &str = "changes";
    const FRESH_FOR: Duration = Duration::MAX;
    const SOURCE: Source = Source::Bundled;
    type Data = Vec<Changes>;

    fn path(&self) -> String {
        match self {
            Self::Hero(key) => format!("/notes/hero-{key}.json"),
            Self::Item(key) => format!("/notes/item-{key}.json"),
        }
    }

    fn read(reply: &mut Reader) -> Result<Self::Data, Cause> {
        reply.rows(Some)
    }
}
