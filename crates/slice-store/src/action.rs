use std::borrow::Cow;
use std::fmt::Debug;

use serde::{Deserialize, Serialize};

/// Something that happened, as data. [`slice`](crate::slice) implements it.
pub trait Action: Clone + Debug + PartialEq + 'static {
    /// The name that logs show, such as `heroes/fetch_request`.
    fn type_name(&self) -> Cow<'static, str>;

    /// Whether the action reports a failure.
    fn is_error(&self) -> bool {
        false
    }
}

/// One stage of a longer operation: the argument of an `#[action(staged)]` reducer.
///
/// One reducer handles the whole operation, yet each stage has its own type name, as in
/// `user/load_pending`. [`Lifecycle`](crate::Lifecycle) is the step of promise actions.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step<M, S> {
    /// What all the stages share.
    pub meta: M,
    /// How far the operation has come.
    pub stage: S,
}

/// The enum of stages in a [`Step`].
pub trait Stage {
    /// The end of the type name: one word, and the same as the variant's serde name.
    fn name(&self) -> &'static str;

    /// Whether this stage is a failure.
    fn is_error(&self) -> bool;
}
