//! Finding the error in what an effect returns.

use std::any::{Any, type_name};
use std::error::Error;
use std::fmt::Display;
use std::mem::discriminant;

/// What a saga or worker returns: `()`, nothing at all from an endless `loop`, or a `Result` whose error goes to
/// [`Builder::on_error`](crate::Builder::on_error) and stops no other task.
pub trait Outcome {
    /// The error's message, if it is one.
    fn failure(self) -> Option<String>;
}

impl Outcome for () {
    fn failure(self) -> Option<String> {
        None
    }
}

impl<E: Display> Outcome for Result<(), E> {
    fn failure(self) -> Option<String> {
        self.err().map(|error| error.to_string())
    }
}

/// Stable Rust can name the type `!` only as what a function returns.
pub trait Returns {
    type Output;
}

impl<T> Returns for fn() -> T {
    type Output = T;
}

impl Outcome for <fn() -> ! as Returns>::Output {
    fn failure(self) -> Option<String> {
        self
    }
}

/// Describes `value` if it is an `Err`.
///
/// Thunks and forks may return any type, so no trait can be asked. A `Result` is known by its name and its variant
/// by its discriminant; the message is there for the usual error types.
pub(super) fn failure_in<T: 'static>(value: &T) -> Option<String> {
    let is_err = type_name::<T>().starts_with("core::result::Result<")
        && format!("{:?}", discriminant(value)) == format!("{:?}", discriminant(&Err::<(), ()>(())));
    is_err.then(|| describe(value, type_name::<T>()))
}

fn describe(result: &dyn Any, type_name: &str) -> String {
    fn message<E: Display + 'static>(result: &dyn Any) -> Option<String> {
        result.downcast_ref::<Result<(), E>>()?.as_ref().err().map(E::to_string)
    }
    (message::<String>(result).or_else(|| message::<&str>(result)).or_else(|| message::<Box<dyn Error>>(result)))
        .unwrap_or_else(|| format!("a task that nobody awaited ended in the `Err` of a `{type_name}`"))
}
