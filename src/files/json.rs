//! JSON as editors and people leave it.

use opendota::wire::{self, Scalar};
use serde_json::value::RawValue;

use crate::language::say;

/// Strict JSON, from UTF-8 or UTF-16 that may have comments, trailing commas and a code fence.
/// What is dropped becomes spaces, so an error's line and column are those of the file.
pub fn repaired(bytes: &[u8]) -> Result<String, String> {
    let text = decoded(bytes).ok_or(say!(file_encoding))?;
    let json = without_extras(&unfenced(&text)?);
    match serde_json::from_str::<&RawValue>(&json) {
        Ok(_) => Ok(json),
        Err(_) if json.trim().is_empty() => Err(say!(file_is_empty).into()),
        Err(error) if error.is_eof() => Err(say!(file_is_cut_off).into()),
        Err(error) => {
            let said = error.to_string();
            let problem_hint = said.split(" at line ").next().unwrap_or_default();
            Err(say!(file_not_json, problem_hint, line = error.line(), column = error.column()))
        }
    }
}

/// Decodes by the byte-order mark or, without one, by where the first character's zero byte lies.
fn decoded(bytes: &[u8]) -> Option<String> {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        String::from_utf16(&bytes.as_chunks().0.iter().map(|pair| unit(*pair)).collect::<Vec<_>>()).ok()
    };
    let text = match bytes {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => utf16(u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] | [0, ..] => utf16(u16::from_be_bytes)?,
        _ => String::from_utf8(bytes.to_vec()).ok()?,
    };
    // Old Windows tools end a file with Ctrl-Z or pad it with zeros.
    Some(text.trim_matches(['\u{FEFF}', '\u{1A}', '\0']).replace("\r\n", "\n").replace('\r', "\n"))
}

/// What stands outside a code fence is the chat around it.
fn unfenced(text: &str) -> Result<String, String> {
    let is_fence = |line: &str| line.trim_start().starts_with("```");
    match text.lines().filter(|line| is_fence(line)).count() {
        0 => return Ok(text.into()),
        1 | 2 => {}
        _ => return Err(say!(file_has_blocks).into()),
    }
    let mut is_inside = false;
    let lines = text.lines().map(|line| {
        is_inside ^= is_fence(line);
        if is_inside && !is_fence(line) { line } else { "" }
    });
    Ok(lines.collect::<Vec<_>>().join("\n"))
}

fn without_extras(text: &str) -> String {
    let mut json = String::new();
    let mut rest = text;
    // Where a comma stands that no value has followed yet.
    let mut comma = None;
    while let Some(letter) = rest.chars().next() {
        let (piece, after) = rest.split_at(piece_length(rest, letter));
        let is_comment = piece.starts_with("//") || piece.starts_with("/*") || letter == '#';
        if is_comment || letter.is_whitespace() || letter == '\u{FEFF}' {
            json.extend(piece.chars().map(|letter| if matches!(letter, '\n' | '\t') { letter } else { ' ' }));
        } else {
            if let Some(at) = comma.filter(|_| matches!(letter, ']' | '}')) {
                json.replace_range(at..=at, " ");
            }
            comma = (letter == ',').then_some(json.len());
            json.push_str(piece);
        }
        rest = after;
    }
    json
}

/// Of the string or comment that `text` starts with, or else of its first letter.
fn piece_length(text: &str, first: char) -> usize {
    let mut is_escaped = false;
    let ends_string = |letter| {
        let ends = letter == '"' && !is_escaped;
        is_escaped = letter == '\\' && !is_escaped;
        ends
    };
    let length = match first {
        '"' => text[1..].find(ends_string).map(|end| end + 2),
        '/' if text.starts_with("/*") => text[2..].find("*/").map(|end| end + 4),
        _ if first == '#' || text.starts_with("//") => text.find('\n'),
        _ => Some(first.len_utf8()),
    };
    length.unwrap_or(text.len())
}

/// An object's fields in order, each as it was written.
pub struct Object<'a>(Vec<(String, &'a str)>);

impl<'a> Object<'a> {
    pub fn read(json: &'a str) -> Result<Self, String> {
        let mut fields: Vec<(String, &str)> = Vec::new();
        for (name, value) in wire::fields(json) {
            if fields.iter().any(|(other, _)| *other == name) {
                return Err(say!(field_twice, name));
            }
            fields.push((name, value.get()));
        }
        Ok(Self(fields))
    }

    pub fn get(&self, name: &str) -> Option<&'a str> {
        self.0.iter().find(|(own, _)| own == name).map(|(_, value)| *value)
    }

    pub fn scalar<T: Scalar>(&self, name: &str) -> Option<T> {
        T::read(self.get(name)?)
    }

    /// `owner` names the object in the error.
    pub fn list(&self, name: &str, owner: Owner) -> Result<Vec<&'a str>, String> {
        let items = self.get(name).and_then(|json| wire::items(json).ok());
        Ok(items.ok_or_else(|| owner.lacks_list(name))?.into_iter().map(RawValue::get).collect())
    }

    /// The object's JSON with another value for one field.
    pub fn with(&self, name: &str, value: &str) -> String {
        let others = self.0.iter().map(|(own, old)| (own.as_str(), if own == name { value } else { *old }));
        let fields = others.chain(self.get(name).is_none().then_some((name, value)));
        let fields: Vec<_> =
            fields.map(|(name, value)| format!("\t{}: {value}", serde_json::Value::from(name))).collect();
        format!("{{\n{}\n}}", fields.join(",\n"))
    }
}

/// A place in a file, numbered from 1.
#[derive(Clone, Copy)]
pub enum Owner {
    File,
    Grid(usize),
    Category { grid: usize, category: usize },
    Pool(usize),
}

impl Owner {
    fn lacks_list(self, name: &str) -> String {
        match self {
            Self::File => say!(file_lacks_list, name),
            Self::Grid(grid) => say!(grid_lacks_list, grid, name),
            Self::Category { grid, category } => say!(category_lacks_list, grid, category, name),
            Self::Pool(pool) => say!(pool_lacks_list, pool, name),
        }
    }
}
