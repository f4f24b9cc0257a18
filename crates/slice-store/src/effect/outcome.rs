use std::fmt::Display;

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
