//! The fallback for a task whose handle is dropped without `Task::detach`.
//!
//! Thunks and forks may return any type, and their unawaited errors have been reported since the first release. No trait
//! can be asked, so a `Result` is known by its name and its variant by its discriminant. Rust promises neither, and a
//! test in `failures.rs` fails if one changes.

use std::any::{Any, type_name};
use std::error::Error;
use std::fmt::Display;
use std::mem::discriminant;

/// Describes `value` if it is an `Err`. The message is there for the usual error types.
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
        .unwrap_or_else(|| format!("a task that nobody awaited ended in the `Err` of a `{type_name}`; call `.detach()` on it for the message"))
}
