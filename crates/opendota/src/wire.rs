//! The adapters that make a `#[derive(Deserialize)]` struct lenient.
//!
//! Fields come and go from the API, and change type. One that is missing, null or unusable reads as none, so it
//! costs only itself.

use std::fmt;
use std::marker::PhantomData;
use std::ops::Deref;
use std::ops::Range;

use az::CheckedAs;
use dota::dates::parse_date;
use dota::ids::{AccountId, HeroId, ItemId, LeagueId, MatchId, SkillId, TeamId};
use dota::spelling::is_visible;
use serde::de::{DeserializeOwned, MapAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::value::RawValue;

/// The API's own host no longer serves pictures.
pub const STEAM_CDN: &str = "https://cdn.cloudflare.steamstatic.com";

/// A number, flag or text, in any of the forms that the API has sent it in.
#[derive(Clone, Copy)]
pub struct Maybe<T>(Option<T>);

/// An object inside another.
pub struct Nested<T>(Option<T>);

/// The items that fit. A `List<Maybe<_>>` keeps every position.
pub struct List<T>(Vec<T>);

/// The fields of an object whose values fit, in order.
pub struct Entries<T>(Vec<(String, T)>);

/// Unix seconds, sent as a number or as ISO text in UTC. The API writes 0 for never, and a time past 2106 is a mistake.
#[derive(Clone, Copy)]
pub struct Time(u32);

/// An https URL, from an absolute URL or from a path on Steam's CDN. Any other scheme gives none.
pub struct Picture(String);

pub trait Scalar: Sized {
    fn read(json: &str) -> Option<Self>;
}

impl Scalar for f64 {
    fn read(json: &str) -> Option<Self> {
        // Whole numbers are exact up to here, and no formula overflows.
        const LARGEST: f64 = 9e15;
        serde_json::from_str::<Self>(json.trim_matches('"')).ok().filter(|number| number.abs() < LARGEST)
    }
}

impl Scalar for i64 {
    fn read(json: &str) -> Option<Self> {
        json.parse().ok().or_else(|| f64::read(json).filter(|number| number.fract() == 0.0)?.checked_as())
    }
}

macro_rules! whole_numbers {
    ($($number:ty),+) => {$(
        impl Scalar for $number {
            fn read(json: &str) -> Option<Self> {
                i64::read(json)?.try_into().ok()
            }
        }
    )+};
}
whole_numbers!(u8, u16, u32, u64, i32);

macro_rules! ids {
    ($($id:ident),+) => {$(
        impl Scalar for $id {
            fn read(json: &str) -> Option<Self> {
                Scalar::read(json).map(Self)
            }
        }

        impl Maybe<$id> {
            /// For a field in which 0 stands for none.
            pub fn nonzero(self) -> Option<$id> {
                self.0.filter(|id| id.0 > 0)
            }
        }
    )+};
}
ids!(AccountId, HeroId, ItemId, LeagueId, MatchId, SkillId, TeamId);

impl Scalar for bool {
    fn read(json: &str) -> Option<Self> {
        match json.trim_matches('"') {
            "true" | "1" => Some(true),
            "false" | "0" => Some(false),
            _ => None,
        }
    }
}

/// Trimmed, and never blank. It may also be a number that stands for a name, such as the team `777`.
impl Scalar for String {
    fn read(json: &str) -> Option<Self> {
        let text = serde_json::from_str(json).ok().or_else(|| i64::read(json).map(|number| number.to_string()))?;
        Some(text.trim().to_owned()).filter(|text| is_visible(text))
    }
}

impl Scalar for Time {
    fn read(json: &str) -> Option<Self> {
        let from_iso = || {
            let text = String::read(json)?;
            let part = |range: Range<usize>| text.get(range)?.parse().ok();
            let moment = parse_date(text.get(..10)?)?.with_hms(part(11..13)?, part(14..16)?, part(17..19)?).ok()?;
            moment.as_utc().unix_timestamp().try_into().ok()
        };
        u32::read(json).or_else(from_iso).filter(|time| *time > 0).map(Self)
    }
}

impl Scalar for Picture {
    fn read(json: &str) -> Option<Self> {
        let text = String::read(json).filter(|_| json.starts_with('"'))?;
        let text = text.trim_end_matches('?');
        let url = match text.split_once(':') {
            Some((scheme, rest)) => {
                let is_web = ["https", "http"].iter().any(|web| web.eq_ignore_ascii_case(scheme));
                (is_web && rest.starts_with("//")).then(|| format!("https:{rest}"))?
            }
            None if text.starts_with("//") => format!("https:{text}"),
            None => format!("{STEAM_CDN}/{}", text.trim_start_matches('/')),
        };
        Some(Self(url))
    }
}

impl<T> Maybe<T> {
    pub fn get(&self) -> Option<&T> {
        self.0.as_ref()
    }

    pub fn ok(self) -> Option<T> {
        self.0
    }
}

impl Maybe<bool> {
    pub fn is_true(self) -> bool {
        self.0 == Some(true)
    }
}

impl Maybe<Time> {
    pub fn time(self) -> Option<u32> {
        self.0.map(|Time(time)| time)
    }
}

impl Maybe<Picture> {
    pub fn url(self) -> Option<String> {
        self.0.map(|Picture(url)| url)
    }
}

impl<T> Nested<T> {
    pub fn get(&self) -> Option<&T> {
        self.0.as_ref()
    }

    pub fn ok(self) -> Option<T> {
        self.0
    }
}

impl<T> List<Maybe<T>> {
    /// The values that are there.
    pub fn values(self) -> impl Iterator<Item = T> {
        self.into_iter().filter_map(Maybe::ok)
    }

    /// All values, or none if one is missing: for lists in which the position matters.
    pub fn whole(self) -> Option<Vec<T>> {
        self.into_iter().map(Maybe::ok).collect()
    }
}

impl<T> Deref for List<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.0
    }
}

impl<T> IntoIterator for List<T> {
    type Item = T;
    type IntoIter = std::vec::IntoIter<T>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<T> IntoIterator for Entries<T> {
    type Item = (String, T);
    type IntoIter = std::vec::IntoIter<(String, T)>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

/// The field's own JSON. Reading it as an `Option` is what lets the field be absent.
fn raw<'de, D: Deserializer<'de>>(field: D) -> Result<&'de str, D::Error> {
    Ok(Option::<&RawValue>::deserialize(field)?.map_or("null", RawValue::get))
}

pub fn items(json: &str) -> serde_json::Result<Vec<&RawValue>> {
    serde_json::from_str(json)
}

pub fn fields(json: &str) -> Vec<(String, &RawValue)> {
    struct Fields<'de>(PhantomData<&'de ()>);

    impl<'de> Visitor<'de> for Fields<'de> {
        type Value = Vec<(String, &'de RawValue)>;

        fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
            f.write_str("an object")
        }

        fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<Self::Value, A::Error> {
            std::iter::from_fn(|| object.next_entry().transpose()).collect()
        }
    }
    serde_json::Deserializer::from_str(json).deserialize_map(Fields(PhantomData)).unwrap_or_default()
}

/// Reads a struct from an object. serde's derive would also read it from a list, by position, which no reply means.
pub fn object<T: DeserializeOwned>(json: &str) -> Option<T> {
    struct ByName<D>(D);

    impl<'de, D: Deserializer<'de>> Deserializer<'de> for ByName<D> {
        type Error = D::Error;

        fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
            self.0.deserialize_map(visitor)
        }

        fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
            self.0.deserialize_option(visitor)
        }

        serde::forward_to_deserialize_any! {
            bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf unit unit_struct
            newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
        }
    }
    // Checked first, since failing to read a null would allocate an error.
    json.starts_with('{').then(|| T::deserialize(ByName(&mut serde_json::Deserializer::from_str(json))).ok())?
}

impl<'de, T: Scalar> Deserialize<'de> for Maybe<T> {
    fn deserialize<D: Deserializer<'de>>(field: D) -> Result<Self, D::Error> {
        // Nulls are common, and failing to read one would allocate an error.
        raw(field).map(|json| Self(if json == "null" { None } else { T::read(json) }))
    }
}

impl<'de, T: DeserializeOwned> Deserialize<'de> for Nested<T> {
    fn deserialize<D: Deserializer<'de>>(field: D) -> Result<Self, D::Error> {
        raw(field).map(|json| Self(object(json)))
    }
}

impl<'de, T: DeserializeOwned> Deserialize<'de> for List<T> {
    fn deserialize<D: Deserializer<'de>>(field: D) -> Result<Self, D::Error> {
        let items = items(raw(field)?).unwrap_or_default();
        Ok(Self(items.into_iter().filter_map(|item| serde_json::from_str(item.get()).ok()).collect()))
    }
}

impl<'de, T: DeserializeOwned> Deserialize<'de> for Entries<T> {
    fn deserialize<D: Deserializer<'de>>(field: D) -> Result<Self, D::Error> {
        let entry = |(name, value): (String, &RawValue)| Some((name, serde_json::from_str(value.get()).ok()?));
        Ok(Self(fields(raw(field)?).into_iter().filter_map(entry).collect()))
    }
}
