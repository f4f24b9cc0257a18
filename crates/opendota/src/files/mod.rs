//! The files that the site itself serves.

pub mod builds;
pub mod catalog;
pub mod glossary;
pub mod notes;
pub mod pairs;
pub mod positions;

use serde::Deserialize;
use serde::de::DeserializeOwned;

use crate::failure::Cause;
use crate::reader::Reader;
use crate::wire::Maybe;

/// A gathered table, or `None` if it is damaged. One in a later format than `version` is refused as that.
fn of_version<File: DeserializeOwned>(version: u32, reply: &Reader) -> Result<Option<File>, Cause> {
    #[derive(Deserialize)]
    struct Header {
        version: Maybe<u32>,
    }
    match reply.object::<Header>()?.version.ok() {
        Some(own) if own > version => Err(Cause::NewerFormat(own)),
        own => Ok(reply.object().ok().filter(|_| own == Some(version))),
    }
}
