//! A lenient view of JSON: a field that is missing, null or of another type reads as `None`.
//!
//! One tree serves every endpoint, where derived deserialisers would each add to the wasm.

use std::borrow::Cow;
use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

use super::failure::Cause;
use crate::dota::record::Record;
use crate::format::whole;

#[derive(Debug)]
pub enum Json<'a> {
    Null,
    Flag(bool),
    Number(f64),
    Text(Cow<'a, str>),
    List(Vec<Self>),
    Object(Vec<(Cow<'a, str>, Self)>),
}

impl<'a> Json<'a> {
    pub fn parse(body: &'a str) -> Result<Self, Cause> {
        let body = body.trim_start_matches('\u{FEFF}').trim_start();
        serde_json::from_str(body).map_err(|error| match body.bytes().next() {
            None => Cause::Empty,
            Some(b'<') => Cause::WebPage,
            Some(_) if error.is_eof() => Cause::CutOff,
            Some(_) => Cause::NotJson,
        })
    }

    pub fn get(&self, name: &str) -> &Self {
        self.fields().iter().find(|field| field.0 == name).map_or(&Json::Null, |field| &field.1)
    }

    pub fn fields(&self) -> &[(Cow<'a, str>, Self)] {
        if let Self::Object(fields) = self { fields } else { &[] }
    }

    pub fn items(&self) -> &[Self] {
        if let Self::List(items) = self { items } else { &[] }
    }

    pub fn is_null(&self) -> bool {
        matches!(self, Self::Null)
    }

    /// Trimmed, and never empty.
    pub fn str(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text.trim()).filter(|text| !text.is_empty()) } else { None }
    }

    /// Also reads a number that stands for a name, such as the team `777`.
    pub fn text(&self) -> Option<String> {
        self.str().map(String::from).or_else(|| Some(self.long()?.to_string()))
    }

    pub fn number(&self) -> Option<f64> {
        // Whole numbers are exact up to here, and no formula overflows.
        const LARGEST: f64 = 9e15;
        match self {
            Self::Number(number) => Some(*number).filter(|number| number.abs() < LARGEST),
            Self::Text(text) => Json::parse(text).ok().filter(|inner| matches!(inner, Json::Number(_)))?.number(),
            _ => None,
        }
    }

    pub fn long(&self) -> Option<u64> {
        self.number().filter(|number| *number >= 0.0 && number.fract() == 0.0).map(whole)
    }

    pub fn count(&self) -> Option<u32> {
        self.long()?.try_into().ok()
    }

    /// Unix seconds. The API writes 0 for never, and a time past 2106 is a mistake.
    pub fn time(&self) -> Option<u64> {
        self.count().filter(|time| *time > 0).map(u64::from)
    }

    pub fn flag(&self) -> Option<bool> {
        match (self, self.str(), self.count()) {
            (Self::Flag(true), ..) | (_, Some("true"), _) | (.., Some(1)) => Some(true),
            (Self::Flag(false), ..) | (_, Some("false"), _) | (.., Some(0)) => Some(false),
            _ => None,
        }
    }

    /// The words of an `{"error": …}` reply, cut to a length that a page can show.
    pub fn error(&self) -> Option<String> {
        Some(self.get("error").str()?.chars().take(200).collect())
    }

    /// The record in two of this object's fields.
    pub fn record(&self, wins: &str, games: &str) -> Option<Record> {
        Record::new(self.get(wins).count()?, self.get(games).count()?)
    }
}

impl<'a> Deserialize<'a> for Json<'a> {
    fn deserialize<D: Deserializer<'a>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(TreeBuilder)
    }
}

struct TreeBuilder;

impl<'a> Visitor<'a> for TreeBuilder {
    type Value = Json<'a>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("JSON")
    }

    fn visit_unit<E>(self) -> Result<Json<'a>, E> {
        Ok(Json::Null)
    }

    fn visit_bool<E>(self, flag: bool) -> Result<Json<'a>, E> {
        Ok(Json::Flag(flag))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Json<'a>, E> {
        Ok(Json::Number(crate::format::float(number)))
    }

    fn visit_i64<E>(self, negative: i64) -> Result<Json<'a>, E> {
        Ok(Json::Number(-crate::format::float(negative.unsigned_abs())))
    }

    fn visit_f64<E>(self, number: f64) -> Result<Json<'a>, E> {
        Ok(Json::Number(number))
    }

    fn visit_borrowed_str<E>(self, text: &'a str) -> Result<Json<'a>, E> {
        Ok(Json::Text(text.into()))
    }

    fn visit_str<E>(self, text: &str) -> Result<Json<'a>, E> {
        Ok(Json::Text(text.to_owned().into()))
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut list: A) -> Result<Json<'a>, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = list.next_element()? {
            items.push(item);
        }
        Ok(Json::List(items))
    }

    fn visit_map<A: MapAccess<'a>>(self, mut object: A) -> Result<Json<'a>, A::Error> {
        let mut fields = Vec::new();
        while let Some((Json::Text(name), value)) = object.next_entry()? {
            fields.push((name, value));
        }
        Ok(Json::Object(fields))
    }
}
