//! A [`Shared`] value renders as a copy of itself would.

use leptos::attr::Attribute;
use leptos::attr::any_attribute::AnyAttribute;
use leptos::prelude::{AddAnyAttr, Render, RenderHtml};
use leptos::tachys::hydration::Cursor;
use leptos::tachys::ssr::StreamBuilder;
use leptos::tachys::view::{Position, PositionState};

use crate::Shared;

impl<T: Render + Clone> Render for Shared<T> {
    type State = T::State;

    fn build(self) -> T::State {
        Self::unshare(self).build()
    }

    fn rebuild(self, state: &mut T::State) {
        Self::unshare(self).rebuild(state);
    }
}

impl<T: AddAnyAttr + Clone> AddAnyAttr for Shared<T> {
    type Output<A: Attribute> = T::Output<A>;

    fn add_any_attr<A: Attribute>(self, attribute: A) -> T::Output<A> {
        Self::unshare(self).add_any_attr(attribute)
    }
}

impl<T: RenderHtml + Clone + Sync> RenderHtml for Shared<T> {
    type AsyncOutput = T::AsyncOutput;
    type Owned = T::Owned;

    const MIN_LENGTH: usize = T::MIN_LENGTH;
    const EXISTS: bool = T::EXISTS;

    fn dry_resolve(&mut self) {
        T::clone(self).dry_resolve();
    }

    fn resolve(self) -> impl Future<Output = T::AsyncOutput> + Send {
        Self::unshare(self).resolve()
    }

    fn html_len(&self) -> usize {
        T::html_len(self)
    }

    fn to_html_with_buf(
        self,
        html: &mut String,
        position: &mut Position,
        escape: bool,
        mark_branches: bool,
        attributes: Vec<AnyAttribute>,
    ) {
        Self::unshare(self).to_html_with_buf(html, position, escape, mark_branches, attributes);
    }

    fn to_html_async_with_buf<const OUT_OF_ORDER: bool>(
        self,
        stream: &mut StreamBuilder,
        position: &mut Position,
        escape: bool,
        mark_branches: bool,
        attributes: Vec<AnyAttribute>,
    ) {
        Self::unshare(self).to_html_async_with_buf::<OUT_OF_ORDER>(stream, position, escape, mark_branches, attributes);
    }

    fn hydrate<const FROM_SERVER: bool>(self, cursor: &Cursor, position: &PositionState) -> T::State {
        Self::unshare(self).hydrate::<FROM_SERVER>(cursor, position)
    }

    fn into_owned(self) -> T::Owned {
        Self::unshare(self).into_owned()
    }
}
