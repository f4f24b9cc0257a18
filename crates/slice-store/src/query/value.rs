use std::any::Any;
use std::fmt;
use std::sync::{Arc, OnceLock};

use serde::de::DeserializeOwned;
use serde::ser::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::value::{RawValue, to_raw_value};

use super::Query;
use crate::Shared;

/// The data or the error of any query or mutation. Hiding the type is what lets one slice hold them all.
#[derive(Clone)]
pub struct Value(Arc<Inner>);

type Typed = Box<dyn Any + Send + Sync>;
type Writer = fn(&dyn Any) -> serde_json::Result<Box<RawValue>>;

enum Inner {
    /// Holds a `Shared<T>`.
    Made(Typed, Option<Writer>),
    /// From DevTools or a server. It is decoded by the first reader, who knows the type.
    Read(Box<RawValue>, OnceLock<Option<Typed>>),
}

impl Value {
    pub(super) fn new<T: Serialize + Send + Sync + 'static>(value: T) -> Self {
        let write: Writer = |any| to_raw_value(&any.downcast_ref::<Shared<T>>());
        Self(Arc::new(Inner::Made(Box::new(Shared::new(value)), Some(write))))
    }

    /// A value that has no JSON form. It is written as `null`.
    pub(crate) fn opaque<T: Send + Sync + 'static>(value: Shared<T>) -> Self {
        Self(Arc::new(Inner::Made(Box::new(value), None)))
    }

    /// The data or the error of a `Q`.
    pub(super) fn of<Q: Query, T: Serialize + Send + Sync + 'static>(value: T) -> Self {
        if const { Q::IS_SERIALISED } { Self::new(value) } else { Self::opaque(Shared::new(value)) }
    }

    /// The value as the data of `Q`, if it is that.
    #[must_use]
    pub fn data<Q: Query>(&self) -> Option<Shared<Q::Data>> {
        self.get::<Q, _>()
    }

    /// The value as the error of `Q`, if it is that.
    #[must_use]
    pub fn error<Q: Query>(&self) -> Option<Q::Error> {
        self.get::<Q, Q::Error>().map(|error| Q::Error::clone(&error))
    }

    /// JSON that nobody has decoded has no type yet.
    pub(super) fn downcast<T: 'static>(&self) -> Option<&T> {
        let typed = match &*self.0 {
            Inner::Made(typed, _) => typed,
            Inner::Read(_, typed) => typed.get()?.as_ref()?,
        };
        typed.downcast_ref::<Shared<T>>().map(|value| &**value)
    }

    fn get<Q: Query, T: DeserializeOwned + Send + Sync + 'static>(&self) -> Option<Shared<T>> {
        let read = |json: &str| -> Option<Typed> {
            if const { Q::IS_SERIALISED } {
                Some(Box::new(serde_json::from_str::<Shared<T>>(json).ok()?))
            } else {
                None
            }
        };
        self.typed(read)?.downcast_ref().cloned()
    }

    fn typed(&self, read: fn(&str) -> Option<Typed>) -> Option<&Typed> {
        match &*self.0 {
            Inner::Made(typed, _) => Some(typed),
            Inner::Read(json, typed) => typed.get_or_init(|| read(json.get())).as_ref(),
        }
    }

    /// Whether the two are the same allocation.
    #[must_use]
    pub fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    fn json(&self) -> Option<serde_json::Result<Box<RawValue>>> {
        match &*self.0 {
            Inner::Made(typed, write) => write.map(|write| write(&**typed)),
            Inner::Read(json, _) => Some(Ok(json.clone())),
        }
    }
}

/// By their JSON, so that a test can expect an action.
impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        self.is(other)
            || matches!((self.json(), other.json()), (Some(Ok(own)), Some(Ok(other))) if own.get() == other.get())
    }
}

impl fmt::Debug for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.json().and_then(Result::ok).as_deref().map_or("…", RawValue::get))
    }
}

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // In a list, so that `null` is not taken for no value.
        [self.json().transpose().map_err(S::Error::custom)?].serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Value {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let [json] = Deserialize::deserialize(deserializer)?;
        Ok(Self(Arc::new(Inner::Read(json, OnceLock::new()))))
    }
}
