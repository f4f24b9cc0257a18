use crate::{Action, Builder};

/// One part of the state, with its own actions. [`slice`](crate::slice) implements it, or write it out:
///
/// ```
/// use slice_store::{Action, Has, Slice, SliceAction};
///
/// struct Lamp { lit: bool }
///
/// #[derive(Clone, Debug, PartialEq)]
/// enum LampAction { Toggle }
///
/// impl Action for LampAction {
///     fn type_name(&self) -> std::borrow::Cow<'static, str> {
///         "lamp/toggle".into()
///     }
/// }
///
/// impl<R: Has<Lamp>> SliceAction<R> for LampAction {
///     fn into_root(self) -> R::Action {
///         R::wrap(self)
///     }
/// }
///
/// impl Slice for Lamp {
///     type Action = LampAction;
///     fn reduce(&mut self, action: &LampAction) {
///         match action {
///             LampAction::Toggle => self.lit = !self.lit,
///         }
///     }
/// }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a slice",
    note = "if `{Self}` is the root, select from it with `use_selector_across(|app: Slices<{Self}>| …)`",
    note = "otherwise put `#[slice]` on the `impl` block that holds its reducers"
)]
pub trait Slice: 'static {
    /// What can happen to this slice.
    type Action: Action;

    /// Applies `action`. The result must depend on nothing but the state and the action.
    fn reduce(&mut self, action: &Self::Action);

    /// Adds what the slice needs of every store that holds it.
    #[doc(hidden)]
    fn __install<R: Has<Self>>(_: &mut Builder<R>)
    where
        Self: Sized,
    {
    }
}

/// An action of one of the slices of `R`, which can therefore be dispatched without wrapping.
pub trait SliceAction<R: Root> {
    /// Wraps it, with [`Has::wrap`].
    fn into_root(self) -> R::Action;
}

/// Lets a slice follow another slice's actions. Declare it in the root with `#[reacts_to(other)]`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not say how it reacts to `{A}`",
    note = "add `impl Reacts<{A}> for {Self}`"
)]
pub trait Reacts<A> {
    /// Runs after the other slice's reducer. Returns whether this slice may have changed.
    fn react(&mut self, action: &A) -> bool;
}

/// The whole state. Derive it on a struct of slices.
pub trait Root: Sized + 'static {
    /// The actions of all slices.
    type Action: Action;
    /// What effects use to reach the outside world.
    type Services: 'static;

    /// Hands `action` to its slice and to those that react to it.
    fn reduce(&mut self, action: &Self::Action) -> Changed;

    /// Calls `visitor` for each slice type, in the order of [`Has::INDEX`].
    fn visit_slices(visitor: &mut impl SliceVisitor<Self>);
}

/// A root state that holds the slice `S`.
#[diagnostic::on_unimplemented(message = "`{Self}` has no `{S}` slice", note = "add a field of type `{S}` to `{Self}`")]
pub trait Has<S: Slice>: Root {
    /// The slice's position in the root.
    const INDEX: usize;
    /// Borrows the slice.
    fn slice(&self) -> &S;
    /// Borrows the slice to preload it.
    fn slice_mut(&mut self) -> &mut S;
    /// Lifts one of the slice's actions.
    fn wrap(action: S::Action) -> Self::Action;
    /// The slice's action, if `action` is one.
    fn peek(action: &Self::Action) -> Option<&S::Action>;

    /// Applies `action` to one copy of the slice, as [`Root::reduce`] would. The derive includes its reactions.
    fn replay(slice: &mut S, action: &Self::Action) {
        if let Some(action) = Self::peek(action) {
            slice.reduce(action);
        }
    }
}

/// See [`Root::visit_slices`].
pub trait SliceVisitor<R> {
    /// Called once for the slice `S`.
    fn visit<S: Slice>(&mut self)
    where
        R: Has<S>;
}

/// The slices that an action reached, by [`Has::INDEX`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Changed(u64);

impl Changed {
    /// No slice.
    pub const NONE: Self = Self(0);
    /// Every slice.
    pub const ALL: Self = Self(u64::MAX);

    /// Adds a slice.
    pub fn insert(&mut self, index: usize) {
        self.0 |= 1 << index;
    }

    /// Whether a slice is among them.
    #[must_use]
    pub fn contains(self, index: usize) -> bool {
        self.0 >> index & 1 == 1
    }
}
