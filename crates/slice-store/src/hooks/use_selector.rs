use std::rc::Rc;
use std::sync::Arc;

use leptos::prelude::*;
use send_wrapper::SendWrapper;

use super::provide_store::{Provided, ProvidedSlice, expect_provided};
use super::selections::{Select, Selection};
use crate::{Has, Root, Slice, use_memo};

/// A value from one slice, which wakes its readers only when it changes.
///
/// `selector` reruns after actions that reach its slice, and when a signal that it reads changes.
/// It must be pure, and return `Option` for an item that may be removed. Select large values as
/// [`Shared`](crate::Shared). To derive something costly, select its inputs and compute it with [`use_memo`], which
/// says why a plain `Memo` will not do.
///
/// ```
/// # use leptos::prelude::*;
/// # use slice_store::{slice, use_selector};
/// # struct Cart { items: Vec<u32> }
/// # #[slice] impl Cart { fn add(&mut self, item: u32) { self.items.push(item); } }
/// #[component]
/// fn CartSize() -> impl IntoView {
///     let size = use_selector(|cart: &Cart| cart.items.len());
///     view! { <span>{size}</span> }
/// }
/// ```
///
/// For several slices, see [`use_selector_across`].
///
/// # Panics
/// If no parent called [`provide_store`](crate::provide_store).
#[track_caller]
pub fn use_selector<S: Slice, T: Clone + PartialEq + Send + Sync + 'static>(
    selector: impl Fn(&S) -> T + 'static,
) -> Memo<T> {
    select(expect_provided::<_, S>(), Rc::new(Selection::new(selector)))
}

/// Apart from `use_selector` so that it is compiled once for each pair of types, not for each selector.
fn select<S: Slice, T: Clone + PartialEq + Send + Sync + 'static>(
    slice: SendWrapper<Rc<ProvidedSlice<S>>>,
    selection: Rc<dyn Select<S, T>>,
) -> Memo<T> {
    slice.selections.add(Rc::clone(&selection) as _);
    let selection = SendWrapper::new(selection);
    use_memo(move || {
        let mut value = None;
        (slice.lend)(&mut |slice| value = Some(selection.select(slice)));
        value.expect("a slice is lent once")
    })
}

/// The root state, as [`use_selector_across`] sees it.
pub struct Slices<'a, R> {
    state: &'a R,
    triggers: &'a [ArcTrigger],
}

impl<'a, R> Slices<'a, R> {
    /// Borrows the slice `S`, and reruns the selector when an action reaches it.
    #[must_use]
    pub fn get<S: Slice>(&self) -> &'a S
    where
        R: Has<S>,
    {
        self.triggers[R::INDEX].track();
        self.state.slice()
    }
}

/// Like [`use_selector`], over several slices. Only the slices that it reads make it rerun.
///
/// ```
/// # use leptos::prelude::*;
/// # use slice_store::{Root, Slices, slice, use_selector_across};
/// # struct Cart { total: u32 }
/// # #[slice] impl Cart { fn add(&mut self, price: u32) { self.total += price; } }
/// # struct Wallet { gold: u32 }
/// # #[slice] impl Wallet { fn earn(&mut self, gold: u32) { self.gold += gold; } }
/// # #[derive(Root)] struct App { cart: Cart, wallet: Wallet }
/// fn use_can_pay() -> Memo<bool> {
///     use_selector_across(|app: Slices<App>| app.get::<Wallet>().gold >= app.get::<Cart>().total)
/// }
/// ```
///
/// # Panics
/// If no parent called [`provide_store`](crate::provide_store).
#[track_caller]
pub fn use_selector_across<R: Root, T: PartialEq + Send + Sync + 'static>(
    selector: impl Fn(Slices<R>) -> T + Send + Sync + 'static,
) -> Memo<T> {
    let provided = expect_provided::<Arc<Provided<R>>, R>();
    use_memo(move || provided.store.select(|state| selector(Slices { state, triggers: &provided.triggers })))
}
