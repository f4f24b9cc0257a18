//! Sections: the parts of the app's code that are downloaded one by one. A release build cuts them apart.

use std::cell::RefCell;
use std::future::poll_fn;
use std::task::Poll;

use futures_util::FutureExt;
use futures_util::future::LocalBoxFuture;
use leptos::prelude::*;

use super::{Page, Route};
use crate::store::prefetch::Prefetch;

/// The way to some code in a section.
#[derive(Clone, Copy)]
pub struct CodeSection {
    /// Empty for what is in the first download.
    pub name: &'static str,
    pub load: fn() -> LocalBoxFuture<'static, Result<SectionCode, NotLoaded>>,
}

thread_local! {
    /// The section of each download that has failed, in order.
    static FAILURES: RefCell<Vec<&'static str>> = const { RefCell::new(Vec::new()) };
}

impl CodeSection {
    /// It is ready at once if the section is here already.
    ///
    /// All who wait for a download fail with it. The splitter would give each a download of its own, one after another.
    pub fn code(self) -> impl Future<Output = Result<SectionCode, NotLoaded>> + Unpin {
        let earlier = FAILURES.with_borrow(Vec::len);
        let mut loading = (self.load)();
        poll_fn(move |cx| {
            if FAILURES.with_borrow(|all| all.iter().skip(earlier).any(|name| *name == self.name)) {
                return Poll::Ready(Err(NotLoaded));
            }
            let outcome = loading.poll_unpin(cx);
            if matches!(outcome, Poll::Ready(Err(NotLoaded))) {
                FAILURES.with_borrow_mut(|all| all.push(self.name));
            }
            outcome
        })
    }
}

#[derive(Clone, Copy)]
pub struct SectionCode {
    pub view: fn(Route) -> AnyView,
    /// Starts the first requests of the page at an address. Their decoders are in the section.
    pub prefetch: fn(&Route, &mut Prefetch),
}

impl SectionCode {
    pub fn of_page<P: Page>() -> Self {
        Self {
            view: |route| P::of(&route).cloned().map_or_else(|| ().into_any(), P::view),
            prefetch: |route, prefetch| {
                if let Some(page) = P::of(route) {
                    page.requests(&prefetch.roster(), prefetch);
                }
            },
        }
    }

    pub fn of_view(view: fn(Route) -> AnyView) -> Self {
        Self { view, prefetch: |_, _| () }
    }
}

/// A section's file did not arrive.
#[derive(Clone, Copy)]
pub struct NotLoaded;

#[cfg(split)]
impl From<leptos::wasm_split::SplitLoaderError> for NotLoaded {
    fn from(_: leptos::wasm_split::SplitLoaderError) -> Self {
        Self
    }
}

/// Gives a [`CodeSection`]. The splitter moves the code, and all that only it calls, to a file of the section's name.
///
/// - `section!(teams, TeamRoute)` puts a page in the section `teams`. Pages that name the same section load together.
/// - `section!(search, fn suggestions)` does so for a view that is not a page.
/// - `section!(HeroesRoute)` leaves a page in the first download.
macro_rules! section {
    ($page:ident) => {
        $crate::route::CodeSection {
            name: "",
            load: || Box::pin(std::future::ready(Ok($crate::route::SectionCode::of_page::<$page>()))),
        }
    };
    ($name:ident, $page:ident) => {
        $crate::route::section!(@split $name, $page, $crate::route::SectionCode::of_page::<self::$page>())
    };
    ($name:ident, fn $view:ident) => {
        $crate::route::section!(@split $name, $view, $crate::route::SectionCode::of_view(self::$view))
    };
    (@split $name:ident, $entry:ident, $code:expr) => {
        $crate::route::CodeSection {
            name: stringify!($name),
            load: || {
                // The splitter tells a section's entries apart by their names.
                #[cfg(split)]
                #[leptos::wasm_split::wasm_split($name, wasm_split_path = ::leptos::wasm_split, fallible)]
                #[allow(non_snake_case)]
                fn $entry() -> Result<$crate::route::SectionCode, $crate::route::NotLoaded> {
                    Ok($code)
                }
                #[cfg(split)]
                let code = $entry();
                #[cfg(not(split))]
                let code = std::future::ready(Ok($code));
                Box::pin(code)
            },
        }
    };
}
pub(crate) use section;
