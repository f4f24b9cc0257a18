//! JSON in which equal values have equal text: the members of maps and of hash sets are sorted.
//!
//! It is the default of `Query::argument_key`, which has promised since its release that equal `HashSet`s give one key.
//! The tests in `query_keys.rs` fail if a compiler names that type otherwise.

use std::any::type_name;

use serde::ser::{self, Serialize, Serializer};
use serde_json::{Error, Result, to_string};

pub(super) fn json<T: Serialize + ?Sized>(value: &T) -> Result<String> {
    value.serialize(Canonical)
}

struct Canonical;

/// A list or an object that is being written.
struct Members {
    written: Vec<String>,
    brackets: [char; 2],
    is_unordered: bool,
    variant: Option<&'static str>,
}

impl Members {
    const LIST: Self = Self { written: Vec::new(), brackets: ['[', ']'], is_unordered: false, variant: None };
    const OBJECT: Self = Self { written: Vec::new(), brackets: ['{', '}'], is_unordered: false, variant: None };

    fn add(&mut self, name: Option<&str>, value: Result<String>) -> Result<()> {
        self.written.push(match name {
            Some(name) => format!("{}:{}", to_string(name)?, value?),
            None => value?,
        });
        Ok(())
    }

    fn close(mut self) -> Result<String> {
        if self.is_unordered {
            self.written.sort_unstable();
        }
        let text = format!("{}{}{}", self.brackets[0], self.written.join(","), self.brackets[1]);
        match self.variant {
            Some(variant) => tagged(variant, Ok(text)),
            None => Ok(text),
        }
    }
}

fn tagged(variant: &str, value: Result<String>) -> Result<String> {
    let mut object = Members::OBJECT;
    object.add(Some(variant), value)?;
    object.close()
}

macro_rules! as_usual {
    ($($method:ident: $kind:ty),*) => {$(
        fn $method(self, value: $kind) -> Result<String> {
            to_string(&value)
        }
    )*};
}

impl Serializer for Canonical {
    type Ok = String;
    type Error = Error;
    type SerializeSeq = Members;
    type SerializeTuple = Members;
    type SerializeTupleStruct = Members;
    type SerializeTupleVariant = Members;
    type SerializeMap = Members;
    type SerializeStruct = Members;
    type SerializeStructVariant = Members;

    as_usual!(serialize_i8: i8, serialize_i16: i16, serialize_i32: i32, serialize_i64: i64, serialize_i128: i128);
    as_usual!(serialize_u8: u8, serialize_u16: u16, serialize_u32: u32, serialize_u64: u64, serialize_u128: u128);
    as_usual!(serialize_f32: f32, serialize_f64: f64, serialize_bool: bool);
    as_usual!(serialize_char: char, serialize_str: &str, serialize_bytes: &[u8]);

    /// To serde a set is a list like any other, so only its type's name tells it from one whose order matters.
    fn collect_seq<I: IntoIterator<Item: Serialize>>(self, items: I) -> Result<String> {
        let is_unordered = type_name::<I>().split('<').next().is_some_and(|path| path.ends_with("::HashSet"));
        let written = items.into_iter().map(|item| json(&item)).collect::<Result<_>>()?;
        Members { written, is_unordered, ..Members::LIST }.close()
    }

    fn serialize_none(self) -> Result<String> {
        self.serialize_unit()
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<String> {
        json(value)
    }

    fn serialize_unit(self) -> Result<String> {
        Ok("null".into())
    }

    fn serialize_unit_struct(self, _: &str) -> Result<String> {
        self.serialize_unit()
    }

    fn serialize_unit_variant(self, _: &str, _: u32, variant: &str) -> Result<String> {
        to_string(variant)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &str, value: &T) -> Result<String> {
        json(value)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(self, _: &str, _: u32, tag: &str, value: &T) -> Result<String> {
        tagged(tag, json(value))
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<Members> {
        Ok(Members::LIST)
    }

    fn serialize_tuple(self, _: usize) -> Result<Members> {
        Ok(Members::LIST)
    }

    fn serialize_tuple_struct(self, _: &str, _: usize) -> Result<Members> {
        Ok(Members::LIST)
    }

    fn serialize_tuple_variant(self, _: &str, _: u32, variant: &'static str, _: usize) -> Result<Members> {
        Ok(Members { variant: Some(variant), ..Members::LIST })
    }

    fn serialize_map(self, _: Option<usize>) -> Result<Members> {
        Ok(Members { is_unordered: true, ..Members::OBJECT })
    }

    fn serialize_struct(self, _: &str, _: usize) -> Result<Members> {
        Ok(Members::OBJECT)
    }

    fn serialize_struct_variant(self, _: &str, _: u32, variant: &'static str, _: usize) -> Result<Members> {
        Ok(Members { variant: Some(variant), ..Members::OBJECT })
    }
}

macro_rules! members {
    ($($kind:ident::$method:ident($($name:ident)?)),*) => {$(
        impl ser::$kind for Members {
            type Ok = String;
            type Error = Error;

            fn $method<T: Serialize + ?Sized>(&mut self, $($name: &'static str,)? value: &T) -> Result<()> {
                self.add(None$(.or(Some($name)))?, json(value))
            }

            fn end(self) -> Result<String> {
                self.close()
            }
        }
    )*};
}

members!(SerializeSeq::serialize_element(), SerializeTuple::serialize_element());
members!(SerializeTupleStruct::serialize_field(), SerializeTupleVariant::serialize_field());
members!(SerializeStruct::serialize_field(name), SerializeStructVariant::serialize_field(name));

impl ser::SerializeMap for Members {
    type Ok = String;
    type Error = Error;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<()> {
        let key = json(key)?;
        self.add(None, if key.starts_with('"') { Ok(key) } else { to_string(&key) })
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<()> {
        let key = self.written.pop().unwrap_or_default();
        self.add(None, Ok(format!("{key}:{}", json(value)?)))
    }

    fn end(self) -> Result<String> {
        self.close()
    }
}
