//! Reads a reply's body, row by row, so that one bad row costs no other.

use std::collections::HashSet;

use serde::de::DeserializeOwned;
use serde_json::error::Category;
use serde_json::value::RawValue;

use super::failure::{Cause, Flaw};
use super::wire::{self, Scalar};

pub struct Reader<'a> {
    json: &'a str,
    has_blanks: bool,
    pub skipped_rows: u32,
}

/// The words of an `{"error": …}` reply, cut to a length that a page can show.
pub fn error_in(body: &str) -> Option<String> {
    let (_, words) = wire::fields(body).into_iter().find(|(name, _)| name == "error")?;
    Some(String::read(words.get())?.chars().take(200).collect())
}

fn fault(json: &str, error: &serde_json::Error) -> Cause {
    match error.classify() {
        _ if json.is_empty() => Cause::Empty,
        _ if json.starts_with('<') => Cause::WebPage,
        Category::Eof => Cause::CutOff,
        // A number that stops at its sign or point is a syntax error to serde.
        Category::Syntax if json.starts_with(['[', '{']) && error.line() == 1 && error.column() == json.len() => {
            Cause::CutOff
        }
        Category::Data => Cause::Shape(Flaw::NotAList),
        Category::Syntax | Category::Io => Cause::NotJson,
    }
}

impl<'a> Reader<'a> {
    pub fn new(body: &'a str) -> Result<Self, Cause> {
        let json = body.trim_start_matches('\u{FEFF}').trim_start();
        // A list is checked as it is read, which spares a long one a pass.
        if !json.starts_with('[') {
            serde_json::from_str::<&RawValue>(json).map_err(|error| fault(json, &error))?;
        }
        error_in(json)
            .map_or(Ok(Self { json, has_blanks: false, skipped_rows: 0 }), |words| Err(Cause::Status(200, Some(words))))
    }

    /// The JSON of one field of the object. A missing one is `null`.
    pub fn field(&self, field: &str) -> &'a str {
        let found = wire::fields(self.json).into_iter().find(|(name, _)| name == field);
        found.map_or("null", |(_, value)| value.get())
    }

    /// Goes on with one field of the object.
    pub fn within(&mut self, field: &str) -> &mut Self {
        self.json = self.field(field);
        self
    }

    /// For a list in which a `null` is an empty place, and no bad row.
    pub fn without_nulls(&mut self) -> &mut Self {
        self.has_blanks = true;
        self
    }

    pub fn is_null(&self) -> bool {
        self.json.trim_end() == "null"
    }

    pub fn object<W: DeserializeOwned>(&self) -> Result<W, Cause> {
        wire::object(self.json).ok_or(Cause::Shape(Flaw::NotAnObject))
    }

    /// The rows that `convert` accepts. The others are counted.
    pub fn rows<W: DeserializeOwned, T>(&mut self, convert: impl Fn(W) -> Option<T>) -> Result<Vec<T>, Cause> {
        self.distinct_rows(convert, |_| None)
    }

    /// Also skips a row that repeats an earlier row's id.
    pub fn distinct_rows<W: DeserializeOwned, T>(
        &mut self,
        convert: impl Fn(W) -> Option<T>,
        id: fn(&T) -> Option<u64>,
    ) -> Result<Vec<T>, Cause> {
        self.distinct_texts(|json| convert(wire::object(json)?), id)
    }

    /// For rows that are read in more than one shape.
    pub fn distinct_texts<T>(
        &mut self,
        convert: impl Fn(&str) -> Option<T>,
        id: fn(&T) -> Option<u64>,
    ) -> Result<Vec<T>, Cause> {
        let mut rows = Vec::new();
        let mut seen = HashSet::new();
        self.each_row(&mut |json| {
            let row = convert(json).filter(|row| id(row).is_none_or(|id| seen.insert(id)));
            row.map(|row| rows.push(row)).is_some()
        })?;
        Ok(rows)
    }

    fn each_row(&mut self, accept: &mut dyn FnMut(&str) -> bool) -> Result<(), Cause> {
        let mut rows = wire::items(self.json).map_err(|error| fault(self.json, &error))?;
        rows.retain(|row| !(self.has_blanks && row.get() == "null"));
        let skipped = rows.iter().filter(|row| !(row.get().starts_with('{') && accept(row.get()))).count();
        if skipped > 0 && skipped == rows.len() {
            return Err(Cause::Shape(Flaw::OnlyBadRows));
        }
        self.skipped_rows += u32::try_from(skipped).unwrap_or(u32::MAX);
        Ok(())
    }
}
