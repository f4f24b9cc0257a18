use std::collections::HashSet;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::failure::Cause;
use super::json::Json;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Source {
    OpenDota,
    Users,
    /// The files in `public/data`.
    Bundled,
}

/// Something that can be fetched. Its path is also its key in the store.
#[derive(Clone, Debug)]
pub struct Resource {
    pub source: Source,
    pub path: String,
    pub fresh_for: Duration,
    /// The server works long on it, so a failure is not followed by more of the same.
    pub is_costly: bool,
}

/// A resource and how to read it.
pub struct Endpoint<T> {
    pub resource: Resource,
    decoder: Decoder<T>,
}

type Decoder<T> = fn(&Json, &mut Reader) -> Result<T, Cause>;

impl<T> Endpoint<T> {
    pub(super) fn opendota(path: String, fresh_minutes: u64, decoder: Decoder<T>) -> Self {
        Self {
            resource: Resource {
                source: Source::OpenDota,
                path,
                fresh_for: Duration::from_secs(fresh_minutes * 60),
                is_costly: false,
            },
            decoder,
        }
    }

    /// From a source whose replies do not age while the app runs.
    pub(super) fn timeless(source: Source, path: String, decoder: Decoder<T>) -> Self {
        Self { resource: Resource { source, path, fresh_for: Duration::MAX, is_costly: false }, decoder }
    }

    /// The value, and how many bad rows were skipped.
    pub fn decode(&self, body: &str) -> Result<(T, u32), Cause> {
        let (json, mut reader) = (Json::parse(body)?, Reader::default());
        if let Some(words) = json.error() {
            return Err(Cause::Status(200, Some(words)));
        }
        let value = (self.decoder)(&json, &mut reader)?;
        Ok((value, reader.skipped))
    }
}

/// Reads lists row by row, so that one bad row costs no other.
#[derive(Default)]
pub(super) struct Reader {
    pub skipped: u32,
}

pub(super) fn unreadable(problem: &str) -> Cause {
    Cause::Shape(problem.into())
}

impl Reader {
    pub fn rows<T>(&mut self, list: &Json, row: fn(&Json) -> Option<T>) -> Result<Vec<T>, Cause> {
        self.distinct_rows(list, "", row)
    }

    /// Also skips a row that repeats an earlier row's `id` field.
    pub fn distinct_rows<T>(&mut self, list: &Json, id: &str, row: fn(&Json) -> Option<T>) -> Result<Vec<T>, Cause> {
        let mut rows = Vec::new();
        self.each(list, id, &mut |json| row(json).map(|row| rows.push(row)).is_some())?;
        Ok(rows)
    }

    fn each(&mut self, list: &Json, id: &str, accept: &mut dyn FnMut(&Json) -> bool) -> Result<(), Cause> {
        let Json::List(items) = list else { return Err(unreadable("a list was expected")) };
        let (mut seen, mut is_any_good) = (HashSet::new(), items.is_empty());
        for item in items {
            let id = item.get(id).long();
            if id.is_none_or(|id| !seen.contains(&id)) && accept(item) {
                seen.extend(id);
                is_any_good = true;
            } else {
                self.skipped += 1;
            }
        }
        if is_any_good {
            Ok(())
        } else {
            Err(unreadable("every row lacks a required field or has more wins than games"))
        }
    }
}
